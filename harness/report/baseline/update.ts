import { partsOf } from "../../plan/ids";
import { DEFAULT_DEPTH, DEFAULT_SEED } from "../../plan/plan";
import { causeOf, type Result } from "../report";
import { isWholeClause, lists, type Covers, type Sweep } from "./entry";
import type { Baseline, Entry } from "./file";

const isUsual = ({ seed, depth }: Sweep): boolean =>
  seed === DEFAULT_SEED && depth === DEFAULT_DEPTH;

/** The baseline without its stale entries, and with one for each failure that it does not list. */
export function updated(
  baseline: Baseline,
  failures: readonly Result[],
  stale: ReadonlySet<string>,
  { seed, depth }: Sweep,
): { baseline: Baseline; added: number } {
  const failing = new Set(failures.map(({ id }) => id));
  const kept = new Map<string, Entry>();
  // A comment above an entry that goes may speak of the entries after it too, so it stays.
  let orphaned: string[] = [];
  for (const entry of baseline.entries) {
    orphaned = orphaned.concat(entry.above);
    if (kept.has(entry.id) && entry.beside) orphaned.push(entry.beside);
    if (stale.has(entry.id) || kept.has(entry.id)) continue;
    kept.set(entry.id, {
      ...entry,
      ...(isUsual({ seed, depth }) && failing.has(entry.id) && { seed, depth }),
      above: orphaned,
    });
    orphaned = [];
  }
  const entries = [...kept.values()];
  const wholeClauses = entries.filter(isWholeClause);
  // The failures that one fault causes share a line, and join those that it caused before.
  const lines = new Map<string, Pick<Entry, "line" | "beside">>();
  const lineOf = (result: Result): string => [causeOf(result), partsOf(result.id).feature].join();
  for (const result of failures) {
    const entry = kept.get(result.id);
    if (entry?.seed === seed && entry.depth === depth) lines.set(lineOf(result), entry);
  }
  const added = failures
    .filter((result) => !kept.has(result.id) && !wholeClauses.some((each) => lists(each, result)))
    .map((result): Entry => {
      const { line, beside } = lines.get(lineOf(result)) ?? { line: -lines.size, beside: "" };
      lines.set(lineOf(result), { line, beside });
      return { id: result.id, seed, depth, above: [], beside, line };
    });
  return {
    baseline: {
      ...baseline,
      entries: [...entries, ...added],
      foot: [...orphaned, ...baseline.foot],
    },
    added: added.length,
  };
}

/**
 * Whether the run tried every scenario of the clauses that the baseline lists. Otherwise the baseline
 * must keep its edition, or a new scenario that the run left out would later count as a regression.
 */
export function triesEveryClause({ entries }: Baseline, run: Sweep, covers: Covers): boolean {
  return entries.every(({ id, seed, depth }) => {
    const { clause, feature } = partsOf(id);
    const hasItsInputs = isUsual(run) || (seed === run.seed && depth === run.depth);
    return feature !== undefined || (hasItsInputs && covers(clause));
  });
}
