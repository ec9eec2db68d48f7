import { findClause } from "../../spec/index";
import { compareSeverities, type Severity } from "../../spec/severity";
import type { FileCoverage } from "../coverage/lines";
import type { CostPoint, Counterexample, Outcome } from "../judge/job";
import type { Depth } from "../plan/plan";
import { groupBy } from "../../support/text";
import type { LibrarySummary } from "./library_summary";
import type { Novelty } from "./novelty";

export const SCHEMA_VERSION = 1;

export type Status = "passed" | "failed" | "unsupported" | "known-failure";

/** What one scenario showed about one clause, for one overload. */
export interface Result {
  readonly id: string;
  readonly algorithm: string;
  readonly clause: string;
  readonly status: Status;
  /** On all but `passed`. */
  readonly message?: string;
  /** On a failure. The reports of the first two releases lack it. */
  readonly severity?: Severity;
  readonly label?: string;
  /** On a failure on a kind of real range: the overload that asks for that kind. */
  readonly variantOf?: { readonly label?: string };
  readonly scenario?: string;
  readonly location?: string;
  /** `swept` inputs depend on the depth, and `seeded` ones on the seed as well. */
  readonly inputs?: "stated" | "swept" | "seeded";
  /** It is unsupported because its scenario was cut short, and might yet pass or fail. */
  readonly incomplete?: boolean;
  /** Why it is unsupported. With none, seqspec could not judge it. */
  readonly gap?: Outcome["gap"];
  /** The option of the adapter that would let it run. */
  readonly unlock?: string;
  /** How many calls of its scenario were skipped, or did not end normally. */
  readonly unjudged?: number;
  /** On a failure that the baseline does not list. */
  readonly novelty?: Novelty;
  readonly counterexample?: Counterexample;
  /** The other ways in which it fails. */
  readonly others?: readonly Counterexample[];
  /** A command that gives this result again. */
  readonly repeat?: string;
}

export interface Summary {
  readonly passed: number;
  readonly failed: number;
  readonly unsupported: number;
  readonly knownFailures: number;
  /** The candidate calls that were judged. */
  readonly calls: number;
  /** The three kinds of `unsupported`. The reports of the first release lack them. */
  readonly notOffered?: number;
  readonly declared?: number;
  readonly notJudged?: number;
  /** The calls that were skipped, or did not end normally. */
  readonly unjudgedCalls?: number;
}

/** Where an overload says that it departs from the standard, in the options of its adapter. */
export interface Difference {
  readonly algorithm: string;
  readonly label?: string;
  readonly ties?: string;
  readonly needs?: readonly string[];
  readonly differs?: Readonly<Record<string, string>>;
}

/** The kinds of real range that a kit has, and those on which each overload was judged. */
export interface RealRanges {
  /** What an adapter writes in order to ask for them. */
  readonly option: string;
  readonly kinds: readonly string[];
  readonly overloads: readonly {
    readonly algorithm: string;
    readonly label?: string;
    readonly tried: readonly string[];
  }[];
}

/** Why an overload has not passed, though nothing may have failed. */
export interface Shortfall {
  /** `main`: its main promise could not be judged. Otherwise calls or scenarios were left out. */
  readonly kind: "main" | "calls" | "filters";
  readonly reason: string;
}

/** What one overload claimed, what was planned for it, and what was judged. */
export interface Claim {
  readonly algorithm: string;
  readonly label?: string;
  /** The kinds of call that it takes. */
  readonly offers: readonly string[];
  /** What it says that it needs, does otherwise, or cannot show. */
  readonly limits: readonly string[];
  /** How many results the run has for it. */
  readonly planned: number;
  /** The names of the clauses that got a verdict. */
  readonly judged: readonly string[];
  readonly shortfall?: Shortfall;
}

export interface CostSeries {
  readonly clause: string;
  readonly points: readonly CostPoint[];
}

export interface StaleEntry {
  readonly id: string;
  readonly line: number;
  readonly reason: string;
}

