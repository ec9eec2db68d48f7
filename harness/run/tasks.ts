import { algorithmNamed } from "../../spec/index";
import type { Description } from "../call/description";
import type { SweepOptions } from "../generate/calls";
import { portionsOf } from "../generate/depth";
import { sizeOfSweep } from "../generate/size";
import {
  obstructed,
  unjudged,
  type Counterexample,
  type JobResult,
  type Judged,
} from "../judge/job";
import { distinctWays } from "../judge/ways";
import { isSweep, type Assignment } from "../plan/plan";
import type { Progress } from "./options";
import type { Pool, Task } from "./pool/pool";

/** What one scenario asks of a candidate: a task for each overload, which may be none. */
export interface Workload {
  readonly assignment: Assignment;
  readonly overloads: readonly { readonly label?: string; readonly task: Task }[];
}

export function tasksOf(
  { algorithms }: Description,
  { plan, checks }: Assignment,
  { depth, seed }: SweepOptions,
): Workload {
  const overloads = (algorithms[plan.algorithm] ?? []).flatMap(({ label, real }, overload) =>
    real && !real.sole && plan.inputs.kind !== "aligned"
      ? []
      : { label, task: { plan, checks, overload, depth, seed } },
  );
  return { assignment: { plan, checks }, overloads };
}

export interface Listener {
  readonly onProgress?: (progress: Progress) => void;
  /** Hears of a workload that an overload fails, and says whether to stop the run there. */
  readonly onFailure?: (workload: number, judged: Judged) => boolean;
  /** The workloads to run first, in whole. */
  readonly isUrgent?: (workload: number) => boolean;
  /** A failure may stop the run, so that an early one counts for more than an early end. */
  readonly mayStop?: boolean;
}

/** One scenario for one overload, as far as it has got. */
interface Item {
  readonly workload: number;
  readonly label?: string;
  readonly task: Task;
  /** Roughly, the elements of its calls. */
  readonly size: number;
  readonly hasRest: boolean;
  result?: JobResult;
  isDone?: boolean;
}

const NOT_RUN = "not run to the end: the run stopped at its first finding";

function itemsOf({ assignment: { plan }, overloads }: Workload, workload: number): Item[] {
  if (overloads.length === 0) return [];
  const [algorithm, { depth }] = [algorithmNamed(plan.algorithm), overloads[0].task];
  const size = isSweep(plan) ? sizeOfSweep(algorithm, plan).elements : 0;
  const hasRest = portionsOf(algorithm, plan, depth, "rest").length > 0;
  return overloads.map((overload) => ({ ...overload, workload, size, hasRest }));
}

/** What an item comes to if the run stops: its failures stand, and nothing has passed. */
function finalResult({ result, isDone, task }: Item): JobResult {
  if (result && isDone) return result;
  const unrun = unjudged(task, NOT_RUN, true);
  const outcomes = unrun.outcomes.map((outcome, at) =>
    result?.outcomes[at].status === "failed" ? result.outcomes[at] : outcome,
  );
  return { ...unrun, calls: result?.calls ?? 0, outcomes };
}

const overloadOf = ({ task }: Item): string => `${task.plan.algorithm}/${task.overload}`;

/** By overload, the faults that sweeps have shrunk so far. */
function knownFaults(items: readonly Item[]): Map<string, Counterexample[]> {
  const known = new Map<string, Counterexample[]>();
  for (const item of items.filter(({ task }) => isSweep(task.plan))) {
    for (const { counterexample, others = [], expectation } of item.result?.outcomes ?? []) {
      if (!counterexample || expectation !== undefined) continue;
      const all = [...(known.get(overloadOf(item)) ?? []), counterexample, ...others];
      known.set(
        overloadOf(item),
        distinctWays(all, (each) => each),
      );
    }
  }
  return known;
}

/** Runs the quick part of every item, the cheapest first, and then the rest. */
async function runItems(pool: Pool, items: readonly Item[], listener: Listener): Promise<void> {
  const { onProgress, onFailure, isUrgent = () => false, mayStop } = listener;
  const total = items.length + items.filter(({ hasRest }) => hasRest).length;
  let [done, calls] = [0, 0];

  /** Says whether the run goes on. Results count in the order of the wave, whichever comes first. */
  async function runWave(wave: readonly Item[], taskOf: (item: Item) => Task): Promise<boolean> {
    const results = await pool.runAll(wave.map(taskOf), (result, at) => {
      const { workload, label, result: earlier } = wave[at];
      calls += result.calls - (earlier?.calls ?? 0);
      onProgress?.({ done: ++done, total, calls });
      const hasFailed = result.outcomes.some(({ status }) => status === "failed");
      return hasFailed && onFailure?.(workload, { label, result }) === true;
    });
    for (const [at, result] of results.list.entries()) {
      wave[at].isDone = !wave[at].hasRest || wave[at].result !== undefined;
      wave[at].result = result;
    }
    return !results.isStopped;
  }

  const cheapestFirst = items.toSorted((a, b) => a.size - b.size);
  for (const urgent of [true, false]) {
    const wave = cheapestFirst.filter(({ workload }) => isUrgent(workload) === urgent);
    if (
      !(await runWave(wave, ({ task, hasRest }) => (hasRest ? { ...task, part: "quick" } : task)))
    )
      return;
    const [known, rest] = [knownFaults(items), wave.filter(({ hasRest }) => hasRest)];
    // With the dearest first, the runners end together.
    const goesOn = await runWave(mayStop ? rest : rest.toReversed(), (item) => ({
      ...item.task,
      part: "rest",
      earlier: item.result,
      known: known.get(overloadOf(item)),
    }));
    if (!goesOn) return;
  }
}

/** Runs the workloads. An overload that cannot take a scenario is left out of it, if another can. */
export async function runTasks(
  pool: Pool,
  workloads: readonly Workload[],
  listener: Listener = {},
): Promise<Judged[][]> {
  const items = workloads.map(itemsOf);
  await runItems(pool, items.flat(), listener);
  return workloads.map(({ assignment }, at) => {
    if (items[at].length === 0) {
      const reason = `the adapter does not offer ${assignment.plan.algorithm}`;
      return [{ result: obstructed(assignment, { reason, gap: "not-offered" }) }];
    }
    const judged = items[at].map((item) => ({ label: item.label, result: finalResult(item) }));
    const applicable = judged.filter(({ result }) => !result.inapplicable);
    return applicable.length > 0 ? applicable : judged;
  });
}
