import type { Deriver } from "../algorithm";
import { elementsOf, firstIdOf, hasInput, lengthOf, type Call, type Value } from "../call";
import { broken, HOLDS, type ClauseDraft } from "../clause";
import { AFTER_UNOBSERVED, firstSurplus, valuesAfter } from "../clauses/arrangement";
import type { Placement } from "../clauses/arrangement";
import { comparisons, linearWork } from "../clauses/cost";
import { restUntouched, targetCanHold } from "../clauses/output";
import { returns } from "../clauses/results";
import { stable, tiedInOrder } from "../clauses/stability";
import { defineAlgorithm } from "../define";
import { cuts } from "../inputs";
import { orderOf } from "../predicates";
import { isSorted, sameValues, sorted, sortedIndexes } from "../sequences";
import { showDifference } from "../show";
import { ORDERS, reads, target } from "../signatures";
import { boostRange, iso } from "../sources";

const TARGET = 2;
const total = (call: Call): number => lengthOf(call, 0) + lengthOf(call, 1);
const both = (call: Call): Value[] => elementsOf(call, 0).concat(elementsOf(call, 1));

function stableMerge(call: Call): Placement {
  const [firstA, firstB, split] = [firstIdOf(call, 0), firstIdOf(call, 1), lengthOf(call, 0)];
  const ids = sortedIndexes(both(call), orderOf(call)).map((index) =>
    index < split ? firstA + index : firstB + index - split,
  );
  return { range: TARGET, offset: 0, ids };
}

const merged: ClauseDraft = {
  name: "merged",
  rule: "The target receives the elements of both ranges, sorted",
  atStake: hasInput,
  check: (call, seen) => {
    const output = valuesAfter(call, seen, TARGET)?.slice(0, total(call));
    if (output === undefined) return AFTER_UNOBSERVED;
    const [inputs, less] = [both(call), orderOf(call)];
    if (sameValues(inputs, output) && isSorted(output as Value[], less)) return HOLDS;
    const expected = sorted(inputs, less);
    const wrong = expected.findIndex((value, at) => {
      const found = output[at] as Value;
      return typeof found !== typeof value || less(found, value) || less(value, found);
    });
    const [wanted, actual] = showDifference(
      expected,
      output,
      wrong < 0 ? firstSurplus(output, inputs) : wrong,
    );
    return broken(`${wanted} in target`, actual);
  },
};

const sortedHalves: Deriver = (values, workshop) =>
  cuts(values.length, workshop).map((cut) => ({
    ranges: [values.slice(0, cut), values.slice(cut)].map((half) => sorted(half, workshop.less)),
  }));

export default defineAlgorithm({
  name: "merge",
  family: "ordering",
  source: boostRange("merge", "mutating"),
  ranges: [
    { ...reads("a", "input"), sorted: true },
    { ...reads("b", "input"), sorted: true },
    target("output"),
  ],
  predicates: ORDERS,
  result: "position",
  resultRanges: [TARGET],
  derive: sortedHalves,
  precondition: targetCanHold(total),
  trials: {
    splits: true,
    seams: ["tie", "wrap", "step"],
    typical: {
      ranges: [
        [1, 3, 3],
        [2, 3, 4],
      ],
    },
    telling: "organ-pipe",
  },
  clauses: [
    merged,
    {
      ...stable({
        rule: "Ties keep their order, those of the first range first",
        placement: stableMerge,
        areTied: tiedInOrder,
        given: [merged],
      }),
      source: iso("alg.merge"),
    },
    returns("position", "The result is the end of the output", total),
    restUntouched((call) => [0, total(call)]),
    comparisons({
      rule: "At most N1 + N2 - 1 comparisons are made",
      formula: "N1 + N2 - 1",
      bound: (call) => Math.max(total(call) - 1, 0),
    }),
    linearWork(total),
  ],
});
