import type { Algorithm, Deriver, Input } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import { returns } from "../clauses/results";
import { linearPass } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { deferred, places, wholeAndSpoilt } from "../inputs";
import { comparesNeighboursOnce, SORTEDNESS_PAGE } from "../inspecting/is_sorted_until";
import { orderOf } from "../predicates";
import { firstDescent, isSorted, replaced, sorted, type Less } from "../sequences";
import { ORDERS, reads } from "../signatures";
import { iso } from "../sources";

const LINEAR = "The check takes linear work";
const RANGES = [reads("range", "forward")];

/** The sequence in order, and with one pair of neighbours exchanged or made equal. */
function nearlyInOrder(order?: Less, isStrict = false): Deriver {
  return (values, workshop) => {
    const less = order ?? workshop.less;
    const inOrder = sorted(values, less);
    const whole = isStrict
      ? inOrder.filter((value, at) => at === 0 || less(inOrder[at - 1], value))
      : inOrder;
    const spoilt = places(whole.length, workshop).flatMap((place): Input[] => {
      const at = Math.max(place, 1);
      if (at === whole.length) return [];
      const withPair = (first: Value): Input =>
        deferred(() => [replaced(whole, at, whole[at - 1]).fill(first, at - 1, at)]);
      const [tied, exchanged] = [withPair(whole[at - 1]), withPair(whole[at])];
      return workshop.below(3) === 0 ? [tied, exchanged] : [exchanged, tied];
    });
    return [...wholeAndSpoilt<Input>({ ranges: [whole] }, spoilt, workshop), { ranges: [values] }];
  };
}

const isSortedByOrder = defineAlgorithm({
  name: "is_sorted",
  family: "asking",
  source: iso("is.sorted"),
  ranges: RANGES,
  predicates: ORDERS,
  result: "boolean",
  derive: nearlyInOrder(),
  trials: { typical: { ranges: [[1, 2, 2, 1, 3]] } },
  clauses: [
    returns("result", "The result is whether no element is less than the one before", (call) =>
      isSorted(elementsOf(call), orderOf(call)),
    ),
    comparesNeighboursOnce(),
    linearPass(LINEAR),
  ],
});

function monotone(name: string, relation: string, order: Less, isStrict: boolean): Algorithm {
  const breaks: Less = isStrict ? (later, earlier) => !order(earlier, later) : order;
  const stop = (call: Call): number => firstDescent(elementsOf(call), breaks);
  return defineAlgorithm({
    name,
    family: "asking",
    source: SORTEDNESS_PAGE,
    ranges: RANGES,
    classic: true,
    result: "boolean",
    derive: nearlyInOrder(order, isStrict),
    trials: { typical: { ranges: [sorted([1, 2, 3, 4], order)] } },
    clauses: [
      returns(
        "result",
        `The result is whether each element is ${relation} the one before`,
        (call) => stop(call) === lengthOf(call),
      ),
      comparesNeighboursOnce(),
      linearPass(LINEAR, undefined, (call) => 2 * stop(call)),
    ],
  });
}

const rising: Less = (x, y) => x < y;
const falling: Less = (x, y) => x > y;

export default [
  isSortedByOrder,
  monotone("is_increasing", "at least", rising, false),
  monotone("is_decreasing", "at most", falling, false),
  monotone("is_strictly_increasing", "greater than", rising, true),
  monotone("is_strictly_decreasing", "less than", falling, true),
];
