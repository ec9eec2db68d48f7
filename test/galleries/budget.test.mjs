import { describe, it } from "node:test";
import { expect } from "chai";
import { ALGORITHM_NAMES } from "../../dist/spec/index.js";
import { readBudget, workOf } from "../budget/work.mjs";

const BUDGET = readBudget();
/** To count the deep depth takes minutes. `npm run budget` does so for every algorithm. */
const DEEP = ["sort", "find", "rotate", "merge"];

describe("the counted work of a run", () => {
  for (const [depth, names] of Object.entries({
    quick: ALGORITHM_NAMES,
    standard: ALGORITHM_NAMES,
    deep: DEEP,
  })) {
    it(`is within the budget of each algorithm at depth ${depth}`, () => {
      const over = names.filter((name) => !(workOf(name, depth) <= BUDGET[name]?.[depth]));
      expect(over).to.deep.equal([]);
    });
  }
});
