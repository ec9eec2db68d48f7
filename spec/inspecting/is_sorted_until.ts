import type { Deriver } from "../algorithm";
import { elementsOf, lengthOf } from "../call";
import type { ClauseDraft } from "../clause";
import { linearWork } from "../clauses/cost";
import { returns } from "../clauses/results";
import { comparisonsOrReads } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { places, wholeAndSpoilt } from "../inputs";
import { orderOf } from "../predicates";
import { firstDescent, replaced, sorted } from "../sequences";
import { ORDERS, reads } from "../signatures";
import { boostPage, iso } from "../sources";

const nearlySorted: Deriver = (values, workshop) => {
  const whole = sorted(values, workshop.less);
  const indexes = places(values.length, workshop);
  // The descent is as small as can be, so that only that one pair shows it, and no coarser type.
  const spoiled = indexes.map((index) => {
    const lower = whole.findLast(
      (value, at) => at < index && workshop.less(value, whole[index - 1]),
    );
    return workshop.focus === undefined || index < 1
      ? replaced(whole, index, lower ?? whole[0])
      : replaced(replaced(whole, index, whole[index - 1]), index - 1, whole[index]);
  });
  // A second descent close behind shows whether the first is the one reported.
  if (workshop.focus === undefined && values.length > 8)
    spoiled.splice(
      1,
      0,
      replaced(spoiled[0], Math.min(indexes[0] + 3, values.length - 1), whole[0]),
    );
  return [...wholeAndSpoilt(whole, spoiled, workshop), values].map((range) => ({
    ranges: [range],
  }));
};

export const SORTEDNESS_PAGE = boostPage("is_sorted", "ordered-hpp");

export function comparesNeighboursOnce(): ClauseDraft {
  return comparisonsOrReads(
    {
      rule: "At most N - 1 comparisons are made",
      source: SORTEDNESS_PAGE,
      formula: "N - 1",
      bound: (call) => Math.max(lengthOf(call) - 1, 0),
    },
    2,
  );
}

export default defineAlgorithm({
  name: "is_sorted_until",
  family: "inspecting",
  source: iso("is.sorted"),
  ranges: [reads("range", "forward")],
  predicates: ORDERS,
  result: "position",
  derive: nearlySorted,
  trials: { typical: { ranges: [[1, 2, 2, 1, 3]] }, telling: "descending" },
  clauses: [
    returns("result", "The result is the end of the longest sorted prefix", (call) =>
      firstDescent(elementsOf(call), orderOf(call)),
    ),
    comparesNeighboursOnce(),
    linearWork(lengthOf),
  ],
});
