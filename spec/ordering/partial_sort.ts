import {
  arranges,
  expectSorted,
  expectSplit,
  hasUnequalElements,
  permutation,
  splitsUnequalElements,
} from "../clauses/arrangement";
import { returnsItsRange } from "../clauses/range_returns";
import { partialSortCosts } from "../clauses/selection";
import { defineAlgorithm } from "../define";
import { withMiddle } from "../inputs";
import { boostRange } from "../sources";
import { SORTING } from "./sorting";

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
    ...partialSortCosts((call) => call.middle as number),
  ],
});
