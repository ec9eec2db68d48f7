import type { AlgorithmDraft, Deriver } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import { broken, HOLDS, type ClauseDraft } from "../clause";
import {
  arranges,
  expectSorted,
  expectSplit,
  hasUnequalElements,
  permutation,
} from "../clauses/arrangement";
import { rearrangingOperations } from "../clauses/cost";
import { defineAlgorithm } from "../define";
import { cuts } from "../inputs";
import { orderOf } from "../predicates";
import { sorted } from "../sequences";
import { showList } from "../show";
import { ORDERS, rearranges } from "../signatures";
import { boostComments } from "../sources";

function boundsOf({ middle = 0, count = 0 }: Call): [from: number, to: number] {
  return [middle, middle + count];
}

const sortedPart = (call: Call): readonly Value[] =>
  sorted(elementsOf(call), orderOf(call)).slice(...boundsOf(call));

/** Whether there is a subrange, and something outside it that could take the place of a member. */
const leavesSomeOut = (call: Call): boolean =>
  call.count !== 0 && call.count !== lengthOf(call) && hasUnequalElements(call);

const gathered = arranges(
  "gathered",
  "The subrange holds the elements that sorting the whole would put there",
  (values, call) => {
    const [[from, to], less, expected] = [boundsOf(call), orderOf(call), sortedPart(call)];
    const found = values.slice(from, to);
    const areTied = (x: Value, at: number): boolean =>
      !less(x, expected[at]) && !less(expected[at], x);
    const ranked = sorted(found, less);
    const wrong = ranked.findIndex((x, at) => !areTied(x, at));
    if (wrong < 0) return HOLDS;
    return broken(
      `the elements ${showList(expected, wrong)} in [${from}, ${to})`,
      showList(found, found.indexOf(ranked[wrong])),
    );
  },
  leavesSomeOut,
);

const inOrder = arranges(
  "sorted",
  "The subrange ends up sorted",
  (values, call) => expectSorted(values.slice(...boundsOf(call)), call),
  (call) => {
    const part = sortedPart(call);
    return part.length > 1 && orderOf(call)(part[0], part[part.length - 1]);
  },
);

const sides: ClauseDraft = {
  ...arranges(
    "sides",
    "The smaller elements lie before the subrange, and the greater ones after it",
    (values, call) => {
      if (call.count === 0) return HOLDS;
      const verdicts = boundsOf(call).map((cut) => expectSplit(values, call, cut));
      return verdicts.find(({ status }) => status === "broken") ?? HOLDS;
    },
    leavesSomeOut,
  ),
  unpromised: "the other elements are not on their own sides, which no source promises",
};

const withSubrange: Deriver = (values, workshop) =>
  cuts(values.length, workshop).flatMap((middle) => {
    const room = values.length - middle;
    const counts = new Set([Math.min(1 + workshop.below(room + 1), room), Math.min(2, room), room]);
    return [...counts].map((count) => ({ ranges: [values], middle, count }));
  });

const SUBRANGE = {
  family: "rearranging",
  source: boostComments("sort_subrange"),
  ranges: [rearranges("random-access")],
  scalars: ["middle", "count"],
  predicates: ORDERS,
  classic: true,
  result: "ignored",
  derive: withSubrange,
  precondition: (call) =>
    boundsOf(call)[1] > lengthOf(call) ? "the subrange must lie within the range" : undefined,
  mayBeQuadratic: true,
  operations: (call) => 2 * rearrangingOperations(lengthOf(call)),
  trials: {
    splits: true,
    seams: ["swap", "low"],
    typical: { ranges: [[5, 1, 6, 4, 2, 3]], middle: 1, count: 3 },
    longest: 2 ** 14,
  },
} as const satisfies Partial<AlgorithmDraft>;

export default [
  { ...SUBRANGE, name: "sort_subrange", clauses: [gathered, inOrder, sides, permutation()] },
  { ...SUBRANGE, name: "partition_subrange", clauses: [gathered, sides, permutation()] },
].map(defineAlgorithm);
