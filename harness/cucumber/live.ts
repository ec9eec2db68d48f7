import type { Assignment } from "../plan/plan";
import { Pool } from "../pool/pool";
import { describeOutcome } from "../report/results";
import { locate, settingsOf, type RunOptions } from "../run/options";
import { runTasks, tasksOf } from "../run/tasks";
import type { ScenarioVerdict } from "./messages";
import { verdictOf } from "./verdict";

/** The world parameters of a plain cucumber-js run. */
export type LiveParameters = Pick<RunOptions, "adapter" | "command" | "depth" | "seed" | "timeout">;

/** Judges one step at a time, on a candidate that it opens when the first step needs it. */
export class LiveJudge {
  private pool: Promise<Pool> | undefined;

  async judge(parameters: LiveParameters, assignment: Assignment): Promise<ScenarioVerdict> {
    if (assignment.checks.length === 0) return verdictOf([]);
    const settings = settingsOf(parameters);
    this.pool ??= locate(settings).then((location) =>
      Pool.open(location, { ...settings, jobs: 1 }),
    );
    const pool = await this.pool;
    const [judged] = await runTasks(pool, [tasksOf(pool.description, assignment, settings)]);
    return verdictOf(
      judged.flatMap(({ label, result }) =>
        result.outcomes.map((outcome) => ({
          ...outcome,
          label,
          message: describeOutcome(outcome),
        })),
      ),
    );
  }

  async close(): Promise<void> {
    await this.pool?.then(
      (pool) => pool.close(),
      () => {},
    );
  }
}
