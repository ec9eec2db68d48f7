import { describe, it } from "node:test";
import { expect } from "chai";
import { hung } from "../../dist/harness/call/candidate.js";
import { assemble, layoutOf } from "../../dist/harness/generate/assemble.js";
import { algorithmNamed, findClause } from "../../dist/spec/index.js";

function verdictOnTimeout(name, length) {
  const algorithm = algorithmNamed(name);
  const values = Array.from({ length }, (_, at) => at);
  const layout = layoutOf(algorithm.ranges.map(() => values));
  const categories = algorithm.ranges.map(() => "random-access");
  const call = assemble(algorithm, layout, { middle: 1, count: 1 }, { categories });
  return findClause(`${name}.completes`).check(call, { failure: hung() }).status;
}

describe("a call that runs out of time", () => {
  const SELECTIONS = ["nth_element", "partial_sort", "partial_sort_copy", "sort_subrange"];
  for (const name of [...SELECTIONS, "partition_subrange", "is_permutation"]) {
    it(`fails ${name} on a short input alone, since it may be quadratic`, () => {
      expect(verdictOnTimeout(name, 300)).to.equal("broken");
      expect(verdictOnTimeout(name, 60_000)).to.equal("moot");
    });
  }

  it("fails is_permutation up to 2100 elements a side", () => {
    expect(verdictOnTimeout("is_permutation", 2100)).to.equal("broken");
  });

  it("fails what has a bound on its worst case, however long the input", () => {
    for (const name of ["sort", "stable_sort", "rotate"])
      expect(verdictOnTimeout(name, 60_000), name).to.equal("broken");
  });
});
