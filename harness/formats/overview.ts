import { plural } from "../../spec/show";
import {
  exitCodeOf,
  summarise,
  type BaselineOutcome,
  type Report,
  type Result,
  type Summary,
} from "../report/report";
import { groupBy, grouped } from "../text";

export type Standing = "failed" | "known-failure" | "passed" | "unsupported";

export const SYMBOLS: Record<Standing, string> = {
  passed: "✓",
  failed: "✗",
  "known-failure": "!",
  unsupported: "–",
};

export interface AlgorithmRow {
  readonly algorithm: string;
  readonly standing: Standing;
  readonly summary: Summary;
  readonly results: readonly Result[];
}

export function standingOf({ passed, failed, knownFailures }: Summary): Standing {
  return failed > 0
    ? "failed"
    : knownFailures > 0
      ? "known-failure"
      : passed > 0
        ? "passed"
        : "unsupported";
}

export function rowsOf({ results: all }: Report): AlgorithmRow[] {
  return [...groupBy(all, ({ algorithm }) => algorithm)].map(([algorithm, results]) => {
    const summary = summarise(results, 0);
    return { algorithm, standing: standingOf(summary), summary, results };
  });
}

/** Such as "12 passed, 3 failed". Counts of 0 are left out unless `withZeros`. */
export function countsOf(
  { passed, failed, unsupported, knownFailures }: Summary,
  withZeros = false,
): string {
  const counts = Object.entries({ passed, failed, unsupported }).filter(
    ([, count]) => withZeros || count > 0,
  );
  const known = knownFailures > 0 ? [plural(knownFailures, "known failure")] : [];
  return [...counts.map(([status, count]) => `${count} ${status}`), ...known].join(", ");
}

export function settingsLine({ depth, seed, shard }: Report): string {
  const settings = Object.entries({ depth, seed, shard }).filter(
    ([, value]) => value !== undefined,
  );
  return settings.map(([name, value]) => `${name} ${value}`).join(", ");
}

export function totalsLine({ summary }: Report): string {
  return `${countsOf(summary, true)}; ${grouped(summary.calls)} calls judged`;
}

export function verdictWord(report: Report): string {
  return ["Passed", "Failed", "Nothing was checked"][exitCodeOf(report)];
}

export function updateLine({ file, update }: BaselineOutcome): string | undefined {
  return (
    update && `Updated the baseline ${file}: ${update.added} added, ${update.removed} removed.`
  );
}

/** Why results are unsupported, the commonest reason first, leaving out what is not offered at all. */
export function unsupportedReasons(
  rows: readonly AlgorithmRow[],
): [reason: string, count: number][] {
  const results = rows
    .flatMap((row) => row.results)
    .filter(({ status }) => status === "unsupported");
  const reasons = results.filter(
    ({ message, algorithm }) => !message?.endsWith(`offer ${algorithm}`),
  );
  return [...groupBy(reasons, ({ message = "" }) => message)]
    .map(([reason, some]): [string, number] => [reason, some.length])
    .sort((a, b) => b[1] - a[1]);
}
