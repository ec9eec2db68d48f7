import { lengthOf } from "../call";
import { argumentOrder, earlyExit } from "../clauses/examination";
import { matchingPrefix, pairwiseCosts } from "../clauses/pairwise";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { pairs } from "../inputs";
import { ANY_RELATION, reads } from "../signatures";
import { boostAlgorithm, iso } from "../sources";

export default defineAlgorithm({
  name: "equal_prefix",
  family: "inspecting",
  source: boostAlgorithm("equal"),
  ranges: [reads("a", "input"), reads("b", "input")],
  predicates: ANY_RELATION,
  result: "boolean",
  derive: pairs,
  precondition: (call) =>
    lengthOf(call, 1) < lengthOf(call, 0)
      ? "the second range must be at least as long as the first"
      : undefined,
  clauses: [
    returns(
      "result",
      "The result says whether the second range starts with the first",
      (call) => matchingPrefix(call) === lengthOf(call),
    ),
    { ...argumentOrder(), source: iso("alg.equal") },
    earlyExit(),
    ...pairwiseCosts(iso("alg.equal")),
  ],
});
