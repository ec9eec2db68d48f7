import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { SetupError } from "../../adapters/errors";
import { prepareOutput, replaceAtomically } from "../files";
import { partsOf } from "../ids";
import { DEFAULT_DEPTH, DEFAULT_SEED } from "../plan/plan";
import type { BaselineOutcome, Result, StaleEntry } from "../report/report";
import type { Settings } from "../run/options";
import { EMPTY_BASELINE, readBaseline, writeBaseline, type Baseline, type Entry } from "./file";

/** Holds the results of a run against a baseline, and updates the baseline if asked to. */
export class Gate {
  private readonly path: string;
  private baseline: Baseline;

  constructor(
    private readonly file: string,
    private readonly run: Pick<Settings, "cwd" | "seed" | "depth" | "updateBaseline">,
  ) {
    this.path = resolve(run.cwd, file);
    if (!run.updateBaseline && !existsSync(this.path)) {
      throw new SetupError(`There is no baseline ${file}. Add --update-baseline to record one.`);
    }
    this.baseline = this.read();
    if (run.updateBaseline) prepareOutput(this.path);
  }

  /** `isCovered` says whether the run would have given an id, if the id still stood for anything. */
  judge(results: readonly Result[], isCovered: (id: string) => boolean): BaselineOutcome {
    // With nothing checked there is no verdict, on the baseline or on anything else.
    if (results.every(({ status }) => status === "unsupported"))
      return { file: this.file, stale: [] };
    // Another shard may have updated the file while this one ran.
    if (this.run.updateBaseline) this.baseline = this.read();
    const byId = new Map(results.map((result) => [result.id, result]));
    const stale = this.baseline.entries.flatMap((entry): StaleEntry[] => {
      const reason = this.staleness(entry, byId.get(entry.id), isCovered);
      return reason ? [{ id: entry.id, line: entry.line, reason }] : [];
    });
    if (!this.run.updateBaseline) return { file: this.file, stale };
    return { file: this.file, stale: [], update: this.update(results, stale) };
  }

  mark(result: Result): Result {
    const isKnown =
      result.status === "failed" &&
      this.baseline.entries.some((entry) => this.excuses(entry, result));
    return isKnown ? { ...result, status: "known-failure" } : result;
  }

  private read(): Baseline {
    return existsSync(this.path) ? readBaseline(this.path, this.file) : EMPTY_BASELINE;
  }

  private hasOtherSeed(entry: Entry, { inputs }: Result): boolean {
    return inputs === "seeded" && entry.seed !== this.run.seed;
  }

  private hasOtherDepth(entry: Entry, { inputs }: Result): boolean {
    return inputs !== "stated" && entry.depth !== this.run.depth;
  }

  /** Other inputs can show a known fault in another scenario, and another seed under another clause. */
  private excuses(entry: Entry, result: Result): boolean {
    if (entry.id === result.id) return true;
    const isOtherSeed = this.hasOtherSeed(entry, result);
    if (!isOtherSeed && !this.hasOtherDepth(entry, result)) return false;
    const [known, found] = [partsOf(entry.id), partsOf(result.id)];
    return (
      known.label === found.label &&
      (isOtherSeed ? known.algorithm === found.algorithm : known.clause === found.clause)
    );
  }

  private staleness(
    entry: Entry,
    result: Result | undefined,
    isCovered: (id: string) => boolean,
  ): string | undefined {
    if (!result) return isCovered(entry.id) ? "it matches no result" : undefined;
    if (result.status === "failed" || result.incomplete) return undefined;
    if (this.hasOtherSeed(entry, result) || this.hasOtherDepth(entry, result)) return undefined;
    return result.status === "passed"
      ? "it now passes"
      : `it is now unsupported: ${result.message}`;
  }

  private update(
    results: readonly Result[],
    stale: readonly StaleEntry[],
  ): BaselineOutcome["update"] {
    const { seed, depth } = this.run;
    const isUsualRun = seed === DEFAULT_SEED && depth === DEFAULT_DEPTH;
    const failing = new Set(
      results.filter(({ status }) => status === "failed").map(({ id }) => id),
    );
    const staleIds = new Set(stale.map(({ id }) => id));
    const kept = new Map<string, Entry>();
    // A comment above an entry that goes may speak of the entries after it too, so it stays.
    let orphaned: string[] = [];
    for (const entry of this.baseline.entries) {
      orphaned.push(...entry.above);
      if (kept.has(entry.id) && entry.beside) orphaned.push(entry.beside);
      if (staleIds.has(entry.id) || kept.has(entry.id)) continue;
      kept.set(entry.id, {
        ...entry,
        ...(isUsualRun && failing.has(entry.id) && { seed, depth }),
        above: orphaned,
      });
      orphaned = [];
    }
    const added = [...failing]
      .filter((id) => !kept.has(id))
      .map((id) => ({ id, seed, depth, above: [], beside: "", line: 0 }));
    this.baseline = {
      ...this.baseline,
      entries: [...kept.values(), ...added],
      foot: [...orphaned, ...this.baseline.foot],
    };
    replaceAtomically(this.path, writeBaseline(this.baseline));
    return { added: added.length, removed: staleIds.size };
  }
}
