import { availableParallelism } from "node:os";
import { shortened } from "../../adapters/candidate";
import type { Description } from "../../adapters/description";
import type { Location } from "../../adapters/locate";
import { unjudged, type Job, type JobResult } from "../judge/job";
import { ModuleRunner } from "./module_runner";
import { TaskQueue } from "./task_queue";
import { startCommandRunner, type Runner } from "./runner";

export const DEFAULT_TIMEOUT = 2000;
const SHORTEST_START_LIMIT = 20_000;
const MOST_WORKERS = 4;

/** How many timeouts' worth of time hangs and crashes may cost: one overload, and the whole run. */
const OVERLOAD_ALLOWANCE = 8;
const RUN_ALLOWANCE = 20;

export type Task = Omit<Job, "patience">;

export interface PoolOptions {
  readonly jobs?: number;
  /** In milliseconds. */
  readonly timeout?: number;
}

function defaultJobs(location: Location): number {
  if ("module" in location) return Math.min(availableParallelism(), MOST_WORKERS);
  // A user's command may not expect to run beside a copy of itself.
  return location.isReady ? Math.min(availableParallelism(), 2) : 1;
}

/** Instances of one candidate, among which tasks are shared out. */
export class Pool {
  readonly description: Description;
  private readonly trouble = new Map<string, { lost: number; hung: boolean }>();
  private lost = 0;

  private constructor(
    private readonly runners: readonly Runner[],
    private readonly timeout: number,
  ) {
    this.description = runners[0].description;
  }

  static async open(
    location: Location,
    { jobs = defaultJobs(location), timeout = DEFAULT_TIMEOUT }: PoolOptions,
  ): Promise<Pool> {
    const startLimit = Math.max(SHORTEST_START_LIMIT, 10 * timeout);
    const unruly = new Set<string>();
    const start = (): Promise<Runner> =>
      "module" in location
        ? ModuleRunner.start(location, startLimit, unruly)
        : startCommandRunner(location.command, startLimit);
    const attempts = await Promise.allSettled(Array.from({ length: jobs }, start));
    const runners = attempts.flatMap((attempt) =>
      attempt.status === "fulfilled" ? [attempt.value] : [],
    );
    const failed = attempts.find((attempt) => attempt.status === "rejected");
    if (!failed) return new Pool(runners, timeout);
    await Promise.all(runners.map((runner) => runner.close()));
    throw failed.reason;
  }

  /** The results, in the order of the tasks. */
  async runAll(tasks: readonly Task[], onDone?: (result: JobResult) => void): Promise<JobResult[]> {
    const results: JobResult[] = [];
    const queue = new TaskQueue(tasks.map(({ plan }) => plan.algorithm));
    const drain = async (runner: Runner): Promise<void> => {
      try {
        for (const index of queue.turns()) {
          results[index] = await this.run(runner, tasks[index]);
          onDone?.(results[index]);
        }
      } finally {
        queue.clear();
      }
    };
    const failed = (await Promise.allSettled(this.runners.map(drain))).find(
      (end) => end.status === "rejected",
    );
    if (failed) throw failed.reason;
    return results;
  }

  async close(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.close()));
  }

  private async run(runner: Runner, task: Task): Promise<JobResult> {
    const overload = `${task.plan.algorithm}/${task.overload}`;
    const trouble = this.trouble.get(overload) ?? { lost: 0, hung: false };
    this.trouble.set(overload, trouble);
    const isRunSpent = this.lost > RUN_ALLOWANCE * this.timeout;
    if (trouble.lost > (isRunSpent ? 0 : OVERLOAD_ALLOWANCE * this.timeout)) {
      return unjudged(
        task,
        `not run: ${task.plan.algorithm} hung or crashed in too many scenarios before this one`,
        true,
      );
    }
    const patience = trouble.hung ? shortened(this.timeout) : this.timeout / (isRunSpent ? 4 : 1);
    const result = await runner.run({ ...task, patience });
    trouble.lost += result.lost ?? 0;
    trouble.hung ||= result.hung ?? false;
    this.lost += result.lost ?? 0;
    return result;
  }
}
