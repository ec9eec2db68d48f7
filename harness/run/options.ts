import { resolve } from "node:path";
import { SetupError, sketch, unknownName } from "../../support/errors";
import type { Context } from "../languages/language";
import { locateAdapter, locateCommand, type Location } from "../languages/locate";
import { quoteWord } from "../../support/process/words";
import { ALGORITHM_NAMES } from "../../spec/index";
import type { LibraryOptions } from "../library/library";
import type { LibrarySummary } from "../report/library_summary";
import { SEVERITIES, type Severity } from "../../spec/severity";
import type { Result } from "../report/report";
import { partsOf } from "../plan/ids";
import { DEFAULT_DEPTH, DEFAULT_SEED, DEPTHS, type Depth } from "../plan/plan";
import { unknownAlgorithm } from "../plan/names";

export interface Progress {
  /** Scenarios times overloads. */
  readonly done: number;
  readonly total: number;
  readonly calls: number;
}

/** The options of `seqspec run`, under the same names. */
export interface RunOptions extends LibraryOptions {
  /** The path of an adapter, or the name of a ready one. With no candidate it is the reference. */
  readonly adapter?: string;
  /** A program that speaks the protocol, with its arguments. */
  readonly command?: string;
  readonly algorithms?: readonly string[];
  /** A Cucumber tag expression. */
  readonly tags?: string;
  /** Result ids or clause ids. */
  readonly only?: readonly string[];
  /** Files or directories, to run in place of the specification's features. */
  readonly features?: readonly string[];
  readonly depth?: Depth;
  readonly seed?: number;
  /** `I/N`, counted from 1. */
  readonly shard?: string;
  /** Each is `NAME:FILE`, or `NAME` alone for the text that `run` returns as `output`. */
  readonly formats?: readonly string[];
  /** Globs for the source files of the library, to find the lines that no call reaches. */
  readonly coverage?: readonly string[];
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  /** The mildest severity that makes the run red. */
  readonly failOn?: Severity;
  /** Stops at the first finding that makes the run red. */
  readonly bail?: boolean;
  /** The ids of results to judge before the others, such as those that failed last time. */
  readonly first?: readonly string[];
  /** The pretty format also lists what was not checked, and gives each finding in full. */
  readonly verbose?: boolean;
  /** How many instances of the candidate run at once. */
  readonly jobs?: number;
  /** The milliseconds that a small call may take before it counts as hung. */
  readonly timeout?: number;
  /** Where relative paths start and libraries are looked for. */
  readonly cwd?: string;
  /** Whether `output` is coloured for a terminal. */
  readonly color?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Hears of each failure beyond the baseline, as soon as it is found. */
  readonly onFailure?: (result: Result) => void;
  /** Hears of the library's files, where its build or its loading tells which they are. */
  readonly onInputs?: (files: readonly string[]) => void;
  /** Called before an adapter is compiled, which takes a while. */
  readonly onCompile?: (command: string) => void;
  /** Called once a library is bound, with the run's opening lines and the library's files. */
  readonly onBound?: (text: string, files: readonly string[]) => void;
}

type Filled = "algorithms" | "only" | "features" | "formats" | "depth" | "seed" | "cwd";

export type Settings = RunOptions &
  Required<Pick<RunOptions, Filled>> & {
    /** The adapter that was written for `library`. */
    readonly bound?: {
      readonly adapter: string;
      readonly summary: LibrarySummary;
      readonly context?: Partial<Context>;
    };
  };

const TEXTS = [
  "adapter",
  "command",
  "tags",
  "depth",
  "shard",
  "baseline",
  "cwd",
  "library",
  "language",
  "failOn",
] as const;
const LISTS = [
  "algorithms",
  "only",
  "features",
  "formats",
  "coverage",
  "namespaces",
  "functions",
  "first",
] as const;
const WHOLES = {
  seed: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  jobs: [1, 64],
  timeout: [1, 3_600_000],
} as const;
const NAMES = [
  ...TEXTS,
  ...LISTS,
  ...Object.keys(WHOLES),
  "updateBaseline",
  "bail",
  "verbose",
  "color",
  "onFailure",
  "onInputs",
  "onProgress",
  "onCompile",
  "onBound",
];

