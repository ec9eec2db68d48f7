import { sizeOf, type Algorithm } from "../../spec/algorithm";
import type { Call } from "../../spec/call";
import { endedNormally, wasFatal, type Observation } from "../../spec/observation";

/** How many of a scenario's calls were judged, and what became of the others. */
export interface CallCounts {
  readonly judged: number;
  /** Those that did not end normally. */
  readonly stopped: number;
  /** Those that were not made, because many like them had been stopped. */
  readonly skipped: number;
  /** The most elements in a call that was judged, and in one that was not. */
  readonly longestJudged: number;
  readonly longestUnjudged: number;
  /** For each kind of stopped call, the clauses that it broke. It may have broken none. */
  readonly causes: readonly (readonly string[])[];
  /** If all were stopped for taking too long: whether their cost was seen to grow as a quadratic one's. */
  readonly isMerelySlow?: boolean;
}

/** An exception that the scenario asked for is an ending like any other. */
export function endedAsAsked(call: Call, seen: Observation): boolean {
  if (endedNormally(seen)) return seen.again === undefined || !wasFatal(seen);
  const mayThrow = seen.exception || (call.disorder && seen.failure?.kind === "threw");
  return Boolean(mayThrow) && !wasFatal(seen);
}

export function ranOutOfTime({ failure, violations = [] }: Observation): boolean {
  return (failure?.kind === "budget" || failure?.kind === "hung") && violations.length === 0;
}

/** The clauses of the first few stopped calls stand for those of the rest. */
const MOST_EXAMINED = 200;

/** Keeps the counts of one job. */
export class CallCounter {
  judged = 0;
  stopped = 0;
  skipped = 0;
  /** The first call that was stopped, as long as all were stopped merely for taking too long. */
  firstSlow: { readonly call: Call; readonly seen: Observation } | undefined;
  private longestJudged = 0;
  private longestUnjudged = 0;
  private readonly causes = new Map<string, string[]>();

  constructor(private readonly algorithm: Algorithm) {}

  add(call: Call, seen: Observation): void {
    const size = sizeOf(this.algorithm, call);
    if (endedAsAsked(call, seen)) {
      this.judged++;
      if (size > this.longestJudged) this.longestJudged = size;
      return;
    }
    this.longestUnjudged = Math.max(this.longestUnjudged, size);
    if (this.stopped++ >= MOST_EXAMINED) return;
    const broken = this.algorithm.clauses.filter(
      ({ check }) => check(call, seen).status === "broken",
    );
    const ids = broken.map(({ id }) => id);
    this.causes.set(ids.join(), ids);
    const isSlow = ranOutOfTime(seen) && broken.every(({ cost }) => cost);
    if (this.stopped === 1 || !isSlow) this.firstSlow = isSlow ? { call, seen } : undefined;
  }

  skip(calls: readonly Call[], made: ReadonlySet<number>): void {
    for (const [at, call] of calls.entries()) {
      if (made.has(at)) continue;
      this.skipped++;
      this.longestUnjudged = Math.max(this.longestUnjudged, sizeOf(this.algorithm, call));
    }
  }

  /** With those of an earlier part of the same scenario. */
  counts(isMerelySlow: boolean | undefined, earlier?: CallCounts): CallCounts {
    const causes = [...(earlier?.causes ?? []), ...this.causes.values()];
    const verdicts = [
      earlier?.stopped ? [earlier.isMerelySlow] : [],
      this.stopped ? [isMerelySlow] : [],
    ].flat();
    return {
      judged: this.judged + (earlier?.judged ?? 0),
      stopped: this.stopped + (earlier?.stopped ?? 0),
      skipped: this.skipped + (earlier?.skipped ?? 0),
      longestJudged: Math.max(this.longestJudged, earlier?.longestJudged ?? 0),
      longestUnjudged: Math.max(this.longestUnjudged, earlier?.longestUnjudged ?? 0),
      causes: [...new Map(causes.map((ids) => [ids.join(), ids])).values()],
      isMerelySlow:
        verdicts.length === 0 || verdicts.includes(undefined) ? undefined : verdicts.includes(true),
    };
  }
}
