import { Gate } from "../report/baseline/gate";
import { builtInStage, userStage, type Stage } from "../plan/features/staging";
import { emit, planOutputs } from "../report/formats/outputs";
import type { Measurement } from "../coverage/measurement";
import { DEFAULT_TIMEOUT, Pool } from "./pool/pool";
import { exitCodeOf, type Report } from "../report/report";
import { assess } from "./assess";
import { startLibraryRun } from "./library_run";
import { locate, settingsOf, type RunOptions, type Settings } from "./options";
import { offeredScope, wholeScope, type Scope } from "./scope";
import { Selection } from "./selection";
import { checkLabels } from "./selectors";

export interface RunResult {
  /** As the command's: 0 for a pass, 1 for a failure, 2 for no verdict. */
  readonly exitCode: 0 | 1 | 2;
  readonly report: Report;
  /** What the command would print: the pretty format, unless another is asked for without a file. */
  readonly output: string;
}

/** Counters slow a library down. */
const MEASURED_TIMEOUT = 4 * DEFAULT_TIMEOUT;

async function measurementOf({
  coverage = [],
  cwd,
  depth,
}: Settings): Promise<Measurement | undefined> {
  if (coverage.length === 0) return undefined;
  const { Measurement } = await import("../coverage/measurement.js");
  return new Measurement(coverage, cwd, depth === "deep");
}

async function open(settings: Settings, measurement?: Measurement): Promise<Pool> {
  const location = await locate(settings, measurement?.context);
  settings.onInputs?.(location.inputs ?? []);
  if (!measurement) return Pool.open(location, settings);
  const { jobs, timeout = MEASURED_TIMEOUT } = settings;
  return Pool.open(measurement.measured(location), { jobs, timeout, guide: measurement.guide });
}

/** Reads the features that are named while the candidate starts, or else those that it offers. */
async function prepare(
  settings: Settings,
  stage: Stage,
  selection: Selection,
  gate?: Gate,
  measurement?: Measurement,
): Promise<[Scope, Pool]> {
  const { features, algorithms, only } = settings;
  const named =
    features.length + algorithms.length + only.length > 0 && wholeScope(stage, selection);
  // A user's features may be at fault, and that should not wait for a compiler.
  if (features.length > 0) await named;
  const opening = open(settings, measurement);
  const loading =
    named ||
    opening.then((pool) => offeredScope(pool.description, gate?.algorithms ?? [], selection));
  const [scope, pool] = await Promise.allSettled([loading, opening]);
  if (pool.status === "rejected") throw pool.reason;
  try {
    if (scope.status === "rejected") throw scope.reason;
    checkLabels(settings, pool.value.description);
    return [scope.value, pool.value];
  } catch (error) {
    await pool.value.close();
    throw error;
  }
}

async function runAdapter(settings: Settings): Promise<RunResult> {
  const selection = new Selection(settings);
  const outputs = planOutputs(settings);
  const gate = settings.baseline === undefined ? undefined : new Gate(settings.baseline, settings);
  const measurement = await measurementOf(settings);
  const stage =
    settings.features.length > 0
      ? userStage(settings.features, settings.cwd)
      : builtInStage(selection.algorithms);
  try {
    const [scope, pool] = await prepare(settings, stage, selection, gate, measurement);
    const [judged, byScenario] = await assess({ ...scope, settings, selection, gate }, pool);
    const report = { ...judged, coverage: await measurement?.collect() };
    const { color, verbose } = settings;
    const output = await emit(outputs, report, { stage, byScenario, color, verbose });
    return { exitCode: exitCodeOf(report), report, output };
  } finally {
    stage.remove();
    measurement?.remove();
  }
}

/**
 * Does what `seqspec run` does, in processes and threads of its own, and prints nothing. Where the
 * command would stop with a message and exit 2, it rejects with a `SetupError`.
 */
export async function run(options: RunOptions = {}): Promise<RunResult> {
  const settings = settingsOf(options);
  const library = await startLibraryRun(settings);
  if (!library) return runAdapter(settings);
  try {
    return await library.finish(await runAdapter(library.settings));
  } finally {
    library.remove();
  }
}
