import type { Algorithm } from "../spec/algorithm";
import { CATEGORIES, hasStrings, isAtLeast, isVirtual, lengthOf } from "../spec/call";
import type { Call, Category, Value } from "../spec/call";
import { algorithmNamed } from "../spec/index";
import type { Observation } from "../spec/observation";
import type { OverloadOptions } from "./api";
import { SetupError, sketch, unknownName } from "./errors";

/** An overload's options, with the defaults filled in. */
export type Capabilities = Required<Omit<OverloadOptions, "label" | "weakest">> &
  Pick<OverloadOptions, "label" | "weakest">;

/** Where adapters differ in what they take without saying so. */
export interface Habits {
  readonly cursors: boolean;
  /** Virtual ranges, and predicates that throw or nest, need nothing of a JavaScript adapter. */
  readonly instrumented: boolean;
}

type Shape = readonly [wanted: string, accepts: (value: unknown) => boolean];

const quoted = (values: readonly string[]): string => values.map((v) => `"${v}"`).join(", ");
const FLAG: Shape = ["true or false", (value) => typeof value === "boolean"];
const oneOf = (...values: string[]): Shape => [
  `one of ${quoted(values)}`,
  (value) => values.includes(value as string),
];
const listOf = (...values: string[]): Shape => [
  `a list of some of ${quoted(values)}`,
  (value) => Array.isArray(value) && value.every((item) => values.includes(item)),
];

const OPTIONS: Record<keyof OverloadOptions, Shape> = {
  label: ["a text that is not empty", (value) => typeof value === "string" && value !== ""],
  forms: listOf("default", "predicate"),
  weakest: oneOf(...CATEGORIES),
  lengths: oneOf("any", "equal", "second-not-shorter"),
  unobserved: listOf("comparisons", "reads", "writes", "result"),
  writeOnly: FLAG,
  strings: FLAG,
  fractions: FLAG,
  huge: FLAG,
  exceptions: FLAG,
  nested: FLAG,
  rangeReturns: FLAG,
  cString: FLAG,
  lowMemory: FLAG,
};

export const OPTION_NAMES = Object.keys(OPTIONS);

export function readCapabilities(algorithm: string, options: object, habits: Habits): Capabilities {
  const stated = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of stated) {
    if (!OPTION_NAMES.includes(name))
      throw unknownName(`option of ${algorithm}`, name, OPTION_NAMES);
    const [wanted, accepts] = OPTIONS[name as keyof OverloadOptions];
    if (!accepts(value)) {
      throw new SetupError(
        `The option "${name}" of ${algorithm} must be ${wanted}, not ${sketch(value)}.`,
      );
    }
  }
  const given: OverloadOptions = Object.fromEntries(stated);
  if (
    given.unobserved?.includes("result") &&
    algorithmNamed(algorithm).ranges.every(({ access }) => access === "read")
  ) {
    throw new SetupError(
      `${algorithm} has nothing but its result to show, so that cannot be unobserved.`,
    );
  }
  const weakest = given.weakest ?? (habits.cursors ? undefined : "random-access");
  return {
    forms: ["default", "predicate"],
    weakest,
    writeOnly: weakest !== "random-access",
    lengths: "any",
    strings: true,
    fractions: true,
    huge: habits.instrumented,
    exceptions: habits.instrumented,
    nested: habits.instrumented,
    rangeReturns: false,
    cString: false,
    lowMemory: false,
    unobserved: [],
    ...given,
  };
}

function takes({ weakest, writeOnly }: Capabilities, allowed: Category, given: Category): boolean {
  if (given === "output") return writeOnly;
  const floor = weakest ?? allowed;
  return floor === "output" || isAtLeast(given, floor);
}

const isFraction = (value: Value | undefined): boolean =>
  typeof value === "number" && !Number.isSafeInteger(value);

function hasFractions({ buffers, value }: Call): boolean {
  return (
    isFraction(value) || buffers.some((buffer) => !isVirtual(buffer) && buffer.some(isFraction))
  );
}

/** What keeps the overload from taking the call, if anything: "the adapter does not offer …". */
export function obstacle(can: Capabilities, algorithm: Algorithm, call: Call): string | undefined {
  const form = call.predicate === undefined ? "default" : "predicate";
  if (!can.forms.includes(form)) return `the ${form} form`;
  for (let index = 0; index < call.ranges.length; index++) {
    const { category } = call.ranges[index];
    if (!takes(can, algorithm.ranges[index].weakest, category)) return `${category} iterators`;
  }
  if (call.returns && !can.rangeReturns) return "range returns";
  if (call.cString && !can.cString) return "C strings";
  if (call.memory && !can.lowMemory) return "control over the temporary buffer";
  if (call.throwOn && !can.exceptions) return "predicates that throw";
  if (call.nested && !can.nested) return "nested calls";
  if (!can.huge && isVirtual(call.buffers[0])) return "virtual ranges";
  if (!can.strings && !call.cString && hasStrings(call)) return "strings";
  if (!can.fractions && hasFractions(call)) return "fractions";
  if (can.lengths === "any" || call.ranges.length < 2) return undefined;
  const surplus = lengthOf(call, 1) - lengthOf(call, 0);
  const fits = can.lengths === "equal" ? surplus === 0 : surplus >= 0;
  return fits ? undefined : "ranges of such different lengths";
}

/** The observation without what the overload disowns. */
export function withoutUnobserved({ unobserved }: Capabilities, seen: Observation): Observation {
  if (unobserved.length === 0) return seen;
  const unless = <T>(counter: (typeof unobserved)[number], value: T): T | undefined =>
    unobserved.includes(counter) ? undefined : value;
  const { comparisons, keys, reads, writes, steps } = seen.counts ?? {};
  return {
    ...seen,
    result: unless("result", seen.result),
    compared: unless("comparisons", seen.compared),
    read: unless("reads", seen.read),
    written: unless("writes", seen.written),
    counts: {
      comparisons: unless("comparisons", comparisons),
      keys: unless("comparisons", keys),
      reads: unless("reads", reads),
      steps: unless("reads", steps),
      writes: unless("writes", writes),
    },
  };
}
