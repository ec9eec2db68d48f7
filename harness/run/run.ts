import { SEQSPEC_VERSION } from "../../support/package_root";
import { languageOf } from "../languages/locate";
import { specificationIds } from "../report/baseline/editions";
import { Gate } from "../report/baseline/gate";
import type { Scenario } from "../plan/features/scenarios";
import { builtInStage, userStage, type Stage } from "../plan/features/staging";
import { emit, planOutputs } from "../report/formats/outputs";
import type { ScenarioResults } from "../report/formats/replay";
import { resultId } from "../plan/ids";
import type { Measurement } from "../coverage/measurement";
import { DEFAULT_TIMEOUT, Pool } from "./pool/pool";
import { differencesOf } from "../report/differences";
import { realRangesOf } from "../report/real_ranges";
import { exitCodeOf, SCHEMA_VERSION, summarise, type Report } from "../report/report";
import { clauseIdOf, costsOf, mergeCosts, resultsOf } from "../report/results";
import { startLibraryRun } from "./library_run";
import { locate, repeatCommand, settingsOf, type RunOptions, type Settings } from "./options";
import { notOffered, offeredScope, wholeScope, type Scope } from "./scope";
import { Selection } from "./selection";
import { runTasks, tasksOf, type Workload } from "./tasks";

export interface RunResult {
  /** As the command's: 0 for a pass, 1 for a failure, 2 if nothing was checked. */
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
  if (scope.status === "fulfilled") return [scope.value, pool.value];
  await pool.value.close();
  throw scope.reason;
}

function idsOf(scenario: Scenario, { overloads }: Workload): string[] {
  const labels = [undefined, ...overloads.map(({ label }) => label)];
  return scenario.checks.flatMap((check) =>
    labels.map((label) => resultId(clauseIdOf(scenario, check), scenario.slug, label)),
  );
}

async function judge(
  settings: Settings,
  stage: Stage,
  selection: Selection,
  gate?: Gate,
  measurement?: Measurement,
): Promise<[Report, ScenarioResults[]]> {
  const [{ scenarios: filtered, lacking }, pool] = await prepare(
    settings,
    stage,
    selection,
    gate,
    measurement,
  );
  const { name, version } = pool.description;
  const scenarios = selection.ownShard(filtered, pool.description);
  const workloads = scenarios.map((scenario) => tasksOf(pool.description, scenario, settings));
  const judged = await runTasks(pool, workloads, settings.onProgress).finally(() => pool.close());

  const raw = scenarios.map((scenario, at) =>
    resultsOf(scenario, judged[at], (id) => repeatCommand(settings, id)).filter(({ id }) =>
      selection.includes(id),
    ),
  );
  const planned = new Set(
    scenarios
      .flatMap((scenario, at) => idsOf(scenario, workloads[at]))
      .filter((id) => selection.includes(id)),
  );
  const baseline = gate?.judge(
    raw.flat(),
    (id) => planned.has(id) || selection.wouldCover(id, filtered),
    settings.updateBaseline ? await specificationIds() : undefined,
  );
  const byScenario = scenarios.map((scenario, at) => ({
    scenario,
    results: gate ? raw[at].map((result) => gate.mark(result)) : raw[at],
    expectation: judged[at]
      .flatMap(({ result }) => result.outcomes)
      .find(({ status }) => status === "failed")?.expectation,
  }));

  const results = [
    ...byScenario.flatMap((each) => each.results),
    ...selection.ownShare(lacking).map(notOffered),
  ];
  const calls = judged.flat().reduce((sum, { result }) => sum + result.calls, 0);
  const report: Report = {
    schemaVersion: SCHEMA_VERSION,
    seqspecVersion: SEQSPEC_VERSION,
    implementation: { name, version },
    language:
      settings.command === undefined
        ? languageOf(settings.bound?.adapter ?? settings.adapter)
        : undefined,
    library: settings.bound?.summary,
    seed: settings.seed,
    depth: settings.depth,
    shard: settings.shard,
    summary: summarise(results, calls),
    baseline,
    differences: differencesOf(pool.description, results),
    realRanges: realRangesOf(pool.description, results),
    coverage: await measurement?.collect(),
    results,
    costs: mergeCosts(scenarios.flatMap((scenario, at) => costsOf(scenario, judged[at]))),
  };
  return [report, byScenario];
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
    const [report, byScenario] = await judge(settings, stage, selection, gate, measurement);
    const output = await emit(outputs, report, {
      stage,
      byScenario,
      color: settings.color ?? false,
    });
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
