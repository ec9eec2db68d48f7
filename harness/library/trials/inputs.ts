import type { Algorithm, Input, Workshop } from "../../../spec/algorithm";
import { amended, elementsOf, isTarget, lengthOf, type Call, type Value } from "../../../spec/call";
import { orderOf, predicateNamed } from "../../../spec/predicates";
import { tabulate } from "../../../spec/sequences";
import { refusal } from "../../../spec/validity";
import { insertionPoint } from "../../call/conventions/readings";
import { assemble, layoutOf } from "../../generate/assemble";
import { randomStream } from "../../generate/random";
import type { Form } from "./shapes";

const digits = (texts: string): number[][] => texts.split(" ").map((text) => [...text].map(Number));

/** Single digits, which every kind of sort takes and which are in the same order as texts. */
const DISTINCT = digits("31402 5829174 261 94718362 6284 739150 4715 85");
const REPEATING = digits("2527551 33138811 144164 7707227 5155 6069960");
const digitsOfLength = (length: number): number[] =>
  tabulate(length, (at) => (at * at + 3 * at + (at >> 2)) % 10);
/** What these do shows only where values repeat. */
const ON_REPEATS = /^(unique|set_|adjacent_find|search_n|includes)/;

const PREDICATES: Readonly<Record<string, readonly string[] | undefined>> = {
  less: ["descending", "ascending", "by parity"],
  equals: ["equal", "same parity"],
  test: ["is odd", "is even", "is above 6"],
};

function predicatesOf({ predicates }: Algorithm, form: Form): readonly (string | undefined)[] {
  if (form === "default" || !predicates) return [undefined];
  return PREDICATES[predicates.kind] ?? predicates.names.slice(0, 2);
}

export function callOf(
  algorithm: Algorithm,
  input: Input,
  predicate?: string,
  padded = false,
): Call {
  const { ranges, value, secondValue, middle, count } = input;
  const variant = {
    categories: algorithm.ranges.map(() => "random-access" as const),
    predicate,
    secondPredicate: predicate && algorithm.second?.names[0],
    padded,
  };
  // What lies round the range is what a function that strays would find, or move.
  const filling = { before: [value ?? 9], after: [value ?? 0], blank: -9 };
  const scalars = { value, secondValue, middle, count };
  const call = assemble(
    algorithm,
    layoutOf(ranges),
    scalars,
    variant,
    padded ? filling : undefined,
  );
  return algorithm.family === "chance" ? amended(call, { seed: ranges[0].length }) : call;
}

function inputsOn(algorithm: Algorithm, values: readonly Value[], predicate?: string): Input[] {
  const isOrder = predicate !== undefined && algorithm.predicates?.kind === "less";
  const workshop: Workshop = {
    below: randomStream(values.length, values.join("")),
    neighbours: (value) => [1, 9].map((step) => ((value as number) + step) % 10),
    less: predicateNamed(isOrder ? predicate : "ascending").holds,
  };
  return algorithm.derive(values, workshop);
}

export const hasEmptyInput = (call: Call): boolean =>
  call.ranges.some(({ name }, at) => !isTarget(name) && lengthOf(call, at) === 0);

/** No library could take it to be outside what it is for. */
function isOrdinary(call: Call): boolean {
  const { middle = 0, count = 0 } = call;
  return !hasEmptyInput(call) && middle < lengthOf(call) && count <= lengthOf(call);
}

function isPresent(call: Call): boolean {
  const [less, value] = [orderOf(call), call.value as Value];
  return elementsOf(call).some((each) => !less(each, value) && !less(value, each));
}

const made = new Map<string, Call[]>();

/** About twenty ordinary calls. With `padded`, every other range lies in a larger buffer. */
export function trialCalls(algorithm: Algorithm, form: Form, padded = false): Call[] {
  const key = `${algorithm.name} ${form} ${padded}`;
  if (made.has(key)) return made.get(key) as Call[];
  const [usual, rare] = ON_REPEATS.test(algorithm.name)
    ? [REPEATING, DISTINCT]
    : [DISTINCT, REPEATING];
  const predicates = predicatesOf(algorithm, form);
  // A sort may work in place on a short range, and return a copy of a longer one.
  const long = digitsOfLength(algorithm.name.endsWith("sort") ? 130 : 40);
  const calls = [...usual, ...rare.slice(0, usual === DISTINCT ? 4 : 1), long].flatMap(
    (values, turn) => {
      const predicate = predicates[turn % predicates.length];
      const valid = inputsOn(algorithm, values, predicate)
        .map((input) => callOf(algorithm, input, predicate, padded && turn % 2 === 1))
        .filter((call) => isOrdinary(call) && !refusal(algorithm, call));
      // The most telling comes first. The others take turns.
      const chosen = valid.length < 2 ? valid : [valid[0], valid[1 + (turn % (valid.length - 1))]];
      if (!algorithm.name.endsWith("_bound")) return chosen;
      // The two bounds agree on an absent value, so that one that is the other is bound, and fails.
      const absent = valid.filter((call) => !isPresent(call));
      const inside = absent.filter((call) => insertionPoint(call) % lengthOf(call) > 0);
      return inside.length === 0 ? absent.slice(0, 1) : [valid[0], ...inside.slice(0, 2)];
    },
  );
  made.set(key, calls);
  return calls;
}

/** A call in the default form that is too long for any function to hand to a simpler method. */
export function longCalls(algorithm: Algorithm, longest = Infinity): Call[] {
  const values = digitsOfLength(Math.min(longest, 600));
  const calls = inputsOn(algorithm, values)
    .slice(0, 2)
    .map((input) => callOf(algorithm, input));
  return calls.filter((call) => isOrdinary(call) && !refusal(algorithm, call)).slice(0, 1);
}

/** Valid calls in which one input is empty, or the count is more than there is. */
export function edgeCalls(algorithm: Algorithm, form: Form, padded: boolean): Call[] {
  const [predicate] = predicatesOf(algorithm, form);
  const { typical } = algorithm.trials;
  const inputs = algorithm.ranges.filter(({ name }) => !isTarget(name));
  const sound = inputsOn(algorithm, DISTINCT[0], predicate)[0] ?? typical;
  const zeroed = { middle: sound.middle && 0, count: sound.count && 0 };
  const emptied = inputs.map((_, empty) => ({
    ...sound,
    ...zeroed,
    ranges: sound.ranges.map((values, at) => (at === empty ? [] : values)),
  }));
  const excessive =
    sound.count === undefined ? [] : [{ ...sound, count: sound.ranges[0].length + 1 }];
  return [...emptied, ...excessive]
    .flatMap((input) =>
      [false, ...(padded ? [true] : [])].map((each) => callOf(algorithm, input, predicate, each)),
    )
    .filter((call) => !refusal(algorithm, call));
}

/** The same call on other values, which `change` must give in the same order. */
export function withValues(call: Call, change: (digit: number) => Value): Call {
  const changed = (value: Value): Value => change(Math.max(value as number, 0));
  return amended(call, {
    buffers: call.buffers.map((buffer) => (buffer as readonly Value[]).map(changed)),
    value: call.value === undefined ? undefined : changed(call.value),
    secondValue: call.secondValue === undefined ? undefined : changed(call.secondValue),
  });
}
