import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { badgeText } from "../../dist/harness/report/site/badge.js";
import { implementationsOf } from "../../dist/harness/report/site/implementation.js";
import { originTags } from "../../dist/spec/clause.js";
import { algorithmNamed, findClause } from "../../dist/spec/index.js";
import { runInProcess } from "../support/in_process.mjs";
import { candidateOf, scenarios } from "../support/judge.mjs";
import { Project } from "../support/project.mjs";
import { filesOf } from "./members.mjs";

const MEMBERS = (await filesOf("wrong"))
  .flat()
  .filter(({ clause, tamper }) => findClause(clause).main && !tamper);
const RUNS = Number(process.env.TICK_RUNS ?? 60);

/** Each with whether it leaves out the whole of a clause that has these origins. */
const TAGS = {
  "not @boost": (origins) => origins.join() === "@boost",
  "not @iso": (origins) => origins.join() === "@iso",
  "@iso": (origins) => !origins.includes("@iso"),
  "@boost": (origins) => !origins.includes("@boost"),
  "not @sweep": () => false,
  "@sweep and not @tuned": () => false,
  "@tuned": () => false,
};

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** A member with two ranges or an order may be quadratic, and take a minute at the standard depth. */
function isCheap(name) {
  const { ranges, predicates } = algorithmNamed(name);
  return ranges.length === 1 && predicates?.kind !== "order";
}

const mixes = fc.nat(MEMBERS.length - 1).chain((at) => {
  const { clause } = MEMBERS[at];
  const name = clause.split(".")[0];
  const clauses = algorithmNamed(name).clauses.map(({ id }) => id);
  const ids = scenarios
    .filter(({ plan }) => plan.algorithm === name)
    .flatMap(({ checks, slug }) => checks.map((check) => `${check.clause}/${slug}`));
  const checked = clauses.filter((id) => ids.some((each) => each.startsWith(`${id}/`)));
  const only = fc.array(fc.oneof(fc.constantFrom(...checked), fc.constantFrom(...ids)), {
    minLength: 1,
    maxLength: 3,
  });
  return fc.record({
    at: fc.constant(at),
    filter: fc.oneof(
      fc.constant({}),
      fc.record({ tags: fc.constantFrom(...Object.keys(TAGS)) }),
      fc.record({ only }),
      fc.record({ shard: fc.constantFrom("1/2", "2/3", "7/9") }),
    ),
    depth: fc.constantFrom("quick", "quick", "quick", isCheap(name) ? "standard" : "quick"),
    seed: fc.integer({ min: 1, max: 9 }),
    failOn: sometimes(fc.constantFrom("wrong", "slow")),
    differs: fc.subarray(clauses, { maxLength: 3 }),
    listed: sometimes(fc.subarray(ids, { maxLength: 3 })),
  });
});

describe("a member of the gallery with a wrong result", () => {
  it("gets no tick under any mix of options, unless they exclude that very clause", async () => {
    const project = new Project();
    const seen = { red: 0, incomplete: 0, excluded: 0 };
    const property = fc.asyncProperty(mixes, async ({ at, filter, differs, listed, ...rest }) => {
      const { clause, entry, cursors } = MEMBERS[at];
      const declared = Object.fromEntries(differs.map((id) => [id, "on purpose"]));
      const candidate = candidateOf(clause.split(".")[0], { ...entry, differs: declared }, cursors);
      project.write("known.txt", ["seqspec-baseline 1", ...(listed ?? [])].join("\n"));
      const options = { ...filter, ...rest, baseline: listed && project.path("known.txt") };
      const { report, standing, exitCode } = await runInProcess(candidate, options).catch(
        (error) => {
          fc.pre(!error.message.startsWith("Nothing was checked"));
          throw error;
        },
      );
      const isExcluded =
        differs.includes(clause) ||
        TAGS[filter.tags]?.(originTags(findClause(clause))) ||
        filter.only?.every((id) => id.split("/")[0] !== clause);
      if (isExcluded) return void seen.excluded++;

      expect(standing).not.to.be.oneOf(["passed", "differs"]);
      expect(badgeText(implementationsOf([report], [])[0])).to.match(
        /^0 of \d+ algorithms pass(?!.*differ)/,
      );
      const isWhole = Object.keys(filter).length === 0 || /^(not )?@(iso|boost)$/.test(filter.tags);
      if (isWhole && !listed) expect(exitCode).not.to.equal(0);
      seen[standing === "incomplete" ? "incomplete" : "red"]++;
    });
    await fc.assert(property, { seed: 18, numRuns: RUNS, endOnFailure: true });
    expect(seen.red).to.be.above(RUNS / 3);
    expect(seen.excluded).to.be.above(0);
  });
});
