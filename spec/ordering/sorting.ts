import type { AlgorithmDraft } from "../algorithm";
import { lengthOf } from "../call";
import { rearrangingOperations } from "../clauses/cost";
import { ORDERS, rearranges } from "../signatures";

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
