import { describe, it } from "node:test";
import { expect } from "chai";
import { same } from "../galleries/arrays.mjs";
import { candidateOf, counterexampleTo, outcomesOf } from "../support/judge.mjs";

/** Knuth-Morris-Pratt, whose table falls back `most` times for an element. */
const searching =
  (most) =>
  ({ a: { items: text }, b: { items: pattern }, equals = same }) => {
    const borders = [0];
    for (let at = 1, length = 0; at < pattern.length; at++) {
      for (let turn = 0; turn < most && length > 0 && !equals(pattern[at], pattern[length]); turn++)
        length = borders[length - 1];
      borders[at] = length += equals(pattern[at], pattern[length]) ? 1 : 0;
    }
    for (let at = 0, matched = 0; at <= text.length; at++) {
      if (matched === pattern.length) return at - matched;
      if (at === text.length) break;
      while (matched > 0 && !equals(text[at], pattern[matched])) matched = borders[matched - 1];
      if (equals(text[at], pattern[matched])) matched++;
    }
    return text.length;
  };

const NEEDS = { needs: ["equivalence"] };
const faultOf = (run, options) =>
  counterexampleTo("search.result", candidateOf("search", { run, ...options }));

describe("the need for an equivalence", () => {
  it("is what lets a correct Knuth-Morris-Pratt search pass", async () => {
    expect(await faultOf(searching(Infinity))).to.be.an("object");
    const candidate = candidateOf("search", { run: searching(Infinity), ...NEEDS });
    const statuses = new Set();
    const isResult = ({ clause }) => clause === "search.result";
    for await (const { status } of outcomesOf(candidate, isResult, "quick")) statuses.add(status);
    expect([...statuses])
      .to.include("passed")
      .and.not.include("failed");
  });

  it("leaves a fault in its table to be found", async () => {
    expect(await faultOf(searching(1), NEEDS)).to.include({ cause: "search.result" });
  });

  it("lets the predicate be given its arguments in either order", async () => {
    const run = ({ a, b, equals = same }) =>
      a.items.length === b.items.length && a.items.every((x, at) => equals(b.items[at], x));
    const orderFault = (options) =>
      counterexampleTo(
        "equal.argument_order",
        candidateOf("equal", { run, ...options }),
        "every short input",
      );
    expect(await orderFault({})).to.be.an("object");
    expect(await orderFault(NEEDS)).to.equal(undefined);
  });

  it("is refused for an algorithm that takes no equality", () => {
    expect(() => candidateOf("sort", { run() {}, ...NEEDS })).to.throw(/does not apply to sort/);
  });
});
