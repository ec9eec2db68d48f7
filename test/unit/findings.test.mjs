import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { READY_ADAPTERS } from "../../dist/harness/languages/locate.js";
import { readKnownFaults } from "../../dist/harness/report/site/known_faults.js";
import { findClause } from "../../dist/spec/index.js";
import { ROOT } from "../support/project.mjs";

const faults = readKnownFaults();
const textOf = (path) => readFileSync(`${ROOT}/${path}`, "utf8");
const entriesOf = (adapter) => textOf(`baselines/${adapter}.txt`).match(/^\w+\.\w+.*/gm) ?? [];
const algorithmOf = (id) => id.split(".")[0];

describe("the findings", () => {
  it("each name real clauses, and have a program with what it should and does give", () => {
    for (const { path, clauses, body } of faults) {
      expect(
        clauses.filter((id) => !findClause(id)),
        path,
      ).to.deep.equal([]);
      expect(body, path).to.match(/^```\w+\n[^]+^```$[^]+^Expected:[^]+^Actual:/m);
    }
  });

  it("account for every algorithm in a baseline, whose entries each have a cause", () => {
    for (const adapter of READY_ADAPTERS) {
      const entries = entriesOf(adapter);
      expect(
        entries.filter((entry) => !/ # \S/.test(entry)),
        adapter,
      ).to.deep.equal([]);
      const explained = faults
        .filter(({ path, body }) => path.startsWith(`${adapter}/`) || body.includes(`${adapter}::`))
        .flatMap(({ clauses }) => clauses.map(algorithmOf));
      const failing = [...new Set(entries.map(algorithmOf))];
      expect(
        failing.filter((name) => !explained.includes(name)),
        adapter,
      ).to.deep.equal([]);
    }
  });

  it("are counted in the table of libraries", () => {
    for (const adapter of READY_ADAPTERS) {
      const row = textOf("docs/findings.md")
        .split("\n")
        .find((line) => line.startsWith(`| \`${adapter}\``));
      const count = faults.filter(({ path }) => path.startsWith(`${adapter}/`)).length;
      expect(row, adapter).to.include(count === 0 ? "| none " : `| [${count}](`);
    }
  });
});
