import type { AlgorithmDraft } from "../algorithm";
import { lengthOf } from "../call";
import { rearrangingOperations } from "../clauses/cost";
import { ORDERS, rearranges } from "../signatures";

/**
 * Comparisons an element that still count as linear in a selection. Median of medians stays under
 * it, while sorting 2^17 distinct elements takes 15.5 at the least.
 */
export const SELECTION_FACTOR = 14;

/** What the algorithms that order one range in place share. */
export const SORTING: Pick<
  AlgorithmDraft,
  "family" | "ranges" | "predicates" | "result" | "operations"
> = {
  family: "ordering",
  ranges: [rearranges("random-access")],
  predicates: ORDERS,
  result: "ignored",
  operations: (call) => rearrangingOperations(lengthOf(call)),
};
