import { sourceTextOf } from "../../dist/harness/languages/source_text.js";
import { FUNCTIONS } from "../../dist/spec/functions.js";
import { predicateNamed, predicateNames } from "../../dist/spec/predicates.js";
import { callOf } from "./calls.mjs";

const INPUTS = [
  [5, ...Array(12).fill(0), 13, 4, 17],
  [-13, -10, 3, 2 ** 31],
  [-10.5, -0, 0, 1e300, 3],
  ["", "a\0", 'b"\\\n', "é", "😀"],
];
const TESTS = ["is odd", "is even", "is anything", "is 3", "is below -10", "is above 0.5"];

function casesOf(name, predicate, inputs, answer) {
  return inputs
    .filter((values) => typeof values[0] === "number" || !predicateNamed(predicate).numeric)
    .map((values) => ({ call: callOf(name, [values, values], { predicate }), values, answer }));
}

const holding = (name) => (predicate) =>
  casesOf(name, predicate, INPUTS, (x, y) => predicateNamed(predicate).holds(x, y));

const CASES = [
  ...predicateNames("less").flatMap(holding("is_sorted")),
  ...predicateNames("equals").flatMap(holding("adjacent_find")),
  ...TESTS.flatMap(holding("count_if")),
  ...Object.entries(FUNCTIONS).flatMap(([predicate, { kind, apply }]) => {
    const name = { operation: "partial_sum", transform: "transform", generator: "generate" }[kind];
    return name ? casesOf(name, predicate, [[-700, 3, 41, 2 ** 31]], apply) : [];
  }),
];

/**
 * Every function on several types of element: its source text in a language, and what it should
 * give for each element or pair, as words.
 */
export function formulasIn(language) {
  return CASES.map(({ call, values, answer }) => {
    const { inputs, expected } = sourceTextOf(language, call);
    const isBinary = ["less", "equals", "operation"].includes(inputs.at(-1).role);
    const answers = values.flatMap((x) => (isBinary ? values.map((y) => answer(x, y)) : answer(x)));
    return {
      statements: [...inputs, ...expected].map(({ statement }) => statement).join("\n"),
      names: [...inputs, ...expected].map(({ name }) => name),
      items: inputs[0].name,
      f: inputs.at(-1).name,
      isBinary,
      isTest: typeof answers[0] === "boolean",
      answers: answers.join(" "),
    };
  });
}
