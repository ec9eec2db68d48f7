import { existsSync } from "node:fs";
import { resolveGiven } from "../../../support/paths";
import { SetupError } from "../../../support/errors";
import { prepareOutput, replaceAtomically } from "../../../support/files";
import { groupBy } from "../../../support/text";
import { partsOf } from "../../plan/ids";
import { NOVELTIES, type Novelty } from "../novelty";
import type { BaselineOutcome, Result, StaleEntry } from "../report";
import type { SweepOptions } from "../../generate/calls";
import { Editions, FIRST_EDITION } from "./editions";
import { excuses, hasOtherInputs, sharesClause, staleness, type Covers } from "./entry";
import { EMPTY_BASELINE, readBaseline, writeBaseline, type Baseline, type Entry } from "./file";
import { lossesOf, updatedRecord, type Survey } from "./judged";
import { triesEveryClause, updated } from "./update";

/** Holds the results of a run against a baseline, and updates the baseline if asked to. */
export class Gate {
  private readonly path: string;
  private baseline = EMPTY_BASELINE;
  private byAlgorithm = new Map<string, Entry[]>();

  constructor(
    private readonly file: string,
    private readonly run: SweepOptions & {
      readonly cwd: string;
      readonly updateBaseline?: boolean;
    },
    private readonly editions = new Editions(),
  ) {
    this.path = resolveGiven(run.cwd, file);
    if (!run.updateBaseline && !existsSync(this.path)) {
      throw new SetupError(`There is no baseline ${file}. Add --update-baseline to record one.`);
    }
    this.adopt(this.read());
    if (run.updateBaseline) prepareOutput(this.path);
  }

  /** The algorithms that the baseline has entries for. */
  get algorithms(): string[] {
    return [...this.byAlgorithm.keys()];
  }

  /** The algorithms that its record says were judged. */
  get recorded(): string[] {
    return this.baseline.judged.map(({ id }) => id.split("@")[0]);
  }

  get clauses(): string[] {
    return [...new Set(this.baseline.entries.map(({ id }) => partsOf(id).clause))];
  }

  /** An update records the edition of `specification`, which is the ids of all its results. */
  judge(
    results: readonly Result[],
    covers: Covers,
    specification?: readonly string[],
    survey?: Survey,
  ): BaselineOutcome {
    const { file, run } = this;
    // With nothing checked there is no verdict, on the baseline or on anything else.
    if (results.every(({ status }) => status === "unsupported")) return { file, stale: [] };
    // Another shard may have updated the file while this one ran.
    if (run.updateBaseline) this.adopt(this.read());
    const byAlgorithm = groupBy(results, ({ algorithm }) => algorithm);
    const stale = this.baseline.entries.flatMap((entry): StaleEntry[] => {
      const reason = staleness(
        entry,
        byAlgorithm.get(partsOf(entry.id).algorithm) ?? [],
        run,
        covers,
      );
      return reason ? [{ id: entry.id, line: entry.line, reason }] : [];
    });
    const { judged } = this.baseline;
    if (!run.updateBaseline) {
      const isNew = (result: Result): boolean => this.mark(result).status === "failed";
      const failing = new Set(results.filter(isNew).map(({ algorithm }) => algorithm));
      const losses = survey ? lossesOf(judged, survey, run.depth, failing) : [];
      return { file, stale: [...losses, ...stale], isUnguarded: judged.length === 0 || undefined };
    }

    const failures = results.filter(({ status }) => status === "failed");
    const dropped = new Set(stale.map(({ id }) => id));
    const { baseline, added } = updated(this.baseline, failures, dropped, run);
    const movesOn = specification && triesEveryClause(this.baseline, run, covers);
    const edition = movesOn ? this.editions.having(specification) : baseline.edition;
    const record = survey ? updatedRecord(judged, survey, run.depth) : judged;
    this.adopt({ ...baseline, edition, judged: record });
    replaceAtomically(this.path, writeBaseline(this.baseline));
    return { file, stale: [], update: { added, removed: dropped.size } };
  }

  /** Says of a failure whether it is known and, if the baseline does not list it, what is new. */
  mark(result: Result): Result {
    if (result.status !== "failed") return result;
    const entries = this.byAlgorithm.get(result.algorithm) ?? [];
    if (entries.some((entry) => excuses(entry, result, this.run)))
      return { ...result, status: "known-failure" };
    const novelty = this.noveltyOf(result);
    if (!novelty) return result;
    // An entry as new as the result shows that whoever listed it could have listed this one too.
    const isOlder = ({ id }: Entry): boolean => this.editions.of(id) < this.editions.of(result.id);
    const isKnown =
      novelty !== "regression" &&
      entries.some((entry) => sharesClause(entry, result) && isOlder(entry));
    return {
      ...result,
      status: isKnown ? "known-failure" : "failed",
      novelty,
      message: `${NOVELTIES[novelty].lead}: ${result.message}`,
    };
  }

  private adopt(baseline: Baseline): void {
    this.baseline = baseline;
    this.byAlgorithm = groupBy(baseline.entries, ({ id }) => partsOf(id).algorithm);
  }

  private read(): Baseline {
    return existsSync(this.path) ? readBaseline(this.path, this.file) : EMPTY_BASELINE;
  }

  /** Nothing can be said of a user's scenario, or of inputs that the baseline's run did not try. */
  private noveltyOf(result: Result): Novelty | undefined {
    const { entries, edition = FIRST_EDITION } = this.baseline;
    const { clause, feature } = partsOf(result.id);
    if (feature !== undefined) return undefined;
    if (this.editions.of(clause) > edition) return "new-clause";
    if (this.editions.of(result.id) > edition) return "new-scenario";
    const isUntried =
      entries.length > 0 && entries.every((entry) => hasOtherInputs(entry, result, this.run));
    return isUntried ? undefined : "regression";
  }
}
