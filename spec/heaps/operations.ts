import type { Algorithm, AlgorithmDraft, Deriver } from "../algorithm";
import { elementsOf, lengthOf } from "../call";
import { broken, HOLDS, type ClauseDraft } from "../clause";
import {
  arranges,
  hasUnequalElements,
  permutation,
  places,
  placing,
  sortsRange,
} from "../clauses/arrangement";
import { comparisons, linearWork, work, WORK_PER_ELEMENT } from "../clauses/cost";
import { returnsItsRange } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { SORTING } from "../ordering/sorting";
import { orderOf } from "../predicates";
import { log2, replaced, sorted } from "../sequences";
import { showList, showValue } from "../show";
import { boostRange, iso } from "../sources";
import { heapEnd, heapOf, parentOf } from "./heap";

/** A clause that the range, but for `spare` elements at its end, ends up a heap. */
function leavesHeap(rule: string, spare = 0): ClauseDraft {
  return arranges(
    "heap",
    rule,
    (values, call) => {
      const end = values.length - spare;
      const child = heapEnd(values, orderOf(call), end);
      if (child === end) return HOLDS;
      const [below, above] = [child, parentOf(child)].map(
        (at) => `${showValue(values[at])} at position ${at}`,
      );
      return broken(
        `a heap of ${end} elements`,
        `${showList(values, child)}, with ${below} under ${above}`,
      );
    },
    (call) => lengthOf(call) > spare + 1 && hasUnequalElements(call),
  );
}

/** The precondition that the range, but for `spare` elements at its end, is a heap. */
function needsHeap(spare: number, least: number): AlgorithmDraft["precondition"] {
  return (call) => {
    if (lengthOf(call) < least) return "the range must not be empty";
    const end = lengthOf(call) - spare;
    if (heapEnd(elementsOf(call), orderOf(call), end) === end) return undefined;
    return `the range${spare ? ", but for its last element," : ""} must be a heap`;
  };
}

const heaps: Deriver = (values, { less }) => [
  { ranges: [heapOf(values, less)] },
  { ranges: [sorted(values, less).toReversed()] },
];

/** Heaps with a last element that rises to the top, or as it happens, or just to a tie. */
const heapsAndOneMore: Deriver = (values, { less, neighbours, below }) => {
  if (values.length === 0) return [];
  const [heap, last] = [heapOf(values, less), values.length - 1];
  const greatest = neighbours(heap[0]).find((value) => less(heap[0], value)) ?? heap[0];
  const ancestor = ((last + 1) >> below(Math.floor(log2(last + 1)) + 1)) - 1;
  return [
    replaced(heap, last, greatest),
    heapOf(values.slice(0, last), less).concat(values[last]),
    replaced(heap, last, heap[ancestor]),
  ].map((range) => ({ ranges: [range] }));
};

function atMost(formula: string, bound: (n: number) => number, sublinear = false): ClauseDraft {
  const rule = `At most ${formula} comparisons are made`;
  return comparisons({ rule, formula, sublinear, bound: (call) => bound(lengthOf(call)) });
}

/** A parent and its two children may be read, each twice, before a comparison or a move. */
const honestRow = (): number => 6;

function alongOnePath(name: string): ClauseDraft {
  return work({
    rule: "The work is that of one path between the top and a leaf",
    source: boostRange(name, "heap"),
    formula: `${WORK_PER_ELEMENT} (log2 N + 2)`,
    // It takes a walk to find where a sentinel lies.
    bound: (call) =>
      WORK_PER_ELEMENT * ((call.sentinel ? lengthOf(call) : log2(lengthOf(call))) + 2),
    honestRow,
  });
}

function heapOperation(
  draft: Pick<AlgorithmDraft, "name" | "derive" | "precondition" | "trials" | "clauses">,
): Algorithm {
  const range = { ...returnsItsRange(), source: boostRange(draft.name, "heap") };
  return defineAlgorithm({
    ...SORTING,
    ...draft,
    family: "heaps",
    source: iso(draft.name.replace("_", ".")),
    clauses: [...draft.clauses, permutation(), range],
  });
}

const A_HEAP = { ranges: [[9, 5, 8, 1, 4, 7]] };

export default [
  heapOperation({
    name: "make_heap",
    derive: asGiven,
    trials: { seams: ["high", "low"], typical: { ranges: [[3, 1, 4, 1, 5]] } },
    clauses: [
      leavesHeap("The range ends up a heap"),
      atMost("3 N", (n) => 3 * n),
      {
        ...linearWork(lengthOf, honestRow),
        rule: "A heap is built with linear work",
        source: boostRange("make_heap", "heap"),
      },
    ],
  }),
  heapOperation({
    name: "push_heap",
    derive: heapsAndOneMore,
    precondition: needsHeap(1, 1),
    trials: { seams: ["step"], typical: { ranges: [[8, 5, 7, 1, 4, 9]] } },
    clauses: [
      leavesHeap("The last element joins the heap"),
      atMost("log2 N", log2, true),
      alongOnePath("push_heap"),
    ],
  }),
  heapOperation({
    name: "pop_heap",
    derive: heaps,
    precondition: needsHeap(0, 1),
    trials: { seams: ["step"], typical: A_HEAP },
    clauses: [
      places("top", "The first element goes to the end", (call) =>
        placing(call, [0], 0, lengthOf(call) - 1),
      ),
      leavesHeap("The other elements form a heap", 1),
      atMost("2 log2 N", (n) => 2 * log2(n), true),
      alongOnePath("pop_heap"),
    ],
  }),
  heapOperation({
    name: "sort_heap",
    derive: heaps,
    precondition: needsHeap(0, 0),
    trials: { seams: ["step", "tie"], typical: A_HEAP, longest: 2 ** 17 },
    clauses: [sortsRange(), atMost("2 N log2 N", (n) => 2 * n * log2(n))],
  }),
];
