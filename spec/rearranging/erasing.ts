import type { AlgorithmDraft } from "../algorithm";
import { elementsOf, lengthOf, type Call } from "../call";
import { broken, HOLDS, unobserved, type ClauseDraft } from "../clause";
import { places, placing } from "../clauses/arrangement";
import { testsEachOnce } from "../clauses/partitioning";
import { returns } from "../clauses/results";
import { examinesEachOnce } from "../clauses/scanning";
import { singlePass } from "../clauses/values";
import { defineAlgorithm } from "../define";
import { asGiven, withValue } from "../inputs";
import { testOf } from "../predicates";
import { indexesWhere } from "../sequences";
import { plural } from "../show";
import { rearranges, TESTS } from "../signatures";
import { boostRange, iso } from "../sources";

function survivors(call: Call): number[] {
  const goes = call.predicate === undefined ? (x: unknown) => x === call.value : testOf(call);
  return indexesWhere(elementsOf(call), (value) => !goes(value));
}

const shortened: ClauseDraft = {
  name: "length",
  rule: "The container ends after the last element that stays",
  check: (call, { length }) => {
    if (length === undefined) return unobserved("the adapter does not report the new length");
    const expected = survivors(call).length;
    if (length === expected) return HOLDS;
    return broken(`a container of ${plural(expected, "element")}`, `one of ${length}`);
  },
};

function erases(rule: string, page: string): ClauseDraft[] {
  return [
    places("kept", rule, (call) => placing(call, survivors(call))),
    shortened,
    returns(
      "count",
      "The result is the number of elements erased",
      (call) => lengthOf(call) - survivors(call).length,
      { kind: "count" },
    ),
    singlePass("Erasing", boostRange(page, "new")),
  ];
}

const ERASING = {
  family: "rearranging",
  source: iso("vector.erasure"),
  ranges: [{ ...rearranges("random-access"), shrinks: true }],
  classic: true,
  result: "count",
} as const satisfies Partial<AlgorithmDraft>;

export default [
  defineAlgorithm({
    ...ERASING,
    name: "erase",
    scalars: ["value"],
    derive: withValue,
    trials: { typical: { ranges: [[1, 2, 1, 1, 3]], value: 1 } },
    clauses: [
      ...erases("The elements that differ from the value stay, in order", "remove_erase"),
      examinesEachOnce({ source: iso("alg.remove") }),
    ],
  }),
  defineAlgorithm({
    ...ERASING,
    name: "erase_if",
    predicates: TESTS,
    derive: asGiven,
    trials: { typical: { ranges: [[2, 1, 4, 3, 3, 6]] } },
    clauses: [
      ...erases("The elements that fail the test stay, in order", "remove_erase_if"),
      testsEachOnce(iso("alg.remove")),
    ],
  }),
];
