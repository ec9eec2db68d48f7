import { createContext, Script } from "node:vm";
import type { Call } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import type { Observation } from "../../spec/observation";
import { hung, timeLimit, type Candidate } from "../candidate";
import { describe, isFields, type Description } from "../description";
import { SetupError, sketch, unknownName } from "../errors";
import { takeIncident } from "./guards";
import { observe, type Runnable } from "./observe";

const FIELDS = ["name", "version", "cursors", "algorithms"];
const WORK = new Script("work()");
const sandbox = createContext({});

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
  ): Promise<Observation[]> {
    const seen: Observation[] = [];
    const limit = calls.reduce((most, call) => Math.max(most, timeLimit(call, patience)), 0);
    let startedAt = performance.now();
    const finished = finishesWithin(limit, () => {
      for (const call of calls) {
        seen.push(this.observeOne(overload, call));
        startedAt = performance.now();
      }
    });
    if (finished || seen.length === calls.length) return seen;
    // The calls before it may have used up the time, and then it deserves another try.
    const hadItsTime =
      performance.now() - startedAt > 0.8 * timeLimit(calls[seen.length], patience);
    return hadItsTime || seen.length === 0 ? [...seen, { failure: hung() }] : seen;
  }

  async close(): Promise<void> {}
}
