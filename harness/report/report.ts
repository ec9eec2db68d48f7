import type { CostPoint, Counterexample } from "../judge/job";
import type { Depth } from "../plan/plan";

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
  readonly label?: string;
  readonly scenario?: string;
  readonly location?: string;
  /** `swept` inputs depend on the depth, and `seeded` ones on the seed as well. */
  readonly inputs?: "stated" | "swept" | "seeded";
  /** It is unsupported because its scenario was cut short, and might yet pass or fail. */
  readonly incomplete?: boolean;
  readonly counterexample?: Counterexample;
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
  /** Present when the file was updated. */
  readonly update?: { readonly added: number; readonly removed: number };
}

/** The JSON report. `schemas/report.schema.json` describes it. */
export interface Report {
  readonly schemaVersion: number;
  readonly seqspecVersion?: string;
  readonly implementation: { readonly name: string; readonly version?: string };
  readonly seed?: number;
  readonly depth?: Depth;
  readonly shard?: string;
  readonly summary: Summary;
  readonly baseline?: BaselineOutcome;
  readonly results: readonly Result[];
  readonly costs?: readonly CostSeries[];
}

export function summarise(results: readonly Result[], calls: number): Summary {
  const count = (status: Status): number =>
    results.filter((result) => result.status === status).length;
  return {
    passed: count("passed"),
    failed: count("failed"),
    unsupported: count("unsupported"),
    knownFailures: count("known-failure"),
    calls,
  };
}

export function isFailure({ status }: Result): boolean {
  return status === "failed" || status === "known-failure";
}

export function titleOf({ implementation: { name, version } }: Report): string {
  return version ? `${name} ${version}` : name;
}

export function exitCodeOf({ summary, baseline }: Report): 0 | 1 | 2 {
  if (summary.failed > 0 || (baseline?.stale.length ?? 0) > 0) return 1;
  return summary.passed + summary.knownFailures > 0 ? 0 : 2;
}
