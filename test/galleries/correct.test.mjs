import { describe, it } from "node:test";
import { expect } from "chai";
import { ALGORITHM_NAMES } from "../../dist/spec/index.js";
import { candidateOf, outcomesOf } from "../support/judge.mjs";
import inspecting from "./correct/inspecting.mjs";
import ordering from "./correct/ordering.mjs";
import rearranging from "./correct/rearranging.mjs";
import searching from "./correct/searching.mjs";

const GALLERY = { ...searching, ...inspecting, ...ordering, ...rearranging };

describe("the gallery of correct but unusual implementations", () => {
  it("has a member for every algorithm", () => {
    expect(Object.keys(GALLERY)).to.have.members(ALGORITHM_NAMES);
  });

  for (const [algorithm, members] of Object.entries(GALLERY)) {
    for (const [habit, run] of Object.entries(members)) {
      it(`${algorithm} that ${habit}`, async () => {
        const outcomes = [];
        for await (const outcome of outcomesOf(candidateOf(algorithm, run), () => true))
          outcomes.push(outcome);
        const blamed = outcomes.filter(
          ({ status, incomplete }) => status === "failed" || incomplete,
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
