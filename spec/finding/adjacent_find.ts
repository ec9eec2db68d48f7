import type { Deriver } from "../algorithm";
import { elementsOf, lengthOf, type Call } from "../call";
import { comparisons } from "../clauses/cost";
import { rangeReturn } from "../clauses/range_returns";
import { returns } from "../clauses/results";
import { linearPass } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { places } from "../inputs";
import { equalityOf } from "../predicates";
import { replaced } from "../sequences";
import { ANY_RELATION, reads } from "../signatures";
import { boostRange, iso } from "../sources";

const PAGE = boostRange("adjacent_find", "non_mutating");

function firstPair(call: Call): number {
  const [values, equals] = [elementsOf(call), equalityOf(call)];
  const later = values.findIndex((value, at) => at > 0 && equals(values[at - 1], value));
  return later < 0 ? values.length : later - 1;
}

/** The sequence with no equal neighbours, and then with one such pair. */
const withOnePair: Deriver = (values, workshop) => {
  if (workshop.focus !== undefined) return [{ ranges: [values] }];
  const apart = values.filter((value, at) => value !== values[at - 1]);
  const paired = places(apart.length - 1, workshop)
    .filter((at) => at >= 0 && at + 1 < apart.length)
    .map((at) => replaced(apart, at + 1, apart[at]));
  return [apart, ...paired, values].map((range) => ({ ranges: [range] }));
};

export default defineAlgorithm({
  name: "adjacent_find",
  family: "finding",
  source: iso("alg.adjacent.find"),
  ranges: [reads("range", "forward")],
  predicates: ANY_RELATION,
  result: "position",
  derive: withOnePair,
  trials: { typical: { ranges: [[1, 2, 3, 3, 4]] }, seams: ["tie"] },
  clauses: [
    returns(
      "result",
      "The result is the first element that matches the next, or else the end",
      firstPair,
    ),
    rangeReturn(firstPair, PAGE),
    comparisons({
      rule: "Each pair is compared once, up to the one that matches",
      formula: "min(result + 1, N - 1)",
      bound: (call) => Math.max(Math.min(firstPair(call) + 1, lengthOf(call) - 1), 0),
      order: lengthOf,
      exact: true,
    }),
    linearPass("The search takes linear work", PAGE),
  ],
});
