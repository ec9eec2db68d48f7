import { sizeOf, type AlgorithmDraft } from "../algorithm";
import { broken, HOLDS, MOOT, unobserved, type Clause, type ClauseDraft } from "../clause";
import { plural } from "../show";
import { iso } from "../sources";
import { essentialsOf } from "./conduct";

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

export function takesProjections(draft: AlgorithmDraft, others: readonly Clause[]): ClauseDraft {
  const breachOf = essentialsOf(others);
  const relates = draft.predicates?.kind === "less" || draft.predicates?.kind === "equals";
  const elementsACall = relates && !draft.scalars?.includes("value") ? 2 : 1;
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
      const { projections, comparisons = 0, keys = 0 } = seen.counts ?? {};
      if (projections === undefined) return unobserved("the adapter does not count projections");
      const most = Math.max(elementsACall * comparisons + keys, sizeOf(draft, call));
      return projections <= most
        ? HOLDS
        : broken(
            `at most ${plural(most, "projection")}`,
            plural(projections, "projection"),
            "strict",
          );
    },
  };
}
