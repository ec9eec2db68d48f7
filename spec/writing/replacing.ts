import type { Deriver } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { writes } from "../clauses/cost";
import { testsEachOnce } from "../clauses/partitioning";
import { examinesEachOnce } from "../clauses/scanning";
import { singlePass, wholeRow, writesValues } from "../clauses/values";
import { defineAlgorithm } from "../define";
import { neighbour, withValue } from "../inputs";
import { testOf } from "../predicates";
import { rearranges, TESTS } from "../signatures";
import { boostRange, iso } from "../sources";

const REPLACING = {
  family: "writing",
  source: iso("alg.replace"),
  ranges: [rearranges("forward")],
  result: "ignored",
} as const;

function replaces(rule: string, page: Source, outcome: (call: Call) => Value[]): ClauseDraft[] {
  return [
    writesValues("replaced", rule, outcome),
    writes({
      name: "assignments",
      rule: "Replacing takes at most N assignments",
      source: page,
      formula: "N",
      bound: lengthOf,
      honestRow: wholeRow,
    }),
    singlePass("Replacing", page),
  ];
}

const withReplacement: Deriver = (values, workshop) =>
  withValue(values, workshop).map((input) => ({
    ...input,
    secondValue: values.length === 0 ? 1 : neighbour(input.value as Value, workshop),
  }));

export default [
  defineAlgorithm({
    ...REPLACING,
    name: "replace",
    scalars: ["value", "secondValue"],
    names: { secondValue: "replacement" },
    extras: ["projections"],
    derive: withReplacement,
    trials: { typical: { ranges: [[1, 2, 1, 3]], value: 1, secondValue: 9 } },
    clauses: [
      ...replaces(
        "The elements that equal the value are replaced, and no others",
        boostRange("replace", "mutating"),
        (call) => elementsOf(call).map((x) => (x === call.value ? (call.secondValue as Value) : x)),
      ),
      examinesEachOnce(),
    ],
  }),
  defineAlgorithm({
    ...REPLACING,
    name: "replace_if",
    scalars: ["value"],
    names: { value: "replacement" },
    predicates: TESTS,
    derive: withValue,
    trials: { typical: { ranges: [[1, 2, 1, 3]], value: 8 } },
    clauses: [
      ...replaces(
        "The elements that pass the test are replaced, and no others",
        boostRange("replace_if", "mutating"),
        (call) => {
          const test = testOf(call);
          return elementsOf(call).map((x) => (test(x) ? (call.value as Value) : x));
        },
      ),
      testsEachOnce(),
    ],
  }),
];
