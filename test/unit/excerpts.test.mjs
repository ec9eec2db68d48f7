import { describe, it } from "node:test";
import { expect } from "chai";
import { assemble, layoutOf } from "../../dist/harness/generate/assemble.js";
import { algorithmNamed, findClause } from "../../dist/spec/index.js";
import { showList } from "../../dist/spec/show.js";

const EVENS = Array.from({ length: 600 }, (_, at) => 2 * at);

/** The breach of a call on `buffers` that leaves `last` in the last of them. */
function breachOf(id, buffers, last) {
  const algorithm = algorithmNamed(id.split(".")[0]);
  const categories = buffers.map(() => "random-access");
  const call = assemble(algorithm, layoutOf(buffers), {}, { categories });
  return findClause(id).check(call, { after: buffers.with(-1, last) });
}

describe("a long list in a message", () => {
  it("is cut around the position that matters", () => {
    expect(showList(EVENS, 100)).to.equal(
      "[94 values, then 188, 190, 192, 194, 196, 198, 200, 202, 204, 206, 208, 210, 212, and 493 more]",
    );
    expect(showList(EVENS, 599)).to.match(/^\[593 values, then 1186, .*, 1198\]$/);
    expect(showList(EVENS, 17)).to.match(/^\[0, 2, .*, 34, .*, and 576 more\]$/);
  });

  it("shows the first difference of a scan, on both sides", () => {
    const [twos, sums] = [EVENS.map(() => 2), EVENS.map((x) => x + 2)];
    const { expected, actual } = breachOf("inclusive_scan.output", [twos, twos], sums.with(512, 2));
    expect(expected).to.match(/^\[506 values, then .*1024, 1026, 1028/);
    expect(actual).to.match(/^\[506 values, then .*1024, 2, 1028.*first wrong at position 512$/);
  });

  it("shows where a range is out of order, and which element it has lost", () => {
    const spoilt = EVENS.with(400, 7);
    expect(breachOf("sort.sorted", [EVENS], spoilt).actual).to.include("798, 7, 802");
    expect(breachOf("sort.permutation", [EVENS], spoilt).actual).to.match(
      /798, 7, 802.*lacks a 800 and has 7 at position 400$/,
    );
    expect(breachOf("reverse.reversed", [EVENS], spoilt.toReversed()).actual).to.include(
      "802, 7, 798",
    );
  });
});
