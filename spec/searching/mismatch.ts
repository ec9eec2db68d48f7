import { argumentOrder, earlyExit } from "../clauses/examination";
import {
  matchingPrefix,
  pairwiseComparisons,
  pairwiseWork,
  shorterLength,
} from "../clauses/pairwise";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { pairs, twinPairs } from "../inputs";
import { ANY_RELATION, reads } from "../signatures";
import { boostPage, boostRange, iso } from "../sources";

export default defineAlgorithm({
  name: "mismatch",
  family: "searching",
  source: iso("alg.mismatch"),
  ranges: [reads("a", "input"), reads("b", "input")],
  predicates: ANY_RELATION,
  result: "positions",
  resultRanges: [0, 1],
  derive: pairs,
  trials: {
    twins: twinPairs,
    typical: {
      ranges: [
        [1, 2, 3, 4],
        [1, 2, 9, 4],
      ],
    },
  },
  clauses: [
    returns("result", "The result is the first pair that does not match", (call) => {
      const at = matchingPrefix(call);
      return at < shorterLength(call) ? [at, at] : undefined;
    }),
    returns("no_mismatch", "With no such pair, both stop where the shorter range ends", (call) => {
      const at = matchingPrefix(call);
      return at === shorterLength(call) ? [at, at] : undefined;
    }),
    argumentOrder(),
    { ...earlyExit(shorterLength), source: boostPage("mismatch") },
    pairwiseComparisons(),
    pairwiseWork(boostRange("mismatch", "non_mutating")),
  ],
});
