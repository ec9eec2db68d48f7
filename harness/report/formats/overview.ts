import { plural } from "../../../spec/show";
import { growthLine } from "../novelty";
import { byFamily } from "../reading";
import { checksNothing, exitCodeOf, type Report, type Summary } from "../report";
import type { AlgorithmRow } from "../standing";
import { counted } from "../../../support/text";
import { gapsOf, unjudgedLine, unlockLine } from "./gaps";

/** More names than this would bury the results, as most libraries offer a small part of the whole. */
const MOST_NAMED = 12;

/** The algorithms by name or, if they are many and `mayCount`, counted by family. */
export function namesOf(rows: readonly AlgorithmRow[], mayCount = true): string {
  if (rows.length <= MOST_NAMED || !mayCount)
    return rows.map(({ algorithm }) => algorithm).join(", ");
  const families = byFamily(rows, ({ algorithm }) => algorithm);
  const counts = families.map(([family, { length }]) => `${family} ${length}`);
  return `${counted(rows.length, "algorithm")} (${counts.join(", ")})`;
}

/** Such as "12 passed, 3 failed". Only `inFull` has counts of 0, and the kinds of unsupported. */
export function countsOf(summary: Summary, inFull = false): string {
  const { passed, failed, unsupported, knownFailures } = summary;
  const gaps = inFull && gapsOf(summary);
  const counts = Object.entries({ passed, failed, unsupported })
    .filter(([, count]) => inFull || count > 0)
    .map(([status, count]) => `${count} ${status}`)
    .join(", ");
  const known = knownFailures > 0 && plural(knownFailures, "known failure");
  return [gaps ? `${counts} (${gaps})` : counts, known].filter(Boolean).join(", ");
}

export function settingsLine({ depth, seed, shard, failOn }: Report): string {
  const settings = Object.entries({ depth, seed, shard, "failing on": failOn }).filter(
    ([, value]) => value !== undefined,
  );
  return settings.map(([name, value]) => `${name} ${value}`).join(", ");
}

export function totalsLine(summary: Summary): string {
  return `${countsOf(summary, true)}; ${counted(summary.calls, "call")} judged`;
}

export function verdictWord(report: Report): string {
  const { differences = [], claims = [], summary, failOn } = report;
  const exitCode = exitCodeOf(report);
  if (exitCode === 1) return "Failed";
  if (exitCode === 2) return checksNothing(report) ? "Nothing was checked" : "No verdict";
  if (summary.failed > 0) return `Nothing is as grave as "${failOn}"`;
  const isCut = claims.some(({ shortfall }) => shortfall?.kind === "calls");
  if (isCut && summary.knownFailures === 0) return "Nothing failed, but the check is incomplete";
  return differences.length > 0 ? "Passed, with declared differences from the standard" : "Passed";
}

/** What the counts do not say. Only `inFull` has how to check more. */
export function notesOf(
  report: Pick<Report, "results" | "summary" | "baseline" | "bailed">,
  inFull = true,
): string[] {
  const { results, summary, baseline, bailed } = report;
  const { file, update, isUnguarded } = baseline ?? {};
  return [
    bailed ? "The run stopped at its first finding." : unjudgedLine(results, summary),
    inFull && unlockLine(results),
    growthLine(results),
    update && `Updated the baseline ${file}: ${update.added} added, ${update.removed} removed.`,
    isUnguarded &&
      `The baseline ${file} does not record what was judged. --update-baseline would add that, so that a run which judges less fails.`,
  ].filter((note) => typeof note === "string");
}
