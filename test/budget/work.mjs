/** Counts the work that a run asks of a candidate. See docs/performance.md. */
import { readFileSync } from "node:fs";
import { callsOf } from "../../dist/harness/generate/calls.js";
import { variantsOf } from "../../dist/harness/generate/variants.js";
import { weightOf } from "../../dist/spec/call.js";
import { isOverall } from "../../dist/spec/clause.js";
import { algorithmNamed, findClause } from "../../dist/spec/index.js";
import { scenarios } from "../support/judge.mjs";

export const BUDGET_FILE = new URL("./budget.txt", import.meta.url);
/** A call costs about as much as this many elements. */
const CALL = 50;

/** In thousands of elements. Every call is counted, as for an adapter that offers everything. */
export function workOf(name, depth) {
  const algorithm = algorithmNamed(name);
  let work = 0;
  for (const { plan, checks } of scenarios) {
    if (plan.algorithm !== name || checks.length === 0) continue;
    const comparesLengths = checks.some(({ clause }) => isOverall(findClause(clause)));
    const options = { depth, seed: 1, comparesLengths };
    for (const call of callsOf(algorithm, plan, variantsOf(algorithm, plan), options))
      work += CALL + weightOf(call);
  }
  return Math.ceil(work / 1000);
}

/** By algorithm, and then by depth. */
export function readBudget() {
  const lines = readFileSync(BUDGET_FILE, "utf8").match(/^\w.*/gm) ?? [];
  return Object.fromEntries(
    lines.map((line) => {
      const [name, quick, standard, deep] = line.split(/ +/);
      return [name, { quick: Number(quick), standard: Number(standard), deep: Number(deep) }];
    }),
  );
}
