import { findClause } from "../../spec/index";
import type { Description } from "../call/description";
import { unlockFor } from "../languages/hints";
import type { Scenario } from "../plan/features/scenarios";
import { resultId } from "../plan/ids";
import { mergedPoints } from "../judge/costs";
import type { Judged, Outcome } from "../judge/job";
import { isSweep, type Check } from "../plan/plan";
import { groupBy } from "../../support/text";
import type { CostSeries, Result } from "./report";

/** The clause of a check; a scenario that is tied to none stands under `algorithm.example`. */
export function clauseIdOf({ plan }: Scenario, { clause }: Check): string {
  return clause ?? `${plan.algorithm}.example`;
}

export function ruleOf(clause: string | undefined): string {
  return findClause(clause ?? "")?.rule ?? "The scenario's own expectation";
}

export function describeOutcome({
  reason,
  counterexample,
}: Pick<Outcome, "reason" | "counterexample">): string | undefined {
  if (!counterexample) return reason;
  const { cause, input, expected, actual } = counterexample;
  return `${ruleOf(cause)}. Input: ${input}. Expected: ${expected}. Actual: ${actual}`;
}

export function resultsOf(
  scenario: Scenario,
  { label, result }: Judged,
  description: Description,
  repeat: (id: string) => string,
): Result[] {
  const { plan, checks } = scenario;
  const inputs = plan.inputs.kind === "random" ? "seeded" : isSweep(plan) ? "swept" : "stated";
  return result.outcomes.map((outcome, index): Result => {
    const clause = clauseIdOf(scenario, checks[index]);
    const id = resultId(clause, scenario.slug, label);
    const { status, incomplete, gap, setting, unjudged, counterexample, others } = outcome;
    return {
      id,
      algorithm: plan.algorithm,
      clause,
      status,
      message: describeOutcome(outcome),
      severity: counterexample?.severity,
      label,
      scenario: scenario.name,
      location: scenario.location,
      inputs,
      incomplete,
      gap,
      unlock: setting && unlockFor(description, plan.algorithm, label, setting),
      unjudged,
      counterexample,
      others,
      repeat: counterexample && repeat(id),
    };
  });
}

export function costsOf(scenario: Scenario, judged: readonly Judged[]): CostSeries[] {
  return judged.flatMap(({ result }) =>
    result.outcomes.flatMap(({ cost }, index) =>
      cost ? [{ clause: clauseIdOf(scenario, scenario.checks[index]), points: cost }] : [],
    ),
  );
}

/** One series a clause. */
export function mergeCosts(series: readonly CostSeries[]): CostSeries[] {
  return [...groupBy(series, ({ clause }) => clause)].map(([clause, some]) => ({
    clause,
    points: mergedPoints(some.map(({ points }) => points)) ?? [],
  }));
}
