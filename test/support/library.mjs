/** What the tests of `--library` share, whatever the language. */
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { Project, ROOT } from "./project.mjs";

/** The examples alone. */
export const BRIEFLY = ["--tags", "not @sweep", "--jobs", "1"];

export function projectWith(fixture, files = {}) {
  const text = readFileSync(`${ROOT}/test/fixtures/library/${fixture}`, "utf8");
  return new Project({ [fixture]: text, ...files });
}

/** For each bound function, its line without the name. */
export function linesOf({ library }) {
  const line = ({ algorithm, how, notes }) => `${algorithm} ${[how, ...notes].join("; ")}`;
  return Object.fromEntries(library.bound.map((each) => [each.name, line(each)]));
}

export function expectMatches(actual, patterns) {
  expect(actual).to.have.all.keys(patterns);
  for (const [name, pattern] of Object.entries(patterns))
    expect(actual[name], name).to.match(pattern);
}

/** For each function, the clauses that it breaks gravely. */
export function faultsOf(failed) {
  const faults = {};
  for (const { label, severity, clause, counterexample } of failed)
    if (severity === "wrong")
      faults[label] = `${faults[label] ?? ""} ${counterexample?.cause ?? clause}`;
  return faults;
}

export const filesIn = (project, directory) => readdirSync(project.path(directory)).sort();
