import { CATEGORIES, type Call } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import { ELEMENT_TYPES, type RealRange } from "../../spec/real_range";
import type { Observation } from "../../spec/observation";
import type { OverloadOptions } from "../../adapters/api";
import { RESULT_CONVENTIONS } from "./conventions/table";
import { translated, withImplied } from "./conventions/translate";
import { NEEDS, readDeclarations, type Declarations } from "./declarations";
import { SetupError, sketch, unknownName } from "../../support/errors";

type Manner = "within" | "gives" | "countsFrom" | "plain" | "operators";

/** An overload's options, with the defaults filled in. */
export type Capabilities = Required<
  Omit<
    OverloadOptions,
    "label" | "weakest" | "real" | "realRanges" | "realOnly" | Manner | keyof Declarations
  >
> &
  Pick<OverloadOptions, "label" | "weakest" | "real" | Manner> &
  Declarations & {
    /** Why it does not compile. The build says so, and not the adapter. */
    readonly error?: string;
    /** The options that the adapter, or its kit, gave a value. */
    readonly stated: readonly (keyof OverloadOptions)[];
    /** The options that a kit could not honour for this overload, because of how it is bound. */
    readonly lacks: readonly string[];
  };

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

function isRealRange(value: unknown): boolean {
  const { name, elements, min, max, longest, error, of } = (value ?? {}) as Partial<RealRange>;
  return (
    [name, error ?? "", of ?? ""].every((text) => typeof text === "string") &&
    ELEMENT_TYPES.some((type) => type === elements) &&
    [min ?? 0, max ?? 0, longest ?? 0].every(Number.isSafeInteger) &&
    (min ?? 0) <= 0 &&
    (max ?? 1) >= 1
  );
}

const OPTIONS: Record<Exclude<keyof OverloadOptions, "realRanges" | "realOnly"> | "lacks", Shape> =
  {
    label: ["a text that is not empty", (value) => typeof value === "string" && value !== ""],
    forms: listOf("default", "predicate"),
    weakest: oneOf(...CATEGORIES),
    lengths: oneOf("any", "equal", "second-not-shorter"),
    unobserved: listOf("comparisons", "reads", "writes", "result"),
    writeOnly: FLAG,
    overlaps: FLAG,
    strings: FLAG,
    fractions: FLAG,
    huge: FLAG,
    longest: [
      "a whole number above 0",
      (value) => Number.isSafeInteger(value) && Number(value) > 0,
    ],
    within: [
      "two numbers, the least first",
      (value) =>
        Array.isArray(value) &&
        value.length === 2 &&
        value.every(Number.isFinite) &&
        value[0] <= value[1],
    ],
    gives: oneOf(...Object.keys(RESULT_CONVENTIONS)),
    countsFrom: oneOf("buffer"),
    plain: FLAG,
    operators: oneOf("less", "greater"),
    exceptions: FLAG,
    throwingElements: FLAG,
    nested: FLAG,
    rangeReturns: FLAG,
    cString: FLAG,
    lowMemory: FLAG,
    mixedTypes: FLAG,
    signedZeros: FLAG,
    adversary: FLAG,
    robust: FLAG,
    projections: FLAG,
    sentinels: FLAG,
    real: [
      `an object with a "name", and "elements" that is one of ${quoted(ELEMENT_TYPES)}`,
      isRealRange,
    ],
    lacks: [
      "a list of names of options",
      (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
    ],
    ties: oneOf("first", "last"),
    needs: listOf(...NEEDS),
    differs: [
      "an object with a reason for each clause",
      (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    ],
  };

export const OPTION_NAMES = Object.keys(OPTIONS);

export function readCapabilities(algorithm: string, options: object, habits: Habits): Capabilities {
  const stated = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of stated) {
    if (!OPTION_NAMES.includes(name))
      throw unknownName(`option of ${algorithm}`, name, OPTION_NAMES);
    const [wanted, accepts] = OPTIONS[name as keyof typeof OPTIONS];
    if (!accepts(value)) {
      throw new SetupError(
        `The option "${name}" of ${algorithm} must be ${wanted}, not ${sketch(value)}.`,
      );
    }
  }
  const given = withImplied(algorithmNamed(algorithm), Object.fromEntries(stated));
  if (
    given.unobserved?.includes("result") &&
    algorithmNamed(algorithm).ranges.every(({ access }) => access === "read")
  ) {
    throw new SetupError(
      `${algorithm} has nothing but its result to show, so that cannot be unobserved.`,
    );
  }
  if (given.robust && !algorithmNamed(algorithm).extras.includes("robust")) {
    throw new SetupError(
      `${algorithm} takes no option "robust", which is for sorting and selecting.`,
    );
  }
  const weakest = given.weakest ?? (habits.cursors ? undefined : "random-access");
  return {
    forms: ["default", "predicate"],
    weakest,
    writeOnly: weakest !== "random-access",
    lengths: "any",
    overlaps: true,
    strings: true,
    fractions: true,
    huge: habits.instrumented,
    longest: Number.MAX_SAFE_INTEGER,
    exceptions: habits.instrumented,
    throwingElements: habits.instrumented,
    nested: habits.instrumented,
    rangeReturns: false,
    cString: false,
    lowMemory: false,
    mixedTypes: habits.instrumented,
    signedZeros: habits.instrumented && given.fractions !== false,
    adversary: habits.instrumented,
    robust: false,
    projections: false,
    sentinels: false,
    unobserved: [],
    lacks: [],
    stated: Object.keys(given) as (keyof OverloadOptions)[],
    ...given,
    ...readDeclarations(algorithmNamed(algorithm), given),
  };
}

/** The observation as the clauses take it. */
export function interpreted(can: Capabilities, call: Call, seen: Observation): Observation {
  return withoutUnobserved(can, translated(can, call, seen));
}

/** The observation without what the overload disowns. */
function withoutUnobserved(can: Capabilities, seen: Observation): Observation {
  const { unobserved } = can;
  if (unobserved.length === 0) return seen;
  const unless = <T>(counter: (typeof unobserved)[number], value: T): T | undefined =>
    unobserved.includes(counter) ? undefined : value;
  const { comparisons, keys, reads, writes, steps, moves, held } = seen.counts ?? {};
  return {
    ...seen,
    nested: seen.nested && withoutUnobserved(can, seen.nested),
    result: unless("result", seen.result),
    compared: unless("comparisons", seen.compared),
    read: unless("reads", seen.read),
    written: unless("writes", seen.written),
    consumed: unless("reads", seen.consumed),
    counts: {
      ...seen.counts,
      comparisons: unless("comparisons", comparisons),
      keys: unless("comparisons", keys),
      reads: unless("reads", reads),
      steps: unless("reads", steps),
      writes: unless("writes", writes),
      moves: unless("writes", moves),
      held: unless("reads", held),
    },
  };
}
