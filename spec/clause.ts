import type { Call } from "./call";
import type { Observation, TraceName } from "./observation";
import type { Severity } from "./severity";

export type Verdict =
  | { readonly status: "holds" }
  /** The call does not put the clause to the test. */
  | { readonly status: "moot" }
  | { readonly status: "unobserved"; readonly reason: string }
  | Breach;

export interface Breach {
  readonly status: "broken";
  readonly expected: string;
  readonly actual: string;
  /** Overrides the severity of the clause. */
  readonly severity?: Severity;
  /** It rests on the counts of a call that was stopped, which may have been endless. */
  readonly stopped?: boolean;
}

export const HOLDS: Verdict = { status: "holds" };
export const MOOT: Verdict = { status: "moot" };

export function broken(expected: string, actual: string, severity?: Severity): Breach {
  return { status: "broken", expected, actual, ...(severity && { severity }) };
}

export function unobserved(reason: string): Verdict {
  return { status: "unobserved", reason };
}

/** Where a promise is made. `origin` is also the tag that the clause's rule carries. */
export interface Source {
  readonly origin: "boost" | "iso" | "claimed";
  readonly title: string;
  readonly url: string;
}

/** A counted quantity and its bound. */
export interface Cost {
  readonly unit: string;
  readonly formula: string;
  readonly bound: (call: Call) => number;
  /** What the count may be a constant multiple of, and still have the right order of growth. */
  readonly order: (call: Call) => number;
  readonly measure: (seen: Observation) => number | undefined;
  /** The bound holds for the mean over inputs of one size, and not for each of them. */
  readonly average?: boolean;
}

/** Judges what no single call can show, such as a mean. */
export interface Overall {
  /** Takes each call that ended normally, with the verdict of the clause's own check. */
  add(call: Call, seen: Observation, verdict: Verdict): void;
  /** `witness` stands for all the calls in a report. */
  judge(): { verdict: Verdict; witness?: { call: Call; seen: Observation } };
}

/** One promise of an algorithm, before the algorithm gives it an id. */
export interface ClauseDraft {
  readonly name: string;
  /** The promise in words; the feature's `Rule:` has the same text. */
  readonly rule: string;
  /** Defaults to the algorithm's own source. */
  readonly source?: Source;
  /** Defaults to `wrong`. */
  readonly severity?: Severity;
  readonly check: (call: Call, seen: Observation) => Verdict;
  /** Whether the call could have broken it. If not, to hold there proves nothing. */
  readonly atStake?: (call: Call, seen: Observation) => boolean;
  /**
   * Which sweeps "every rule holds" includes it in: all by default; for `weak-iterators` those
   * that go below random access; for `plain-returns` those with no range return; for `named` none,
   * as it needs inputs of its own.
   */
  readonly scope?: "named" | "weak-iterators" | "plain-returns";
  /** Also judge calls that did not end normally. */
  readonly judgesAnyEnding?: boolean;
  /** The traces that it needs in order to judge this call. */
  readonly traces?: (call: Call) => readonly TraceName[];
  readonly cost?: Cost;
  /** Starts on the calls of a scenario. Only this can then pass or fail the clause. */
  readonly overall?: () => Overall;
  /** Why a library that does otherwise is not at fault, for a habit that no source promises. */
  readonly unpromised?: string;
}

export interface Clause extends ClauseDraft {
  /** `algorithm.name`, stable across releases. */
  readonly id: string;
  /** With `isProven`, it need not tell a call on which it holds from one on which it is moot. */
  readonly check: (call: Call, seen: Observation, isProven?: boolean) => Verdict;
  /** The first of `sources`. */
  readonly source: Source;
  /** Every source that promises it. */
  readonly sources: readonly Source[];
  readonly severity: Severity;
  /** It states what the algorithm is for: its result, or its output. Each algorithm has one. */
  readonly main: boolean;
}

/** The tags of its rule: one for each origin. */
export function originTags({ sources }: Clause): string[] {
  return [...new Set(sources.map(({ origin }) => `@${origin}`))].sort();
}

export function severityOf(clause: Clause, breach: Pick<Breach, "severity">): Severity {
  return breach.severity ?? clause.severity;
}

/** Whether it is about how the work is done, and not about what comes of it. */
export function isOnCost({ severity }: Clause): boolean {
  return severity === "slow" || severity === "strict";
}

/** Whether it takes many calls to judge the clause, so that no one call shows its breach. */
export function isOverall(clause: ClauseDraft | undefined): boolean {
  return clause?.overall !== undefined || clause?.cost?.average === true;
}
