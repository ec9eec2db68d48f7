import { runJob } from "../../dist/harness/judge/run_job.js";
import { Gate } from "../../dist/harness/report/baseline/gate.js";
import { pretty } from "../../dist/harness/report/formats/pretty.js";
import { exitCodeOf } from "../../dist/harness/report/report.js";
import { rowsOf } from "../../dist/harness/report/standing.js";
import { assess } from "../../dist/harness/run/assess.js";
import { settingsOf } from "../../dist/harness/run/options.js";
import { Selection } from "../../dist/harness/run/selection.js";
import { scenarios } from "./judge.mjs";

function poolOf(candidate, patience) {
  return {
    description: candidate.description,
    close: async () => {},
    async runAll(tasks, onDone) {
      const list = [];
      for (const task of tasks) {
        list.push(await runJob(candidate, { ...task, patience }));
        if (onDone(list.at(-1), list.length - 1)) return { list, isStopped: true };
      }
      return { list, isStopped: false };
    },
  };
}

/** A run of a candidate's algorithms as the command makes it, but with no process to start. */
export async function runInProcess(candidate, options = {}) {
  const offered = Object.keys(candidate.description.algorithms);
  const settings = settingsOf({ depth: "quick", ...options });
  const selection = new Selection(settings);
  const gate = settings.baseline && new Gate(settings.baseline, settings);
  const own = selection.filter(scenarios.filter(({ plan }) => offered.includes(plan.algorithm)));
  const setup = { settings, selection, gate, scenarios: own, lacking: [] };
  const [report] = await assess(setup, poolOf(candidate, settings.timeout ?? 10_000));
  return {
    report,
    exitCode: exitCodeOf(report),
    standing: rowsOf(report)[0]?.standing,
    output: pretty(report),
  };
}
