import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { resultId } from "../../dist/harness/plan/ids.js";
import { taggedClauseIds } from "../../dist/harness/plan/assign.js";
import { originTags } from "../../dist/spec/clause.js";
import { ALGORITHM_NAMES, CLAUSES, findClause } from "../../dist/spec/index.js";
import { reference, scenarios } from "../support/judge.mjs";
import { ROOT } from "../support/project.mjs";

const ids = scenarios.flatMap(({ checks, slug }) =>
  checks.map(({ clause }) => resultId(clause, slug)),
);

const own = scenarios.filter(({ isShared }) => !isShared);

describe("the features", () => {
  it("reach every algorithm with the sweeps that all need", () => {
    for (const name of ["every short input", "long and shaped inputs", "one odd element"]) {
      const swept = scenarios.filter((each) => each.isShared && each.name === name);
      expect(
        swept.map(({ plan }) => plan.algorithm),
        name,
      ).to.have.members(ALGORITHM_NAMES);
    }
  });

  it("repeat under 5% of their titles across 15 files or more", () => {
    const titles = [...new Set(scenarios.map(({ uri }) => uri))].flatMap((uri) => [
      ...new Set(readFileSync(`${ROOT}/${uri}`, "utf8").match(/(?<=(Rule|Example|Outline): ).*/g)),
    ]);
    const repeated = titles.filter(
      (title) => titles.filter((other) => other === title).length >= 15,
    );
    expect(repeated.length / titles.length).to.be.below(0.05);
  });

  it("give every clause a rule of its own, with a scenario", () => {
    const ruled = new Set(scenarios.flatMap(({ tags }) => taggedClauseIds(tags)));
    expect([...ruled]).to.have.members(CLAUSES.map(({ id }) => id));
  });

  it("tie every scenario to a clause, or to a precondition", () => {
    for (const { checks, tags, location } of scenarios) {
      expect(checks.length === 0, location).to.equal(tags.includes("@precondition"));
      for (const { clause } of checks) expect(findClause(clause), location).to.be.an("object");
    }
  });

  it("word each rule as its clause does, and tag it with each origin of the clause", () => {
    for (const { tags, rule, location } of own) {
      // A further tag is the scenario's own.
      for (const clause of taggedClauseIds(tags).slice(0, 1).map(findClause)) {
        expect(rule.name, location).to.equal(clause.rule);
        expect(
          tags.filter((tag) => tag === "@boost" || tag === "@iso"),
          location,
        ).to.deep.equal(originTags(clause));
      }
    }
  });

  it("state a count only under a clause that gives one", () => {
    const counting = own.filter(({ plan }) =>
      plan.expectations.some(({ kind }) => kind === "count"),
    );
    expect(counting).to.have.length.above(80);
    for (const { checks, location } of counting)
      expect(findClause(checks[0].clause).cost, location).to.be.an("object");
  });

  it("open with what the algorithm does, requires and costs", () => {
    for (const { feature, plan } of own) {
      expect(feature.name).to.equal(plan.algorithm);
      expect(feature.description).to.match(/^[A-Z][^]+\nRequires: [^]+\nCost: [^]+\nSource: /);
    }
  });

  it("tag sweeps and virtual ranges, and say in each erratum what the page has", () => {
    for (const { plan, tags, description, location } of scenarios) {
      const { kind } = plan.inputs;
      expect(tags.includes("@huge"), location).to.equal(kind === "virtual");
      if (kind !== "virtual") expect(tags.includes("@sweep"), location).to.equal(kind !== "stated");
      if (tags.includes("@erratum")) expect(description, location).to.match(/Boost\S*\spage/);
    }
  });

  it("give ids that are unique and need no digest", () => {
    expect(new Set(ids).size).to.equal(ids.length);
    expect(ids.filter((id) => /-[0-9a-f]{8}$/.test(id))).to.deep.equal([]);
  });

  it("keep every id that has been released", () => {
    const released = JSON.parse(readFileSync(`${ROOT}/test/fixtures/released/ids.json`, "utf8"));
    const all = Object.entries(released).flatMap(([clause, slugs]) =>
      slugs.map((slug) => `${clause}/${slug}`),
    );
    const current = new Set(ids);
    expect(all).to.have.length.above(2000);
    expect(all.filter((id) => !current.has(id))).to.deep.equal([]);
  });

  it("are all offered by the reference", () => {
    expect(Object.keys(reference.algorithms)).to.have.members(ALGORITHM_NAMES);
  });
});
