import { elementsOf, lengthOf } from "../call";
import { permutation, sortsRange } from "../clauses/arrangement";
import { sortsStably } from "../clauses/stability";
import { comparisons } from "../clauses/cost";
import { returnsItsRange } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { orderOf } from "../predicates";
import { isSorted, log2 } from "../sequences";
import { boostRange, iso } from "../sources";
import { SORTING } from "./sorting";

export default defineAlgorithm({
  name: "stable_sort",
  source: boostRange("stable_sort", "mutating"),
  ...SORTING,
  extras: ["lowMemory", "adversary", "robust"],
  derive: asGiven,
  trials: { seams: ["swap", "low"], typical: { ranges: [[3, 1, 4, 1, 2]] }, longest: 150_000 },
  clauses: [
    sortsRange(),
    sortsStably(),
    permutation(),
    returnsItsRange(),
    comparisons({
      rule: "O(N log² N) comparisons are made, even in the worst case",
      asymptotic: true,
      formula: "2 N (log2 N)² + 16",
      bound: (call) => 2 * lengthOf(call) * log2(lengthOf(call)) ** 2 + 16,
    }),
    comparisons({
      name: "buffered_comparisons",
      rule: "With spare memory, about N log N comparisons are made",
      source: iso("stable.sort"),
      scope: "named",
      asymptotic: true,
      formula: "3 N log2 N + 16",
      bound: (call) => 3 * lengthOf(call) * log2(lengthOf(call)) + 16,
      applies: (call) => call.memory === "spare",
    }),
    comparisons({
      name: "best_case",
      rule: "At best, the number of comparisons is linear",
      unpromised: "sorted input is not linear, and the source does not say which input is",
      scope: "named",
      asymptotic: true,
      formula: "4 N",
      bound: (call) => 4 * lengthOf(call),
      applies: (call) => isSorted(elementsOf(call), orderOf(call)),
    }),
  ],
});
