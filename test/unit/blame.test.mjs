import { describe, it } from "node:test";
import { expect } from "chai";
import { ascending, bisect, same } from "../galleries/arrays.mjs";
import { candidateOf, outcomesOf } from "../support/judge.mjs";

function binaryInsertionSort({ range: { items }, less = ascending }) {
  for (let end = 1; end < items.length; end++) {
    const held = items[end];
    const place = bisect(items, (x) => !less(held, x), 0, end);
    for (let at = end; at > place; at--) items[at] = items[at - 1];
    items[place] = held;
  }
}

/** It fails to move on after a near miss. */
function stuckSearch({ a: { items: text }, b: { items: pattern }, equals = same }) {
  for (let at = 0; at + pattern.length <= text.length;) {
    const miss = pattern.findIndex((wanted, offset) => !equals(text[at + offset], wanted));
    if (miss < 0) return at;
    if (miss < 3) at++;
  }
  return text.length;
}

async function causesOf(algorithm, run, scenario) {
  const wanted = ({ clause }, { name }) =>
    clause === `${algorithm}.comparisons` && name === scenario;
  const outcomes = [];
  for await (const outcome of outcomesOf(candidateOf(algorithm, run), wanted))
    outcomes.push([outcome.status, outcome.counterexample?.cause]);
  return outcomes;
}

describe("a call that is stopped is not blamed on its comparisons", () => {
  it("where a sort makes few of them, and quadratic moves", async () => {
    expect(await causesOf("stable_sort", binaryInsertionSort, "a long descent")).to.deep.equal([
      ["unsupported", undefined],
    ]);
  });

  it("where a search loops", async () => {
    expect(await causesOf("search", stuckSearch, "a near miss at every place")).to.deep.equal([
      ["failed", "search.completes"],
    ]);
  });
});
