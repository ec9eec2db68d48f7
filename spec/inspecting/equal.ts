import { lengthOf } from "../call";
import { argumentOrder, earlyExit } from "../clauses/examination";
import { lengthShortcut, matchingPrefix, pairwiseCosts, sameLength } from "../clauses/pairwise";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { pairs } from "../inputs";
import { ANY_RELATION, reads } from "../signatures";
import { boostAlgorithm, boostRange, iso } from "../sources";

const RANGE_PAGE = boostRange("equal", "non_mutating");

export default defineAlgorithm({
  name: "equal",
  family: "inspecting",
  source: boostAlgorithm("equal"),
  ranges: [reads("a", "input"), reads("b", "input")],
  predicates: ANY_RELATION,
  result: "boolean",
  derive: pairs,
  clauses: [
    returns("result", "Ranges of one length are equal when every pair matches", (call) =>
      sameLength(call) ? matchingPrefix(call) === lengthOf(call) : undefined,
    ),
    returns("length", "Ranges of different lengths are never equal", (call) =>
      sameLength(call) ? undefined : false,
    ),
    returns(
      "empty",
      "Two empty ranges are equal under any predicate",
      (call) => (sameLength(call) && lengthOf(call) === 0 ? true : undefined),
      { scope: "named" },
    ),
    { ...argumentOrder(), source: RANGE_PAGE },
    earlyExit(),
    lengthShortcut(iso("alg.equal")),
    ...pairwiseCosts(RANGE_PAGE),
  ],
});
