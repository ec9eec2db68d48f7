import { elementsOf, lengthOf, type Call } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { equalityOf } from "../predicates";
import { commonPrefix } from "../sequences";
import { comparisons, linearWork } from "./cost";

export function matchingPrefix(call: Call): number {
  return commonPrefix(elementsOf(call, 0), elementsOf(call, 1), equalityOf(call));
}

export function sameLength(call: Call): boolean {
  return lengthOf(call, 0) === lengthOf(call, 1);
}

export function lengthShortcut(source: Source): ClauseDraft {
  return comparisons({
    name: "length_shortcut",
    rule: "Random-access ranges of different lengths are not compared at all",
    source,
    scope: "named",
    formula: "0",
    bound: () => 0,
    applies: (call) =>
      !sameLength(call) && call.ranges.every((range) => range.category === "random-access"),
  });
}

/** The costs of walking two ranges side by side. */
export function pairwiseCosts(source?: Source): ClauseDraft[] {
  return [
    comparisons({
      rule: "At most min(N1, N2) comparisons are made",
      source,
      formula: "min(N1, N2)",
      bound: (call) => Math.min(lengthOf(call, 0), lengthOf(call, 1)),
    }),
    linearWork((call) => lengthOf(call, 0) + lengthOf(call, 1)),
  ];
}
