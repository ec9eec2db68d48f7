import { sizeOf, type AlgorithmDraft } from "../algorithm";
import type { Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type Clause, type ClauseDraft } from "../clause";
import type { Observation } from "../observation";
import { plural } from "../show";
import { iso } from "../sources";
import { essentialsOf } from "./conduct";
import { severityOfCount } from "./trend";

export function takesSentinels(others: readonly Clause[]): ClauseDraft {
  const breachOf = essentialsOf(others);
  return {
    name: "sentinel",
    rule: "The end may be a sentinel, which can only be compared with",
    source: iso("iterator.concept.sentinel"),
    scope: "named",
    judgesAnyEnding: true,
    check: (call, seen) => (call.sentinel ? (breachOf(call, seen) ?? HOLDS) : MOOT),
  };
}

/** Where the draft gives an order of growth, or no cost at all. */
const UNSTATED_FACTOR = 4;
const COUNTS_OF_CALLS = ["comparisons", "predicate_calls", "examinations", "logarithmic"];

/** The draft bounds projections as it does the calls of the predicate, for each element in a call. */
function projectionsAllowed(
  draft: AlgorithmDraft,
  clauses: readonly Clause[],
): (call: Call, seen: Observation) => number {
  const relates = draft.predicates?.kind === "less" || draft.predicates?.kind === "equals";
  const elementsACall = relates && !draft.scalars?.includes("value") ? 2 : 1;
  const stated = clauses.find(
    ({ name, unpromised, sources }) =>
      COUNTS_OF_CALLS.includes(name) &&
      !unpromised &&
      sources.some(({ origin }) => origin === "iso"),
  )?.cost;
  return (call, { counts: { comparisons = 0, keys = 0 } = {} }) => {
    const size = sizeOf(draft, call);
    // Calls beyond the bound are the fault of another clause.
    const calls = stated
      ? Math.max(stated.bound(call), comparisons)
      : UNSTATED_FACTOR * (comparisons + size);
    // What may examine every element may also project each once, ahead of its comparisons.
    const onceEach = calls >= size - 1 ? size : 0;
    return draft.mostProjections ?? Math.max(elementsACall * calls + keys, onceEach);
  };
}

export function takesProjections(draft: AlgorithmDraft, others: readonly Clause[]): ClauseDraft {
  const breachOf = essentialsOf(others);
  const allowed = projectionsAllowed(draft, others);
  return {
    name: "projection",
    rule: "A projection is applied to elements, never to a value, and no more often than needed",
    source: iso("algorithms.requirements"),
    scope: "named",
    judgesAnyEnding: true,
    atStake: (_, { counts }) => counts?.projections !== 0,
    check: (call, seen) => {
      if (!call.projection) return MOOT;
      const breach = breachOf(call, seen);
      if (breach) return breach;
      const projections = seen.counts?.projections;
      if (projections === undefined) return unobserved("the adapter does not count projections");
      const most = allowed(call, seen);
      return projections <= most
        ? HOLDS
        : broken(
            `at most ${plural(most, "projection")}`,
            plural(projections, "projection"),
            severityOfCount(projections, most) ?? "strict",
          );
    },
  };
}
