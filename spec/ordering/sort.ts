import { lengthOf } from "../call";
import { permutation, sortsRange } from "../clauses/arrangement";
import { comparisons } from "../clauses/cost";
import { returnsItsRange } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { log2 } from "../sequences";
import { boostRange } from "../sources";
import { SORTING } from "./sorting";

export default defineAlgorithm({
  name: "sort",
  source: boostRange("sort", "mutating"),
  ...SORTING,
  extras: ["adversary", "robust"],
  derive: asGiven,
  trials: { seams: ["swap", "low"], typical: { ranges: [[3, 1, 4, 1, 2]] }, longest: 150_000 },
  clauses: [
    sortsRange(),
    permutation(),
    returnsItsRange(),
    comparisons({
      rule: "O(N log N) comparisons are made, even in the worst case",
      asymptotic: true,
      formula: "20 N log2 N + 16",
      bound: (call) => 20 * lengthOf(call) * log2(lengthOf(call)) + 16,
    }),
  ],
});
