/** The one verdict on an algorithm that every format shows. */
import { groupBy } from "../../support/text";
import { declaredFor } from "./differences";
import {
  isCutShort,
  summarise,
  type Claim,
  type Difference,
  type Report,
  type Result,
  type Summary,
} from "./report";

/** The worst first. */
export const STANDINGS = {
  failed: { symbol: "✗", word: "failed" },
  unjudged: { symbol: "?", word: "not judged" },
  "known-failure": { symbol: "!", word: "known failure" },
  incomplete: { symbol: "◐", word: "incomplete" },
  differs: { symbol: "≠", word: "passed as declared" },
  passed: { symbol: "✓", word: "passed" },
  unsupported: { symbol: "–", word: "unsupported" },
} as const;

export type Standing = keyof typeof STANDINGS;

export interface AlgorithmRow {
  readonly algorithm: string;
  readonly standing: Standing;
  /** Why it is incomplete, or not judged. */
  readonly reason?: string;
  readonly summary: Summary;
  readonly differences: readonly Difference[];
}

/** One run, or several that are merged. */
export interface Runs extends Pick<Report, "results" | "claims" | "differences"> {
  /** What all of its algorithms lack, such as the other shards. */
  readonly missing?: string;
}

/** A report of the first two releases has no claims, and its results say what it left out. */
function shortfallsOf(results: readonly Result[], claims?: readonly Claim[]): Claim["shortfall"][] {
  if (claims) return claims.map(({ shortfall }) => shortfall);
  const reason = "some calls went unjudged";
  return results.some(isCutShort) ? [{ kind: "calls", reason }] : [];
}

function rowOf(algorithm: string, results: readonly Result[], runs: Runs): AlgorithmRow {
  const summary = summarise(results, 0);
  const differences = declaredFor(runs.differences, algorithm);
  const claims = runs.claims?.filter((claim) => claim.algorithm === algorithm);
  const shortfalls = shortfallsOf(results, claims).filter((each) => each !== undefined);
  const main = shortfalls.find(({ kind }) => kind === "main");
  const reason = (main ?? shortfalls[0])?.reason ?? runs.missing;
  const row = (standing: Standing, why?: string): AlgorithmRow => ({
    algorithm,
    standing,
    reason: why,
    summary,
    differences,
  });
  if (summary.failed > 0) return row("failed", main?.reason);
  if (main) return row("unjudged", reason);
  if (summary.knownFailures > 0) return row("known-failure");
  if (summary.passed === 0) return row("unsupported");
  if (reason !== undefined) return row("incomplete", reason);
  return row(differences.length > 0 ? "differs" : "passed");
}

export function rowsOfRuns(runs: Runs): AlgorithmRow[] {
  return [...groupBy(runs.results, ({ algorithm }) => algorithm)].map(([algorithm, results]) =>
    rowOf(algorithm, results, runs),
  );
}

export function rowsOf(report: Report): AlgorithmRow[] {
  const isShard = report.shard !== undefined && Number(report.shard.split("/")[1]) > 1;
  return rowsOfRuns({ ...report, missing: isShard ? "this is one shard of several" : undefined });
}
