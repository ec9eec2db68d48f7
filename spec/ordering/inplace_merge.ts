import type { Deriver } from "../algorithm";
import { elementsOf, lengthOf } from "../call";
import { permutation, sortsRange } from "../clauses/arrangement";
import { sortsStably } from "../clauses/stability";
import { comparisons, linearithmicWork } from "../clauses/cost";
import { returnsItsRange } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { cuts } from "../inputs";
import { orderOf } from "../predicates";
import { firstDescent, log2, sorted } from "../sequences";
import { rearranges } from "../signatures";
import { boostRange, iso } from "../sources";
import { SORTING } from "./sorting";

const twoSortedRuns: Deriver = (values, workshop) =>
  cuts(values.length, workshop).map((middle) => {
    const first = sorted(values.slice(0, middle), workshop.less);
    return { ranges: [first.concat(sorted(values.slice(middle), workshop.less))], middle };
  });

export default defineAlgorithm({
  name: "inplace_merge",
  source: boostRange("inplace_merge", "mutating"),
  ...SORTING,
  ranges: [rearranges("bidirectional")],
  scalars: ["middle"],
  extras: ["lowMemory"],
  derive: twoSortedRuns,
  precondition: (call) => {
    const [values, less, middle] = [elementsOf(call), orderOf(call), call.middle as number];
    const valid =
      firstDescent(values, less, 0, middle) === middle &&
      firstDescent(values, less, middle) === values.length;
    return valid ? undefined : "the elements on each side of middle must be sorted";
  },
  trials: {
    splits: true,
    seams: ["tie", "wrap", "step"],
    typical: { ranges: [[1, 3, 5, 2, 3]], middle: 3 },
    takes: "two sorted runs",
    telling: "organ-pipe",
  },
  clauses: [
    sortsRange(),
    { ...sortsStably(), source: iso("alg.merge") },
    permutation(),
    returnsItsRange(),
    comparisons({
      rule: "O(N log N) comparisons are made, even in the worst case",
      asymptotic: true,
      formula: "4 N log2 N + 16",
      bound: (call) => 4 * lengthOf(call) * log2(lengthOf(call)) + 16,
    }),
    comparisons({
      name: "buffered_comparisons",
      rule: "With spare memory, at most N - 1 comparisons are made",
      source: iso("alg.merge"),
      scope: "named",
      formula: "N - 1",
      bound: (call) => Math.max(lengthOf(call) - 1, 0),
      applies: (call) => call.memory === "spare",
    }),
    linearithmicWork(),
  ],
});
