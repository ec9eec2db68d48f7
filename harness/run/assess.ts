/** From the scenarios of a run to its report. */
import type { Severity } from "../../spec/severity";
import { SEQSPEC_VERSION } from "../../support/package_root";
import type { Description } from "../call/description";
import type { Judged } from "../judge/job";
import { languageOf, languageOfCommand } from "../languages/locate";
import type { Scenario } from "../plan/features/scenarios";
import { resultId } from "../plan/ids";
import { specificationIds } from "../report/baseline/editions";
import type { Gate } from "../report/baseline/gate";
import { claimsOf, type Account } from "../report/claims";
import { differencesOf } from "../report/differences";
import type { ScenarioResults } from "../report/formats/replay";
import { realRangesOf } from "../report/real_ranges";
import { isRed, SCHEMA_VERSION, summarise, type Report, type Result } from "../report/report";
import { clauseIdOf, costsOf, mergeCosts, resultsOf } from "../report/results";
import { annotated, withShortPath } from "./annotate";
import { repeatCommand, type Settings } from "./options";
import type { Pool } from "./pool/pool";
import { notOffered, type Scope } from "./scope";
import type { Selection } from "./selection";
import { runTasks, tasksOf, type Workload } from "./tasks";

/** What a run has settled before its first call. */
export interface Setup extends Scope {
  readonly settings: Settings;
  readonly selection: Selection;
  readonly gate?: Gate;
}

function idsOf(scenario: Scenario, { overloads }: Workload): string[] {
  const labels = [undefined, ...overloads.map(({ label }) => label)];
  return scenario.checks.flatMap((check) =>
    labels.map((label) => resultId(clauseIdOf(scenario, check), scenario.slug, label)),
  );
}

function languageIn(
  { command, bound, adapter }: Settings,
  description: Description,
): string | undefined {
  return command === undefined
    ? languageOf(bound?.adapter ?? adapter)
    : languageOfCommand(description);
}

/** Outside C++, a library that has no adapter has not said that it keeps the standard's letter. */
function failOnIn({ failOn, bound }: Settings): Severity | undefined {
  const severity = failOn ?? (bound && languageOf(bound.adapter) !== "cpp" ? "slow" : "strict");
  return severity === "strict" ? undefined : severity;
}

/** Runs the scenarios on the pool, and closes it. */
export async function assess(setup: Setup, pool: Pool): Promise<[Report, ScenarioResults[]]> {
  const { settings, selection, gate, scenarios: filtered, lacking } = setup;
  const { description } = pool;
  const [language, failOn] = [languageIn(settings, description), failOnIn(settings)];
  const scenarios = selection.ownShard(filtered, description);
  const workloads = scenarios.map((scenario) => tasksOf(description, scenario, settings));
  const marked = (result: Result): Result => gate?.mark(result) ?? result;
  const resultsFor = (at: number, judged: Judged): Result[] =>
    resultsOf(scenarios[at], judged, description, (id) => repeatCommand(settings, id)).filter(
      ({ id }) => selection.includes(id),
    );

  let bailed = false;
  const first = new Set(settings.first);
  const judged = await runTasks(pool, workloads, {
    onProgress: settings.onProgress,
    mayStop: settings.bail,
    isUrgent: (at) =>
      first.size > 0 && idsOf(scenarios[at], workloads[at]).some((id) => first.has(id)),
    onFailure(at, one) {
      const failures = resultsFor(at, one)
        .map(marked)
        .filter(({ status }) => status === "failed");
      if (!settings.updateBaseline) {
        for (const { counterexample: found, ...result } of failures)
          settings.onFailure?.({
            ...result,
            counterexample: found && withShortPath(found, settings.cwd),
          });
      }
      const stops = settings.bail === true && failures.some((result) => isRed(result, failOn));
      bailed ||= stops;
      return stops;
    },
  }).finally(() => pool.close());

  const unmarked = judged.map((some, at) => some.map((one) => resultsFor(at, one)));
  const raw = await annotated(unmarked.flat(2), description, { ...settings, language });
  // An update of the baseline changes the marks, so they are made before it and again after it.
  const markedAccounts = (): Account[][] => {
    let next = 0;
    return unmarked.map((some, at) =>
      some.map((results, which) => ({
        algorithm: scenarios[at].plan.algorithm,
        label: judged[at][which].label,
        counts: judged[at][which].result.counts,
        results: results.map(() => marked(raw[next++])),
      })),
    );
  };
  const isAbout = (algorithm: string): boolean => selection.isAbout(algorithm);
  const isWhole = selection.isWhole && !bailed;
  const claims = claimsOf(description, isAbout, markedAccounts().flat(), {
    isNarrowed: (algorithm) => selection.isNarrowed(algorithm),
    isWhole,
    isAnswered: (failure) =>
      settings.updateBaseline || failure.status === "known-failure" || isRed(failure, failOn),
    listed: gate?.clauses ?? [],
  });

  const planned = new Set(
    (gate ? scenarios : [])
      .flatMap((scenario, at) => idsOf(scenario, workloads[at]))
      .filter((id) => selection.includes(id)),
  );
  const baseline = gate?.judge(
    raw,
    (id) => planned.has(id) || selection.wouldCover(id, filtered),
    settings.updateBaseline ? await specificationIds() : undefined,
    { claims, isAbout, isWhole },
  );
  const byScenario = markedAccounts().map((accounts, at) => ({
    scenario: scenarios[at],
    results: accounts.flatMap(({ results }) => results),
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
    implementation: { name: description.name, version: description.version },
    language,
    library: settings.bound?.summary,
    seed: settings.seed,
    depth: settings.depth,
    shard: settings.shard,
    failOn,
    bailed: bailed || undefined,
    summary: summarise(results, calls),
    baseline,
    claims,
    differences: differencesOf(description, results),
    realRanges: realRangesOf(description, results),
    results,
    costs: mergeCosts(scenarios.flatMap((scenario, at) => costsOf(scenario, judged[at]))),
  };
  return [report, byScenario];
}
