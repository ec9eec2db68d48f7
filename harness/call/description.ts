import { ALGORITHM_NAMES, algorithmNamed } from "../../spec/index";
import { suits } from "../../spec/real_range";
import { readCapabilities, type Capabilities } from "./capabilities";
import { SetupError, sketch } from "../../support/errors";
import { unknownAlgorithm } from "../plan/names";

/** Who a candidate is and what it offers. It is plain data, and crosses between processes. */
export interface Description {
  readonly name: string;
  readonly version?: string;
  /** The name of the kit that the adapter is built on, if any. */
  readonly kit?: string;
  readonly algorithms: Readonly<Record<string, readonly Capabilities[] | undefined>>;
  /** The kinds of real range that its kit could run, and the option that asks for them. */
  readonly realRanges?: { readonly option: string; readonly kinds: readonly string[] };
}

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function overloadsOf(entry: unknown): readonly unknown[] {
  return Array.isArray(entry) ? entry : [entry];
}

function checkLabels(algorithm: string, overloads: readonly Capabilities[]): void {
  const labels = new Set(overloads.map(({ label }) => label));
  const plain = overloads.filter(({ real }) => !real);
  if (labels.size < overloads.length || (plain.length > 1 && labels.has(undefined))) {
    throw new SetupError(`Each overload of ${algorithm} needs a label of its own.`);
  }
}

function readRealRanges(given: unknown): Description["realRanges"] {
  if (given === undefined) return undefined;
  const { option, kinds } = isFields(given) ? given : ({} as Fields);
  if (
    typeof option === "string" &&
    Array.isArray(kinds) &&
    kinds.every((kind) => typeof kind === "string")
  )
    return { option, kinds };
  throw new SetupError(
    `The adapter's "realRanges" must have an "option" and "kinds", not ${sketch(given)}.`,
  );
}

/** The kits of 0.2.0 do not name themselves, but each has its own words for real ranges. */
const UNNAMED_KITS = new Map([
  ["realRanges: true", "js"],
  ["seqspec::real_ranges", "cpp"],
  ['realRanges=["list", "array", "numpy"]', "python"],
  ["bind(ALGORITHM, Real.INTS, ...)", "java"],
  ["bind!(adapter, ALGORITHM for PartialOrd, …)", "rust"],
  ["Bind(ALGORITHM, f[int], f[int8], …)", "go"],
]);

/** Checks an adapter's account of itself. `optionsOf` finds the options in one of its overloads. */
export function describe(
  adapter: Fields,
  instrumented: boolean,
  optionsOf: (algorithm: string, overload: unknown) => object | object[],
): Description {
  const { name, version, cursors = false, algorithms } = adapter;
  const refuse = (field: string, wanted: string): SetupError =>
    new SetupError(`The adapter's "${field}" must be ${wanted}, not ${sketch(adapter[field])}.`);
  if (typeof name !== "string" || name === "") throw refuse("name", "a text");
  if (version !== undefined && typeof version !== "string") throw refuse("version", "a text");
  if (typeof cursors !== "boolean") throw refuse("cursors", "true or false");
  if (!isFields(algorithms))
    throw refuse("algorithms", "an object with an entry for each algorithm");

  const offered: Record<string, Capabilities[]> = {};
  for (const [algorithm, entry] of Object.entries(algorithms)) {
    if (!ALGORITHM_NAMES.includes(algorithm)) throw unknownAlgorithm(algorithm);
    const overloads = overloadsOf(entry)
      .flatMap((overload) => optionsOf(algorithm, overload))
      .map((options) => readCapabilities(algorithm, options, { cursors, instrumented }))
      .filter(({ real }) => !real || suits(real, algorithmNamed(algorithm)));
    checkLabels(algorithm, overloads);
    if (overloads.length > 0) offered[algorithm] = overloads;
  }
  if (Object.keys(offered).length === 0) {
    throw new SetupError(`The adapter "${name}" offers no algorithm: its "algorithms" is empty.`);
  }
  const realRanges = readRealRanges(adapter.realRanges);
  const kit =
    typeof adapter.kit === "string" ? adapter.kit : UNNAMED_KITS.get(realRanges?.option ?? "");
  return { name, version, kit, algorithms: offered, realRanges };
}
