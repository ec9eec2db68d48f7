import { availableParallelism } from "node:os";
import { algorithmNamed } from "../../../spec/index";
import { sorts } from "../../generate/interests";
import type { Description } from "../../call/description";
import { checkClaims } from "../../languages/kits";
import type { Location } from "../../languages/locate";
import { SUBJECT } from "../../languages/meter";
import type { Guide } from "../../judge/guided";
import type { JobResult } from "../../judge/job";
import { HangRecord, type Task } from "./hang_record";
import { ModuleRunner } from "./module_runner";
import { TaskQueue } from "./task_queue";
import { startCommandRunner, type Runner } from "./runner";

export const DEFAULT_TIMEOUT = 2000;
const SHORTEST_START_LIMIT = 20_000;
const MOST_WORKERS = 4;
/**
 * Each worker compiles the same code again, which costs about as much as to judge one linear
 * algorithm. So a second starts only for more work than that, or after this many milliseconds.
 */
const LONGEST_ALONE = 1000;

export type { Task };

export interface PoolOptions {
  readonly jobs?: number;
  /** In milliseconds. */
  readonly timeout?: number;
  /** It sees into a command, which must then run alone. */
  readonly guide?: Guide;
  /** Hears which files a JavaScript adapter has loaded. */
  readonly onInputs?: (files: readonly string[]) => void;
}

function defaultJobs(location: Location): number {
  if ("module" in location) return Math.min(availableParallelism(), MOST_WORKERS);
  // A user's command may not expect to run beside a copy of itself.
  return location.isReady ? Math.min(availableParallelism(), 2) : 1;
}

/** Instances of one candidate, among which tasks are shared out. */
export class Pool {
  readonly description: Description;
  private readonly record: HangRecord;

  private readonly starting: Promise<void>[] = [];
  /** Puts a runner that has just started to work. */
  private employ: ((runner: Runner) => void) | undefined;
  private isClosed = false;
  private timer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly runners: Runner[],
    timeout: number,
    /** One for each runner that starts only if it is needed. */
    private readonly reserves: (() => Promise<Runner>)[],
  ) {
    this.description = runners[0].description;
    this.record = new HangRecord(timeout);
  }

  static async open(
    location: Location,
    { jobs, timeout = DEFAULT_TIMEOUT, guide, onInputs }: PoolOptions,
  ): Promise<Pool> {
    const startLimit = Math.max(SHORTEST_START_LIMIT, 10 * timeout);
    // A worker that is killed takes its coverage with it.
    const conduct = {
      isTimed: "module" in location && !!location.env?.[SUBJECT],
      unruly: new Set<string>(),
    };
    const start = (): Promise<Runner> =>
      "module" in location
        ? ModuleRunner.start(location, startLimit, conduct, onInputs)
        : startCommandRunner(location.command, startLimit, guide);
    const most = guide ? 1 : (jobs ?? defaultJobs(location));
    const atOnce = "module" in location && jobs === undefined ? 1 : most;
    const attempts = await Promise.allSettled(Array.from({ length: atOnce }, start));
    const runners = attempts.flatMap((attempt) =>
      attempt.status === "fulfilled" ? [attempt.value] : [],
    );
    const failed = attempts.find((attempt) => attempt.status === "rejected");
    try {
      if (failed) throw failed.reason;
      checkClaims(runners[0].description);
      return new Pool(runners, timeout, new Array(most - atOnce).fill(start));
    } catch (error) {
      await Promise.all(runners.map((runner) => runner.close()));
      throw error;
    }
  }

  /**
   * The results, in the order of the tasks. If `onDone` says to stop, they end with the first task
   * that it says so of, whichever runner got there first.
   */
  async runAll(
    tasks: readonly Task[],
    onDone?: (result: JobResult, index: number) => boolean,
  ): Promise<{ list: JobResult[]; isStopped: boolean }> {
    const results: JobResult[] = [];
    const queue = new TaskQueue(tasks.map(({ plan }) => plan.algorithm));
    let end = Infinity;
    const drain = async (runner: Runner): Promise<void> => {
      try {
        for (const index of queue.turns()) {
          results[index] = await this.record.run(tasks[index], (job) => runner.run(job));
          if (index < end && onDone?.(results[index], index)) queue.dropFrom((end = index + 1));
        }
      } catch (error) {
        queue.dropFrom(0);
        throw error;
      }
    };
    const [drains, errors] = [[] as Promise<unknown>[], [] as unknown[]];
    this.employ = (runner) => drains.push(drain(runner).catch((error) => errors.push(error)));
    this.runners.forEach(this.employ);
    const algorithms = new Set(tasks.map(({ plan }) => algorithmNamed(plan.algorithm)));
    if (algorithms.size > 1 || [...algorithms].some(sorts)) this.startReserves();
    else this.timer ??= setTimeout(() => this.startReserves(), LONGEST_ALONE).unref();
    for (const drained of drains) await drained;
    this.employ = undefined;
    if (errors.length > 0) throw errors[0];
    return { list: results.slice(0, end), isStopped: end < Infinity };
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    this.isClosed = true;
    await Promise.all([...this.runners.map((runner) => runner.close()), ...this.starting]);
  }

  /** The adapter has loaded once, so the run can do without a runner that fails to start. */
  private startReserves(): void {
    const join = async (runner: Runner): Promise<void> => {
      if (this.isClosed) return runner.close();
      this.runners.push(runner);
      this.employ?.(runner);
    };
    for (const start of this.reserves.splice(0)) this.starting.push(start().then(join, () => {}));
  }
}
