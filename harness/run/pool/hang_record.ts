import { unjudged, type Job, type JobResult } from "../../judge/job";

/** An overload is given up if it hangs or crashes in this many scenarios before any call returns. */
const MOST_SILENT_SCENARIOS = 5;
/** After so many hangs, in one overload or in the run, a trial lasts a quarter of the timeout. */
const [FULL_TRIALS_AN_OVERLOAD, FULL_TRIALS_A_RUN] = [8, 24];
const FULL_TRIALS_IF_SILENT = 2;
const SHORTEST_TRIAL = 500;

export type Task = Omit<Job, "patience" | "trial">;

interface History {
  hangs: number;
  silentScenarios: number;
  hasReturned: boolean;
  /** The end of its latest task. */
  latest: Promise<unknown>;
}

/** What the run knows of each overload's hangs, so that it need not wait as long for the next. */
export class HangRecord {
  private readonly histories = new Map<string, History>();
  private hangs = 0;

  constructor(private readonly timeout: number) {}

  /** Until a call has returned, an overload's tasks take turns, so that `--jobs` changes nothing. */
  run(task: Task, runJob: (job: Job) => Promise<JobResult>): Promise<JobResult> {
    const history = this.historyOf(`${task.plan.algorithm}/${task.overload}`);
    const start = (): Promise<JobResult> => this.runNow(task, history, runJob);
    const result = history.hasReturned ? start() : history.latest.then(start, start);
    history.latest = result;
    return result;
  }

  private historyOf(overload: string): History {
    const history = this.histories.get(overload) ?? {
      hangs: 0,
      silentScenarios: 0,
      hasReturned: false,
      latest: Promise.resolve(),
    };
    this.histories.set(overload, history);
    return history;
  }

  private async runNow(
    task: Task,
    history: History,
    runJob: (job: Job) => Promise<JobResult>,
  ): Promise<JobResult> {
    if (!history.hasReturned && history.silentScenarios >= MOST_SILENT_SCENARIOS) {
      const reason = `not run: ${task.plan.algorithm} hung or crashed in its first ${MOST_SILENT_SCENARIOS} scenarios, and no call of it returned`;
      return task.earlier ?? unjudged(task, reason, true);
    }
    const result = await runJob({ ...task, patience: this.timeout, trial: this.trial(history) });
    const { hangs = 0, hasReturned = false } = result;
    this.hangs += hangs;
    history.hangs += hangs;
    history.hasReturned ||= hasReturned;
    if (result.calls > 0 && !hasReturned && !task.earlier) history.silentScenarios++;
    return result;
  }

  private trial({ hangs, hasReturned }: History): number | undefined {
    const { timeout } = this;
    const isRife = this.hangs >= FULL_TRIALS_A_RUN;
    if (hangs === 0) return isRife ? timeout : undefined;
    if (hangs < (hasReturned ? FULL_TRIALS_AN_OVERLOAD : FULL_TRIALS_IF_SILENT) && !isRife)
      return timeout;
    return Math.max(timeout / 4, Math.min(timeout, SHORTEST_TRIAL));
  }
}
