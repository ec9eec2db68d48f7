import { describe, it } from "node:test";
import { expect } from "chai";
import { ALGORITHM_NAMES } from "../../dist/spec/index.js";
import { candidateOf, outcomesOf } from "../support/judge.mjs";
import { filesOf, isWhole } from "./members.mjs";

const GALLERY = Object.assign({}, ...(await filesOf("correct")));
/** `npm run test:galleries` runs them at the standard depth, which takes too long here. */
const DEPTH = process.env.GALLERY_DEPTH ?? "quick";

describe("the gallery of correct but unusual implementations", () => {
  it("has a member for every algorithm", () => {
    expect(ALGORITHM_NAMES).to.include.members(Object.keys(GALLERY));
    if (isWhole) expect(Object.keys(GALLERY)).to.have.members(ALGORITHM_NAMES);
  });

  for (const [algorithm, members] of Object.entries(GALLERY)) {
    for (const [habit, run] of Object.entries(members)) {
      it(`${algorithm} that ${habit}`, async () => {
        const outcomes = [];
        for await (const outcome of outcomesOf(candidateOf(algorithm, run), () => true, DEPTH))
          outcomes.push(outcome);
        // What is rightly quadratic cannot be waited for on the longest inputs.
        const mayBeCutShort = ({ tags }) => habit.includes("quadratic") && tags.includes("@tuned");
        const blamed = outcomes.filter(
          ({ status, incomplete, scenario }) =>
            status === "failed" || (incomplete && !mayBeCutShort(scenario)),
        );
        expect(
          blamed.map(({ scenario, counterexample }) => [scenario.name, counterexample]),
        ).to.deep.equal([]);
        expect(outcomes.filter(({ status }) => status === "passed")).to.have.length.above(
          outcomes.length / 2,
        );
      });
    }
  }
});
