import type { Algorithm, Deriver } from "../algorithm";
import { lengthOf, type Call } from "../call";
import { places, placing } from "../clauses/arrangement";
import { numbersOf } from "../clauses/mapping";
import { singlePass } from "../clauses/values";
import { defineAlgorithm } from "../define";
import { tabulate } from "../sequences";
import { shuffled } from "../shapes";
import { rearranges } from "../signatures";
import { boostPage } from "../sources";

const SOURCE = boostPage("apply_permutation");
const INDEXES = 1;

function precondition(call: Call): string | undefined {
  const [length, indexes] = [lengthOf(call), numbersOf(call, INDEXES)];
  if (call.ranges[0].buffer === call.ranges[INDEXES].buffer)
    return "the indexes must lie apart from the range";
  const uses = new Uint8Array(length);
  const isFresh = (index: number): boolean => Object.is(index | 0, index) && uses[index]++ === 0;
  return indexes.length === length && indexes.every(isFresh)
    ? undefined
    : "the indexes must name each position of the range once";
}

/** Cycles of every length: at random, one through all, many of two, and none. */
const withIndexes: Deriver = (values, { below }) => {
  const { length } = values;
  const identity = tabulate(length, (at) => at);
  return [
    shuffled(identity, below),
    tabulate(length, (at) => (at + 1) % length),
    identity.toReversed(),
    identity,
  ].map((indexes) => ({ ranges: [values, indexes] }));
};

function inverse(indexes: readonly number[]): number[] {
  const result = [...indexes];
  indexes.forEach((to, from) => (result[to] = from));
  return result;
}

function applying(
  name: string,
  rule: string,
  sources: (indexes: readonly number[]) => readonly number[],
): Algorithm {
  return defineAlgorithm({
    name,
    family: "rearranging",
    source: SOURCE,
    ranges: [
      rearranges("random-access"),
      { ...rearranges("random-access"), name: "indexes", indexes: true },
    ],
    classic: true,
    result: "ignored",
    precondition,
    derive: withIndexes,
    trials: {
      typical: {
        ranges: [
          [5, 6, 7, 8],
          [2, 0, 1, 3],
        ],
      },
    },
    clauses: [
      places("permuted", rule, (call) => placing(call, sources(numbersOf(call, INDEXES)))),
      singlePass("Permuting", SOURCE, (call) => 2 * lengthOf(call)),
    ],
  });
}

export default [
  applying("apply_permutation", "Each index says where its element comes from", (all) => all),
  applying("apply_reverse_permutation", "Each index says where its element goes", inverse),
];