function checkTypes(options: RunOptions): void {
  const refuse = (name: keyof RunOptions, wanted: string): SetupError =>
    new SetupError(`The option ${name} must be ${wanted}, not ${sketch(options[name])}.`);
  const stranger = Object.keys(options).find((name) => !NAMES.includes(name));
  if (stranger) throw unknownName("option", stranger, NAMES);
  for (const name of TEXTS) {
    if (
      options[name] !== undefined &&
      (typeof options[name] !== "string" || options[name].trim() === "")
    )
      throw refuse(name, "a text that is not empty");
  }
  for (const name of LISTS) {
    const list: unknown = options[name] ?? [];
    if (!Array.isArray(list) || !list.every((item) => typeof item === "string" && item !== ""))
      throw refuse(name, "a list of texts");
  }
  for (const name of Object.keys(WHOLES) as (keyof typeof WHOLES)[]) {
    const [least, most] = WHOLES[name];
    const value = options[name] ?? least;
    if (!Number.isInteger(value) || value < least || value > most)
      throw refuse(name, `a whole number from ${least} to ${most}`);
  }
}

/** Checks the options, and fills in the defaults. */
export function settingsOf(options: RunOptions): Settings {
  checkTypes(options);
  const {
    algorithms = [],
    only = [],
    features = [],
    formats = [],
    depth = DEFAULT_DEPTH,
    seed = DEFAULT_SEED,
  } = options;
  if (options.adapter !== undefined && options.command !== undefined) {
    throw new SetupError("Give --adapter or --command, not both.");
  }
  if (options.updateBaseline && options.baseline === undefined)
    throw new SetupError("--update-baseline needs --baseline FILE.");
  if (options.updateBaseline && options.bail)
    throw new SetupError("--update-baseline needs a whole run, so it cannot go with --bail.");
  if (options.failOn !== undefined && !SEVERITIES.includes(options.failOn))
    throw unknownName("severity", options.failOn, SEVERITIES);
  if (!DEPTHS.includes(depth)) throw unknownName("depth", depth, DEPTHS);
  const misspelt = algorithms.find((name) => !ALGORITHM_NAMES.includes(name));
  if (misspelt !== undefined) throw unknownAlgorithm(misspelt);
  return {
    ...options,
    algorithms,
    only,
    features,
    formats,
    depth,
    seed,
    cwd: resolve(options.cwd ?? "."),
  };
}

/** The algorithms that the run is about; none stands for all. */
export function algorithmsOf({ only, algorithms }: Settings): readonly string[] {
  return only.length > 0 ? only.map((id) => partsOf(id).algorithm) : algorithms;
}

export async function locate(settings: Settings, context?: Partial<Context>): Promise<Location> {
  const {
    bound,
    adapter = bound?.adapter ?? "reference",
    command,
    cwd,
    jobs,
    onCompile,
  } = settings;
  if (command !== undefined) return locateCommand(command, cwd);
  const algorithms = algorithmsOf(settings);
  return locateAdapter(adapter, {
    cwd,
    algorithms,
    jobs,
    onCompile,
    ...bound?.context,
    ...context,
  });
}

/** The command that gives one result of this run again. */
export function repeatCommand(
  { adapter, command, features, depth, seed, timeout, coverage = [], ...settings }: Settings,
  id: string,
): string {
  const flag = (name: string, value: unknown): string[] =>
    value === undefined ? [] : [`--${name}`, quoteWord(String(value))];
  return [
    "npx seqspec run",
    ...flag("adapter", adapter),
    ...flag("command", command),
    ...flag("library", settings.library),
    ...flag("language", settings.language),
    ...(settings.namespaces ?? []).flatMap((name) => flag("namespace", name)),
    ...(settings.functions ?? []).flatMap((pair) => flag("function", pair)),
    ...features.flatMap((path) => flag("features", path)),
    ...flag("depth", depth === DEFAULT_DEPTH ? undefined : depth),
    ...flag("seed", seed === DEFAULT_SEED ? undefined : seed),
    // Only at this depth does coverage choose inputs.
    ...(depth === "deep" ? coverage.flatMap((glob) => flag("coverage", glob)) : []),
    ...flag("timeout", timeout),
    ...flag("only", id),
  ].join(" ");
}
