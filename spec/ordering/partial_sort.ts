import { lengthOf } from "../call";
import {
  arranges,
  expectSorted,
  expectSplit,
  hasUnequalElements,
  permutation,
  splitsUnequalElements,
} from "../clauses/arrangement";
import { comparisons } from "../clauses/cost";
import { returnsItsRange } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { withMiddle } from "../inputs";
import { log2 } from "../sequences";
import { boostRange } from "../sources";
import { SELECTION_FACTOR, SORTING } from "./sorting";

export default defineAlgorithm({
  name: "partial_sort",
  source: boostRange("partial_sort", "mutating"),
  ...SORTING,
  scalars: ["middle"],
  extras: ["adversary", "robust"],
  mayBeQuadratic: true,
  derive: withMiddle,
  trials: {
    splits: true,
    seams: ["swap", "low"],
    typical: { ranges: [[5, 1, 4, 2, 3]], middle: 2 },
    longest: 150_000,
  },
  clauses: [
    arranges(
      "smallest",
      "The smallest elements come before middle",
      (values, call) => expectSplit(values, call, call.middle as number),
      splitsUnequalElements,
    ),
    arranges(
      "sorted_prefix",
      "The elements before middle are sorted",
      (values, call) => expectSorted(values, call, call.middle),
      (call) => (call.middle as number) > 1 && hasUnequalElements(call),
    ),
    permutation(),
    returnsItsRange(),
    comparisons({
      rule: "About N log M comparisons are made",
      // "Approximately" is no worst-case promise, so inputs built to defeat a pivot are left out.
      scope: "named",
      formula: `N max(${SELECTION_FACTOR}, 4 (1 + log2 M))`,
      bound: (call) =>
        lengthOf(call) * Math.max(SELECTION_FACTOR, 4 * (1 + log2(call.middle as number))),
    }),
  ],
});
