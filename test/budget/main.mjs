/** `npm run budget`: every algorithm at every depth. It gives a new algorithm its line, and raises none. */
import { appendFileSync } from "node:fs";
import { DEPTHS } from "../../dist/harness/plan/plan.js";
import { ALGORITHM_NAMES } from "../../dist/spec/index.js";
import { BUDGET_FILE, readBudget, workOf } from "./work.mjs";

/** Room for an example or two, and for another draw of the random inputs. */
const MARGIN = 1.02;

const budget = readBudget();
for (const name of ALGORITHM_NAMES) {
  const work = DEPTHS.map((depth) => workOf(name, depth));
  if (!budget[name]) {
    const limits = work.map((each) => String(Math.ceil(each * MARGIN)).padStart(8));
    appendFileSync(BUDGET_FILE, `${name.padEnd(34)}${limits.join(" ")}\n`);
  }
  for (const [at, depth] of DEPTHS.entries()) {
    if (!(work[at] > budget[name]?.[depth])) continue;
    console.log(`${name} at depth ${depth}: ${work[at]}, against ${budget[name][depth]}`);
    process.exitCode = 1;
  }
}
console.log(process.exitCode ? "Over budget." : "Every algorithm is within its budget.");
