import { describe, it } from "node:test";
import { expect } from "chai";
import { CLAUSES, findClause } from "../../dist/spec/index.js";
import { candidateOf, counterexampleTo, outcomesOf } from "../support/judge.mjs";
import { filesOf, isWhole } from "./members.mjs";
import shared from "./wrong/shared.mjs";

const GALLERY = (await filesOf("wrong")).flat();

function candidateFor({ clause, entry, cursors, tamper }) {
  const candidate = candidateOf(clause.split(".")[0], entry, cursors);
  if (!tamper) return candidate;
  const observe = (overload, calls, patience, sink) => {
    let next = 0;
    return candidate.observe(overload, calls, patience, (seen) =>
      sink(tamper(calls[next++], seen)),
    );
  };
  return { description: candidate.description, observe };
}

describe("the gallery of wrong implementations", () => {
  it("has a member for every clause", () => {
    const covered = new Set([...GALLERY, ...shared].map(({ clause }) => clause));
    const algorithms = new Set(GALLERY.map(({ clause }) => clause.split(".")[0]));
    const lacking = CLAUSES.filter(
      ({ id }) => !covered.has(id) && (isWhole || algorithms.has(id.split(".")[0])),
    );
    expect(lacking.map(({ id }) => id)).to.deep.equal([]);
  });

  // A habit that no source promises cannot be failed, but it must not be passed either.
  const isUnpromised = ({ clause }) => findClause(clause).unpromised !== undefined;
  for (const member of GALLERY.filter(isUnpromised)) {
    it(`${member.clause} notices: ${member.fault}`, async () => {
      const wanted = ({ clause }) => clause === member.clause;
      for await (const { reason, incomplete } of outcomesOf(candidateFor(member), wanted))
        if (incomplete || reason === findClause(member.clause).unpromised) return;
      expect.fail("no result gave the clause's reason, and no call was stopped");
    });
  }

  for (const member of GALLERY.filter((each) => !isUnpromised(each))) {
    it(`${member.clause} catches: ${member.fault}`, async () => {
      expect(await counterexampleTo(member.clause, candidateFor(member))).to.include({
        cause: member.clause,
      });
    });
  }
});
