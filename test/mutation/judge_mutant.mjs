/** Judges the reference as Stryker has instrumented it. One process serves for many mutants. */
import { basename, dirname } from "node:path";
import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import { runJob } from "../../dist/harness/judge/run_job.js";
import { algorithmNamed } from "../../dist/spec/index.js";
import { reference, scenarios } from "../support/judge.mjs";

const stryker = (globalThis.__stryker__ ??= {});

/** A loop that uses no cursor spends no budget, so Stryker's own counter must end it. */
class Reference extends ModuleCandidate {
  observeOne(overload, call) {
    stryker.hitCount = 0;
    stryker.hitLimit = 10 * algorithmNamed(call.algorithm).budget(call);
    return super.observeOne(overload, call);
  }
}

const candidate = new Reference(reference);
const isExample = ({ plan }) => plan.inputs.kind === "stated";
const isShort = ({ plan }) =>
  ["exhaustive", "overlapping"].includes(plan.inputs.kind) || plan.sentinel || plan.projection;
const isLong = (scenario) => !isExample(scenario) && !isShort(scenario);

/** The cheapest first. A dearer round takes just the algorithms that are nearest to the mutant. */
const ROUNDS = [
  { takes: isExample, depth: "quick", nearest: Infinity },
  { takes: isShort, depth: "quick", nearest: 12 },
  { takes: isLong, depth: "quick", nearest: 6 },
  { takes: (scenario) => !isExample(scenario), depth: "standard", nearest: 2 },
].filter(({ depth }) => depth === "quick" || process.env.MUTATE_DEPTH !== "quick");

function scenariosOf(algorithm, takes) {
  return scenarios.filter(
    (each) => each.plan.algorithm === algorithm && each.checks.length > 0 && takes(each),
  );
}

async function statusesOf({ plan, checks }, depth) {
  const job = { plan, checks, overload: 0, depth, seed: 1, patience: 1000 };
  const { outcomes } = await runJob(candidate, job);
  return outcomes.map(({ status, incomplete }) => (incomplete ? "failed" : status));
}

/** The title of a scenario that the plain reference fails, if any. Stryker notes what is reached. */
export async function rehearse(algorithm) {
  for (const scenario of scenariosOf(algorithm, (each) => !isLong(each))) {
    if ((await statusesOf(scenario, "quick")).includes("failed")) return scenario.name;
  }
  return undefined;
}

/** Whether the mutant does not pass some result, where the plain reference has another. */
async function catches(scenario, depth) {
  const statuses = await statusesOf(scenario, depth);
  if (statuses.every((status) => status === "passed")) return false;
  const wasRehearsed = depth === "quick" && !isLong(scenario);
  if (wasRehearsed && statuses.includes("failed")) return true;
  const mutant = stryker.activeMutant;
  stryker.activeMutant = undefined;
  const plain = await statusesOf(scenario, depth);
  stryker.activeMutant = mutant;
  return statuses.some((status, at) => status !== plain[at]);
}

/** Those that the file is named after come first, and then those of its family. */
function nearestFirst(algorithms, file) {
  const remoteness = (name) =>
    name === basename(file, ".ts")
      ? 0
      : algorithmNamed(name).family === basename(dirname(file))
        ? 1
        : 2;
  return algorithms.toSorted((one, other) => remoteness(one) - remoteness(other));
}

/** The first scenario of these algorithms that catches the active mutant of a file, if any does. */
export async function killerOf(algorithms, file) {
  for (const { takes, depth, nearest } of ROUNDS) {
    for (const algorithm of nearestFirst(algorithms, file).slice(0, nearest)) {
      for (const scenario of scenariosOf(algorithm, takes))
        if (await catches(scenario, depth)) return { algorithm, title: scenario.name, depth };
    }
  }
  return undefined;
}

export const ALGORITHMS = Object.keys(reference.algorithms);
