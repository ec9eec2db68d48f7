import fc from "fast-check";
import { ModuleCandidate } from "../dist/harness/languages/javascript/kit/module_candidate.js";
import { CommandCandidate } from "../dist/harness/call/protocol/command_candidate.js";
import { runJob } from "../dist/harness/judge/run_job.js";
import { assign } from "../dist/harness/plan/assign.js";
import { assemble, layoutOf, NO_SCALARS } from "../dist/harness/generate/assemble.js";
import { callsOf } from "../dist/harness/generate/calls.js";
import { variantsOf } from "../dist/harness/generate/variants.js";
import { algorithmNamed, findClause } from "../dist/spec/index.js";
import arrays from "./array_adapter.mjs";
import { median, secondsOf } from "./measure.mjs";

const ROUNDS = 5;
const OPTIONS = { depth: "standard", seed: 1, overload: 0, patience: 2000 };

function sweep(algorithm, forms, keys) {
  const inputs = { kind: "exhaustive", lengths: [8], keys, sorted: false };
  const plan = {
    algorithm,
    inputs,
    forms,
    categories: ["random-access"],
    padded: false,
    expectations: [],
  };
  return assign(plan, ["every rule holds"], []);
}

/** The median calls a second of each of several ways, which take turns. */
async function race(calls, ...ways) {
  const rates = ways.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, way] of ways.entries()) rates[at].push(calls / (await secondsOf(way)));
  }
  return rates.map(median);
}

/** One adapter, and the same instruments and clauses. Only what drives them differs. */
export async function againstFastCheck() {
  const candidate = new ModuleCandidate(arrays);
  const algorithm = algorithmNamed("stable_partition");
  const { plan, checks } = sweep(algorithm.name, ["is odd"], 4);
  const [variant] = variantsOf(algorithm, plan);
  const clauses = checks.map(({ clause }) => findClause(clause));
  const task = { plan, checks, ...OPTIONS };
  const oneThread = async () =>
    (await runJob(candidate, task)).calls + (await runJob(candidate, task)).calls;
  const calls = await oneThread();

  const property = fc.property(fc.array(fc.nat(3), { minLength: 8, maxLength: 8 }), (values) => {
    const call = assemble(algorithm, layoutOf([values]), NO_SCALARS, variant);
    const seen = candidate.observeOne(0, call);
    return clauses.every(({ check }) => check(call, seen).status !== "broken");
  });
  const fastCheck = () => fc.assert(property, { seed: 1, numRuns: calls });
  return race(calls, oneThread, fastCheck);
}

/** The same calls to the same process, in the batches that a run uses and one at a time. */
export async function pipelining(command) {
  const candidate = await CommandCandidate.start(command, 20_000);
  const algorithm = algorithmNamed("stable_partition");
  const { plan } = sweep(algorithm.name, ["is odd"], 3);
  const calls = [...callsOf(algorithm, plan, variantsOf(algorithm, plan), OPTIONS)];
  const inBatchesOf = (size) => async () => {
    for (let from = 0; from < calls.length; from += size)
      await candidate.observe(0, calls.slice(from, from + size), OPTIONS.patience, () => true);
  };
  return race(calls.length, inBatchesOf(1024), inBatchesOf(1)).finally(() => candidate.close());
}
