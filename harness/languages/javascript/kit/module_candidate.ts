import { getHeapStatistics } from "node:v8";
import { weightOf, type Call } from "../../../../spec/call";
import { algorithmNamed } from "../../../../spec";
import type { Failure, Observation, SourceLocation } from "../../../../spec/observation";
import { HEAVIEST_LOAD } from "../../../../support/process/deadline";
import { hung, timeLimit, type Candidate, type Metering, type Sink } from "../../../call/candidate";
import type { Capabilities } from "../../../call/capabilities";
import { describe, isFields, type Description } from "../../../call/description";
import { SetupError, sketch, unknownName } from "../../../../support/errors";
import { takeIncident } from "./guards";
import { locate } from "./location";
import type { Runnable } from "./observe";
import { observeOverload } from "./observe_overload";
import { canGoUnmetered, needsMetering } from "./observe_unmetered";
import { REAL_RANGES, withRealKinds } from "./real_kinds";
import { runWithin, type Interruption } from "./watchdog";

const FIELDS = ["name", "version", "cursors", "algorithms"];
/** For how many milliseconds one batch goes on starting calls. */
const SLICE = 25;
/** More than the longest inputs and a young generation of garbage come to. */
const HOARDED_BYTES = 64 * 2 ** 20;
/** A call with less than this share of a processor is waiting for something else. */
const BLOCKED = 0.04;
/** A timeout that fires this much too late shows that the whole process stood still. */
const FROZEN = 200;
const MOST_ATTEMPTS = 3;
/** To be taken for hung with no timeout costs only a restart, so the wait can be short. */
const UNTIMED_PATIENCE = 250;

function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

function heaviest(calls: readonly Call[]): Call {
  let [found, most] = [calls[0], 0];
  for (const call of calls) {
    const weight = weightOf(call);
    if (weight > most) [found, most] = [call, weight];
  }
  return found;
}

/** A JavaScript adapter, called in this process. */
export class ModuleCandidate implements Candidate {
  readonly description: Description;
  /** Hears, before each batch, the most milliseconds that it should take. */
  onBatch: ((limit: number) => void) | undefined;
  /** A call has taken memory without end, and may have kept it. */
  hasHoarded = false;
  /**
   * Whether calls run under a timeout, which costs a thread for each batch. Without one, whoever
   * started this process must end it if it falls silent. A call that is late turns it on.
   */
  isTimed = true;
  /** By how much other processes slowed the latest call that timed out. */
  private load = 1;
  /** By algorithm, and then by label. */
  private readonly runs = new Map<string, Map<string | undefined, Runnable>>();

  constructor(adapter: unknown) {
    if (!isFields(adapter)) {
      throw new SetupError(
        `The default export must be an object with "name" and "algorithms", not ${sketch(adapter)}.`,
      );
    }
    const stranger = Object.keys(adapter).find((field) => !FIELDS.includes(field));
    if (stranger && !adapter.algorithms)
      throw unknownName("field of the adapter", stranger, FIELDS);
    this.description = describe(
      { ...adapter, realRanges: REAL_RANGES },
      true,
      (algorithm, overload) => {
        const { run, ...options } = isFields(overload) ? overload : { run: overload };
        if (typeof run !== "function") {
          throw new SetupError(
            `The entry for ${algorithm} must be a function or have one as "run", but is ${sketch(overload)}.`,
          );
        }
        const owner = isFields(overload) ? overload : adapter.algorithms;
        const runs = this.runs.get(algorithm) ?? new Map();
        this.runs.set(algorithm, runs);
        const overloads = withRealKinds(algorithmNamed(algorithm), options);
        for (const { label } of overloads) runs.set(label, run.bind(owner));
        return overloads;
      },
    );
  }

  /** Makes one call, with no time limit. */
  observeOne(overload: number, call: Call, metering?: Metering): Observation {
    const algorithm = algorithmNamed(call.algorithm);
    const can = (this.description.algorithms[call.algorithm] as Capabilities[])[overload];
    const run = this.runs.get(call.algorithm)?.get(can.label) as Runnable;
    takeIncident();
    if (!metering || metering.isNeeded) return observeOverload(algorithm, run, call, can);
    const seen = observeOverload(algorithm, run, call, can, !canGoUnmetered(algorithm, call));
    metering.isNeeded = needsMetering(call, seen);
    return seen;
  }

  async observe(
    overload: number,
    calls: readonly Call[],
    patience: number,
    sink: Sink,
    metering?: Metering,
  ): Promise<void> {
    if (!this.isTimed) {
      const [limit, startedAt] = [timeLimit(heaviest(calls), patience), performance.now()];
      this.onBatch?.(limit - patience + Math.min(patience, UNTIMED_PATIENCE));
      const seen: Observation[] = [];
      this.observeSlice(overload, calls, seen, metering);
      this.isTimed = performance.now() - startedAt > SLICE + limit;
      if (!this.isTimed) return void seen.every(sink);
    }
    for (let attempt = 1; ; attempt++) {
      const limit = timeLimit(heaviest(calls), patience);
      // A lone call may be on trial, so it must really get its time, however busy the machine is.
      const isAlone = calls.length === 1;
      const timeout = SLICE + limit * (isAlone ? this.load : 1);
      const bytesBefore = bytesInUse();
      const seen: Observation[] = [];
      this.onBatch?.(timeout);
      const stop = runWithin(timeout, () => this.observeSlice(overload, calls, seen, metering));
      if (stop && metering) metering.isNeeded = true;
      // The sink runs outside the timeout, which would otherwise leave it half done.
      for (const observation of seen) if (!sink(observation)) return;
      if (!stop || seen.length === calls.length) return;
      const isStarved = this.isStarved(stop, limit);
      const isInDoubt = (isAlone && isStarved) || stop.elapsed > timeout + FROZEN;
      const failure = this.timedOut(bytesBefore);
      if (!isInDoubt || attempt === MOST_ATTEMPTS || failure.kind !== "hung")
        return void sink({ failure });
      calls = [calls[seen.length]];
    }
  }

  locate(overload: number, call: Call, seen: Observation): SourceLocation | undefined {
    return locate(seen, () => this.observeOne(overload, call));
  }

  async close(): Promise<void> {}

  /** No call starts after the slice, so one that the timeout interrupts has had all of its time. */
  private observeSlice(
    overload: number,
    calls: readonly Call[],
    seen: Observation[],
    metering?: Metering,
  ): void {
    const sliceEnd = performance.now() + SLICE;
    for (const call of calls) {
      seen.push(this.observeOne(overload, call, metering));
      if (performance.now() > sliceEnd) return;
    }
  }

  /** Whether more time by the clock would bring the call nearer to its limit. */
  private isStarved({ elapsed, onProcessor }: Interruption, limit: number): boolean {
    const [share, hadMost] = [onProcessor / elapsed, this.load === HEAVIEST_LOAD];
    this.load = share < BLOCKED ? 1 : Math.min(Math.max(1.15 / share, 1), HEAVIEST_LOAD);
    return share >= BLOCKED && onProcessor < limit && !hadMost;
  }

  private timedOut(bytesBefore: number): Failure {
    if (bytesInUse() - bytesBefore < HOARDED_BYTES) return hung();
    this.hasHoarded = true;
    return {
      kind: "crashed",
      message: "it was running out of memory when the timeout stopped it",
      fatal: true,
    };
  }
}
