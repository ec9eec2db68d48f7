import type { Deriver } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import { comparisons, work } from "../clauses/cost";
import { lengthShortcut, matchingPrefix, sameLength } from "../clauses/pairwise";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { changedAt } from "../inputs";
import { predicateNamed } from "../predicates";
import { replaced } from "../sequences";
import { shuffled } from "../shapes";
import { EQUIVALENCES, reads } from "../signatures";
import { iso } from "../sources";

const STANDARD = iso("alg.is.permutation");
/** Quadratic work on the longest near misses would take hours: such a call is stopped, and goes unjudged. */
const MOST_OPERATIONS = 2 ** 24;
/** Up to this many elements in all, a call is waited for until it is known to be endless. */
const LONGEST_WAITED_FOR = 4200;

const quadratic = (call: Call): number => 8 * (lengthOf(call, 0) + lengthOf(call, 1) + 2) ** 2;

function sameClasses(call: Call): boolean {
  const { recipe, sortKey } = predicateNamed(call.predicate ?? "equal");
  if (recipe.relation === "always") return true;
  const surplus = new Map<Value, number>();
  const count = (value: Value, change: number): unknown =>
    surplus.set(sortKey(value), (surplus.get(sortKey(value)) ?? 0) + change);
  for (const value of elementsOf(call, 0)) count(value, 1);
  for (const value of elementsOf(call, 1)) count(value, -1);
  return [...surplus.values()].every((difference) => difference === 0);
}

const rearranged: Deriver = (values, workshop) => {
  if (values.length === 0) return [{ ranges: [values, values] }];
  const mixed = shuffled(values, workshop.below);
  const somewhere = (): number => workshop.below(values.length);
  if (workshop.focus !== undefined)
    return [changedAt(mixed, workshop.focus, workshop), mixed].map((other) => ({
      ranges: [values, other],
    }));
  const others = [
    mixed,
    changedAt(mixed, somewhere(), workshop),
    values,
    values.slice(1),
    replaced(mixed, somewhere(), mixed[somewhere()]),
  ];
  return others.map((other) => ({ ranges: [values, other] }));
};

export default defineAlgorithm({
  name: "is_permutation",
  family: "inspecting",
  source: STANDARD,
  ranges: [reads("a", "forward"), reads("b", "forward")],
  predicates: EQUIVALENCES,
  result: "boolean",
  derive: rearranged,
  mayBeQuadratic: true,
  operations: (call) =>
    lengthOf(call, 0) + lengthOf(call, 1) <= LONGEST_WAITED_FOR ? quadratic(call) : MOST_OPERATIONS,
  trials: {
    twins: (one, other, { below }) => [
      { ranges: [one, shuffled(other, below)] },
      { ranges: [other, one] },
      { ranges: [one, shuffled(one, below)] },
    ],
    typical: {
      ranges: [
        [1, 2, 2, 3],
        [2, 3, 1, 2],
      ],
    },
    takes: "two ranges in any order",
    longest: 130,
  },
  clauses: [
    returns("result", "The result says whether the elements can be paired off", (call) =>
      sameLength(call) ? sameClasses(call) : undefined,
    ),
    returns("length", "Ranges of different lengths are never permutations", (call) =>
      sameLength(call) ? undefined : false,
    ),
    lengthShortcut(STANDARD),
    comparisons({
      name: "equal_ranges",
      rule: "Ranges that are already equal take at most N comparisons",
      formula: "N",
      bound: lengthOf,
      applies: (call) => sameLength(call) && matchingPrefix(call) === lengthOf(call),
    }),
    work({
      rule: "The work is at worst quadratic",
      formula: "8 (N1 + N2 + 2)²",
      bound: quadratic,
    }),
  ],
});
