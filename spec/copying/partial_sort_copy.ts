import type { Deriver } from "../algorithm";
import { elementsOf, firstIdOf, lengthOf, type Call, type Value } from "../call";
import { broken, HOLDS, MOOT, type ClauseDraft } from "../clause";
import { AFTER_UNOBSERVED, firstSurplus, valuesAfter } from "../clauses/arrangement";
import { rearrangingOperations } from "../clauses/cost";
import { expectEquivalent } from "../clauses/equivalence";
import { partialSortCosts } from "../clauses/selection";
import { defineAlgorithm } from "../define";
import { cuts, distinct, neighbour } from "../inputs";
import type { Observation } from "../observation";
import { orderOf } from "../predicates";
import { sameValues, sorted } from "../sequences";
import { showList } from "../show";
import { ORDERS, reads, target } from "../signatures";
import { iso } from "../sources";
import { COPYING, endsAfter, overlap, TARGET } from "./copier";

const outputLength = (call: Call): number => Math.min(lengthOf(call), lengthOf(call, TARGET));

/** A target of 2 comes early: only there does a full sort cost too much. */
const withTargets: Deriver = (values, workshop) => {
  const [first, ...others] = cuts(values.length, workshop);
  const blank = values.length > 0 ? neighbour(values[0], workshop) : 0;
  return distinct([first, 2, ...others, values.length + 2]).map((room) => ({
    ranges: [values, new Array<Value>(room).fill(blank)],
  }));
};

const smallest: ClauseDraft = {
  name: "smallest",
  rule: "The target starts with the smallest elements, sorted",
  check: (call, seen) => {
    const expected = sorted(elementsOf(call), orderOf(call)).slice(0, outputLength(call));
    return expectEquivalent(call, seen, TARGET, expected);
  },
};

function isFromSource(
  call: Call,
  { origins }: Observation,
  output: readonly (Value | null)[],
): boolean {
  const source = elementsOf(call);
  if (!origins) return sameValues(source, output);
  const { buffer, start } = call.ranges[TARGET];
  const [firstId, taken] = [firstIdOf(call), new Uint8Array(source.length)];
  return output.every((value, at) => {
    const index = (origins[buffer][start + at] ?? -1) - firstId;
    return source[index] === value && taken[index]++ === 0;
  });
}

const selection: ClauseDraft = {
  name: "selection",
  rule: "Each element of the copy is a different one of the source",
  check: (call, seen) => {
    const output = valuesAfter(call, seen, TARGET)?.slice(0, outputLength(call));
    if (output === undefined) return AFTER_UNOBSERVED;
    if (output.length === 0) return MOOT;
    if (isFromSource(call, seen, output)) return HOLDS;
    return broken(
      `elements of ${showList(elementsOf(call))}, none of them twice`,
      `${showList(output, firstSurplus(output, elementsOf(call)))}, with one that is repeated or from elsewhere`,
    );
  },
};

export default defineAlgorithm({
  name: "partial_sort_copy",
  source: iso("partial.sort.copy"),
  ...COPYING,
  ranges: [reads("source", "input"), target("random-access")],
  predicates: ORDERS,
  derive: withTargets,
  precondition: (call) => (overlap(call) ? "the target must not overlap the source" : undefined),
  mayBeQuadratic: true,
  operations: (call) => rearrangingOperations(lengthOf(call)),
  trials: {
    splits: true,
    seams: ["swap", "low"],
    typical: {
      ranges: [
        [5, 1, 4, 2, 3],
        [0, 0, 0],
      ],
    },
    longest: 2 ** 17,
  },
  clauses: [smallest, selection, ...endsAfter(outputLength), ...partialSortCosts(outputLength)],
});
