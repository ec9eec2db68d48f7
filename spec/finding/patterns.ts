import type { AlgorithmDraft, Deriver, Input, Trials } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { comparisons, work } from "../clauses/cost";
import { rangeReturn } from "../clauses/range_returns";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { equalityOf } from "../predicates";
import search, { withPatterns } from "../searching/search";
import { ANY_RELATION, reads } from "../signatures";
import { boostRange, iso } from "../sources";
import { NO_COST_STATED } from "./find";

const PAGE = boostRange("find_end", "non_mutating");

/** Whether the second range occurs in the first at a position, where it must have room. */
export function occurrenceTest(call: Call): (from: number) => boolean {
  const [text, pattern, equals] = [elementsOf(call, 0), elementsOf(call, 1), equalityOf(call)];
  return (from) => pattern.every((wanted, at) => equals(text[from + at], wanted));
}

/** It is negative if there is none. */
function lastOccurrence(call: Call): number {
  const occursAt = occurrenceTest(call);
  let from = lengthOf(call, 0) - lengthOf(call, 1);
  while (from >= 0 && !occursAt(from)) from--;
  return from;
}

function found(call: Call): number {
  const at = lastOccurrence(call);
  return at < 0 ? lengthOf(call) : at;
}

export function productCosts(source?: Source): [comparisons: ClauseDraft, work: ClauseDraft] {
  return [
    comparisons({
      rule: "At most N1 × N2 comparisons are made",
      source,
      formula: "N1 N2",
      bound: (call) => lengthOf(call, 0) * lengthOf(call, 1),
    }),
    work({
      rule: "The work is at worst the product of the lengths",
      source,
      honestRow: (call) => 2 * lengthOf(call, 0) * (lengthOf(call, 1) + 1),
      formula: "12 (N1 + 2) (N2 + 2)",
      bound: (call) => 12 * (lengthOf(call, 0) + 2) * (lengthOf(call, 1) + 2),
    }),
  ];
}

export const mirrored = ({ ranges }: Input): Input => ({
  ranges: ranges.map((values): Value[] => values.toReversed()),
});

/** A search from the back goes furthest where one from the front stops soonest. */
const withEarlyPatterns: Deriver = (text, workshop) =>
  workshop.focus === undefined
    ? withPatterns(text.toReversed(), workshop).map(mirrored)
    : withPatterns(text, workshop);

/** The pattern behind its near miss, and then the near miss alone. */
const nearMisses = search.trials.twins as NonNullable<Trials["twins"]>;

const SIGNATURE: Pick<AlgorithmDraft, "family" | "ranges" | "predicates"> = {
  family: "finding",
  ranges: [reads("a", "forward"), reads("b", "forward")],
  predicates: ANY_RELATION,
};

const findEnd = defineAlgorithm({
  name: "find_end",
  source: iso("alg.find.end"),
  ...SIGNATURE,
  result: "position",
  derive: withEarlyPatterns,
  trials: {
    ...search.trials,
    twins: (...given) => {
      const [behind, alone] = nearMisses(...given);
      return [mirrored(behind), alone];
    },
  },
  clauses: [
    returns("result", "The result is the start of the last occurrence, or else the end", (call) =>
      lengthOf(call, 1) === 0 ? undefined : found(call),
    ),
    returns(
      "empty_pattern",
      "An empty pattern gives the end",
      (call) => (lengthOf(call, 1) === 0 ? lengthOf(call) : undefined),
      { scope: "named" },
    ),
    rangeReturn(found, PAGE),
    ...productCosts(PAGE),
    comparisons({
      name: "fitting_comparisons",
      rule: "The comparisons are no more than the places where the pattern fits can need",
      scope: "named",
      formula: "N2 (N1 - N2 + 1)",
      bound: (call) => lengthOf(call, 1) * (lengthOf(call, 0) - lengthOf(call, 1) + 1),
      order: (call) => lengthOf(call, 0) * lengthOf(call, 1),
      applies: (call) => lengthOf(call, 1) <= lengthOf(call, 0),
    }),
    comparisons({
      name: "average_comparisons",
      rule: "In a random text that can be walked backwards, the comparisons are linear on average",
      source: PAGE,
      scope: "named",
      average: true,
      formula: "8 (N1 + N2)",
      bound: (call) => 8 * (lengthOf(call, 0) + lengthOf(call, 1)),
    }),
  ],
});

const containsSubrange = defineAlgorithm({
  name: "contains_subrange",
  source: iso("alg.contains"),
  ...SIGNATURE,
  result: "boolean",
  derive: withPatterns,
  trials: { ...search.trials, twins: (...given) => nearMisses(...given).toReversed() },
  clauses: [
    returns("result", "The result is whether the pattern occurs in the range", (call) =>
      lengthOf(call, 1) === 0 ? undefined : lastOccurrence(call) >= 0,
    ),
    returns(
      "empty_pattern",
      "Every range contains the empty pattern",
      (call) => (lengthOf(call, 1) === 0 ? true : undefined),
      { scope: "named" },
    ),
    ...productCosts().map((clause) => ({ ...clause, unpromised: NO_COST_STATED })),
  ],
});

export default [findEnd, containsSubrange];
