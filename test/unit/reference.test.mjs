import { createRequire } from "node:module";
import { describe, it } from "node:test";
import { expect } from "chai";

const { cursorsOf, distance, equalRange, nthElement, stablePartition, uniqueCopy } = createRequire(
  import.meta.url,
)("seqspec/reference");

describe("the reference as a library", () => {
  it("works on plain arrays, with the default order and equality", () => {
    const [first, last] = cursorsOf([1, 2, 2, 3]);
    expect(equalRange(first, last, 2).map((at) => distance(first, at))).to.deep.equal([1, 3]);

    const copy = [];
    uniqueCopy(first, last, cursorsOf(copy)[0]);
    expect(copy).to.deep.equal([1, 2, 3]);
  });

  it("rearranges them in place", () => {
    const words = ["pear", "fig", "plum", "yam"];
    const boundary = stablePartition(...cursorsOf(words), ({ length }) => length === 3);
    expect([words, boundary.prev().get()]).to.deep.equal([["fig", "yam", "pear", "plum"], "yam"]);

    const [first, last] = cursorsOf(words);
    nthElement(first, first.advance(3), last);
    expect(words[3]).to.equal("yam");
  });
});
