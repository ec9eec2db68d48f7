import { getHeapStatistics } from "node:v8";
import { createContext, Script } from "node:vm";
import type { Call } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import type { Failure, Observation } from "../../spec/observation";
import { hung, timeLimit, type Candidate, type Sink } from "../candidate";
import { describe, isFields, type Description } from "../description";
import { SetupError, sketch, unknownName } from "../errors";
import { takeIncident } from "./guards";
import { observe, type Runnable } from "./observe";

const FIELDS = ["name", "version", "cursors", "algorithms"];
/** For how many milliseconds one batch goes on starting calls. */
const SLICE = 25;
/** More than the longest inputs and a young generation of garbage come to. */
const HOARDED_BYTES = 64 * 2 ** 20;
const WORK = new Script("work()");
const sandbox = createContext({});

function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** Whether the work finished. A script's timeout is the only way to interrupt a loop from within. */
function finishesWithin(timeout: number, work: () => void): boolean {
  sandbox.work = work;
  try {
    WORK.runInContext(sandbox, { timeout });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  }
}

/** A JavaScript adapter, called in this process. */
export class ModuleCandidate implements Candidate {
  readonly description: Description;
  /** Hears, before each batch, the most milliseconds that it should take. */
  onBatch: ((limit: number) => void) | undefined;
  /** A call has taken memory without end, and may have kept it. */
  hasHoarded = false;
  private readonly runs = new Map<string, Runnable[]>();

  constructor(adapter: unknown) {
    if (!isFields(adapter)) {
      throw new SetupError(
        `The default export must be an object with "name" and "algorithms", not ${sketch(adapter)}.`,
      );
    }
    const stranger = Object.keys(adapter).find((field) => !FIELDS.includes(field));
    if (stranger && !adapter.algorithms)
      throw unknownName("field of the adapter", stranger, FIELDS);
    this.description = describe(adapter, true, (algorithm, overload) => {
      const { run, ...options } = isFields(overload) ? overload : { run: overload };
      if (typeof run !== "function") {
        throw new SetupError(
          `The entry for ${algorithm} must be a function or have one as "run", but is ${sketch(overload)}.`,
        );
      }
      const owner = isFields(overload) ? overload : adapter.algorithms;
      this.runs.set(algorithm, [...(this.runs.get(algorithm) ?? []), run.bind(owner)]);
      return options;
    });
  }

  /** Makes one call, with no time limit. */
  observeOne(overload: number, call: Call): Observation {
    const runs = this.runs.get(call.algorithm) as Runnable[];
    takeIncident();
    return observe(algorithmNamed(call.algorithm), runs[overload], call);
  }

  async observe(
    overload: number,
    calls: readonly Call[],
    patience: number,
    sink: Sink,
  ): Promise<void> {
    const limit = calls.reduce((most, call) => Math.max(most, timeLimit(call, patience)), 0);
    this.onBatch?.(SLICE + limit);
    const bytesBefore = bytesInUse();
    // No call starts after the slice, so one that the timeout interrupts has had all of its time.
    const sliceEnd = performance.now() + SLICE;
    let latest: Observation | undefined;
    let isDelivered = false;
    const finished = finishesWithin(SLICE + limit, () => {
      for (const call of calls) {
        latest = undefined;
        isDelivered = false;
        latest = this.observeOne(overload, call);
        const goesOn = sink(latest);
        isDelivered = true;
        if (!goesOn || performance.now() > sliceEnd) return;
      }
    });
    if (!finished && !isDelivered) sink(latest ?? { failure: this.timedOut(bytesBefore) });
  }

  async close(): Promise<void> {}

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
