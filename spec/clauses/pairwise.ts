import { elementsOf, lengthOf, type Call } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { equalityOf } from "../predicates";
import { commonPrefix } from "../sequences";
import { comparisons, linearWork } from "./cost";

export function matchingPrefix(call: Call): number {
  return commonPrefix(elementsOf(call, 0), elementsOf(call, 1), equalityOf(call));
}

export function shorterLength(call: Call): number {
  return Math.min(lengthOf(call, 0), lengthOf(call, 1));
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
    order: shorterLength,
    applies: (call) =>
      !sameLength(call) &&
      !call.sentinel &&
      call.ranges.every((range) => range.category === "random-access"),
  });
}

export function pairwiseComparisons(source?: Source): ClauseDraft {
  return comparisons({
    rule: "At most min(N1, N2) comparisons are made",
    source,
    formula: "min(N1, N2)",
    bound: shorterLength,
  });
}

export function pairwiseWork(source?: Source): ClauseDraft {
  return { ...linearWork((call) => lengthOf(call, 0) + lengthOf(call, 1)), source };
}
