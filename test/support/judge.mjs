import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import referenceModule from "../../dist/adapters/ready/reference.js";
import { loadScenarios } from "../../dist/harness/plan/features/scenarios.js";
import { runJob } from "../../dist/harness/judge/run_job.js";

export const reference = referenceModule.default;
export const scenarios = await loadScenarios();

export function candidateOf(algorithm, entry, cursors = false) {
  return new ModuleCandidate({ name: "test", cursors, algorithms: { [algorithm]: entry } });
}

/** The outcomes of a candidate, scenario by scenario and in this process. `wanted` picks checks. */
export async function* outcomesOf(candidate, wanted, depth = "standard") {
  for (const scenario of scenarios) {
    const checks = scenario.checks.filter((check) => wanted(check, scenario));
    if (checks.length === 0 || !candidate.description.algorithms[scenario.plan.algorithm]) continue;
    const job = { plan: scenario.plan, checks, overload: 0, depth, seed: 1, patience: 10_000 };
    const { outcomes } = await runJob(candidate, job);
    yield* outcomes.map((outcome, at) => ({ ...outcome, ...checks[at], scenario }));
  }
}

/** The first counterexample that a check of this clause finds, with the clause itself as the cause. */
export async function counterexampleTo(clause, candidate, scenarioName) {
  const wanted = (check, { name }) => check.clause === clause && (scenarioName ?? name) === name;
  for await (const { counterexample } of outcomesOf(candidate, wanted)) {
    if (counterexample?.cause === clause) return counterexample;
  }
  return undefined;
}