export interface BaselineOutcome {
  readonly file: string;
  readonly stale: readonly StaleEntry[];
  /** The file has no record of what was judged, so that judging less would go unnoticed. */
  readonly isUnguarded?: boolean;
  /** Present when the file was updated. */
  readonly update?: { readonly added: number; readonly removed: number };
}

/** The JSON report. `schemas/report.schema.json` describes it. */
export interface Report {
  readonly schemaVersion: number;
  readonly seqspecVersion?: string;
  readonly implementation: { readonly name: string; readonly version?: string };
  /** Of the adapter, as `init --language` takes it. Behind a command it is not known. */
  readonly language?: string;
  readonly library?: LibrarySummary;
  readonly seed?: number;
  readonly depth?: Depth;
  readonly shard?: string;
  /** The mildest severity that makes the run red, unless that is `strict`. */
  readonly failOn?: Severity;
  /** The run stopped at its first finding. */
  readonly bailed?: boolean;
  readonly summary: Summary;
  readonly claims?: readonly Claim[];
  readonly baseline?: BaselineOutcome;
  readonly differences?: readonly Difference[];
  readonly realRanges?: RealRanges;
  readonly coverage?: readonly FileCoverage[];
  readonly results: readonly Result[];
  readonly costs?: readonly CostSeries[];
}

/** The results of one scenario and overload share their calls. */
function unjudgedCallsOf(results: readonly Result[]): number {
  const affected = results.filter(({ unjudged }) => unjudged);
  return [...groupBy(affected, ({ location, label }) => JSON.stringify([location, label])).values()]
    .map((some) => some.reduce((most, { unjudged = 0 }) => Math.max(most, unjudged), 0))
    .reduce((sum, calls) => sum + calls, 0);
}

export function summarise(results: readonly Result[], calls: number): Summary {
  const count = (status: Status): number =>
    results.filter((result) => result.status === status).length;
  const lacking = (kind: Result["gap"]): number =>
    results.filter(({ status, gap }) => status === "unsupported" && gap === kind).length;
  return {
    passed: count("passed"),
    failed: count("failed"),
    unsupported: count("unsupported"),
    knownFailures: count("known-failure"),
    calls,
    notOffered: lacking("not-offered"),
    declared: lacking("declared"),
    notJudged: lacking(undefined),
    unjudgedCalls: unjudgedCallsOf(results),
  };
}

export function isFailure({ status }: Result): boolean {
  return status === "failed" || status === "known-failure";
}

/** Whether calls that did not end normally kept it from being judged in full. */
export function isCutShort({ incomplete, unjudged }: Result): boolean {
  return Boolean(incomplete || unjudged);
}

/** The clause that a failure breaks. It is not the result's own if the call did not end normally. */
export function causeOf({ counterexample, clause }: Result): string {
  return counterexample?.cause ?? clause;
}

export function titleOf({ implementation: { name, version } }: Report): string {
  return version ? `${name} ${version}` : name;
}

export function severityOfResult(result: Result): Severity {
  return result.severity ?? findClause(causeOf(result))?.severity ?? "wrong";
}

/** Whether the result makes the run red. */
export function isRed(result: Result, failOn: Severity = "strict"): boolean {
  return result.status === "failed" && compareSeverities(severityOfResult(result), failOn) <= 0;
}

/** The overloads whose main promise could not be judged. */
export function unjudgedClaims({ claims = [] }: Pick<Report, "claims">): Claim[] {
  return claims.filter(({ shortfall }) => shortfall?.kind === "main");
}

export function checksNothing({ summary }: Report): boolean {
  return summary.passed + summary.knownFailures + summary.failed === 0;
}

export function exitCodeOf(report: Report): 0 | 1 | 2 {
  const { results, baseline, failOn } = report;
  if (results.some((result) => isRed(result, failOn)) || baseline?.stale.length) return 1;
  return checksNothing(report) || unjudgedClaims(report).length > 0 ? 2 : 0;
}
