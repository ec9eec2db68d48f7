import { lengthOf } from "../call";
import { broken, HOLDS, MOOT } from "../clause";
import { arranges, expectSplit, permutation, splitsUnequalElements } from "../clauses/arrangement";
import { comparisons } from "../clauses/cost";
import { growsLinearly } from "../clauses/growth";
import { returnsItsRange } from "../clauses/range_returns";
import { SELECTION_FACTOR } from "../clauses/selection";
import { defineAlgorithm } from "../define";
import { withMiddle } from "../inputs";
import { orderOf } from "../predicates";
import { sorted } from "../sequences";
import { showList, showValue } from "../show";
import { boostRange, iso } from "../sources";
import { SORTING } from "./sorting";

export default defineAlgorithm({
  name: "nth_element",
  source: boostRange("nth_element", "mutating"),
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
    arranges("nth", "The element at middle is one that sorting would put there", (values, call) => {
      const [nth, less] = [call.middle as number, orderOf(call)];
      if (nth === values.length) return MOOT;
      let [below, above] = [0, 0];
      for (const value of values) {
        if (less(value, values[nth])) below++;
        else if (less(values[nth], value)) above++;
      }
      if (below <= nth && nth < values.length - above) return HOLDS;
      return broken(
        `${showValue(sorted(values, less)[nth])} at position ${nth}`,
        showList(values, nth),
      );
    }),
    {
      ...arranges(
        "split",
        "No element from middle on is less than one before it",
        (values, call) => expectSplit(values, call, call.middle as number),
        splitsUnequalElements,
      ),
      source: iso("alg.nth.element"),
    },
    permutation(),
    returnsItsRange(),
    comparisons({
      rule: "The number of comparisons is linear on average",
      scope: "named",
      average: true,
      formula: `${SELECTION_FACTOR} N`,
      bound: (call) => SELECTION_FACTOR * lengthOf(call),
    }),
    growsLinearly(),
  ],
});
