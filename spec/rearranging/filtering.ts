import { elementsOf, lengthOf, type Call } from "../call";
import type { ClauseDraft } from "../clause";
import { places, placing } from "../clauses/arrangement";
import { comparisons } from "../clauses/cost";
import { returns } from "../clauses/results";
import { equalityOf } from "../predicates";
import { indexesWhere } from "../sequences";
import { iso } from "../sources";

/** The clauses of an algorithm that keeps some elements, in order, at the start of `range`. */
export function keeps(rule: string, kept: (call: Call) => number[], range = 0): ClauseDraft[] {
  return [
    places("kept", rule, (call) => placing(call, kept(call), range)),
    returns("position", "The result is the end of the elements kept", (call) => kept(call).length),
  ];
}

export function runStarts(call: Call): number[] {
  const [values, equals] = [elementsOf(call), equalityOf(call)];
  return indexesWhere(values, (value, at) => at === 0 || !equals(values[at - 1], value));
}

export function neighbourComparisons(quantity: "Exactly" | "At most"): ClauseDraft {
  return comparisons({
    rule: `${quantity} N - 1 comparisons are made`,
    source: iso("alg.unique"),
    formula: "N - 1",
    bound: (call) => Math.max(lengthOf(call) - 1, 0),
    exact: quantity === "Exactly",
  });
}
