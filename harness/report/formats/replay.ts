import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { driveCucumber } from "../../plan/features/drive";
import type { ScenarioVerdict } from "../../plan/features/messages";
import type { Scenario } from "../../plan/features/scenarios";
import type { Stage } from "../../plan/features/staging";
import { verdictOf } from "../verdict";
import { isRed, type Report, type Result } from "../report";
import { writeOutput } from "../../../support/files";
import { groupBy, oneLine, withoutCommands } from "../../../support/text";
import { RUN_FEATURE, runFeature } from "./run_feature";

export interface ScenarioResults {
  readonly scenario: Scenario;
  readonly results: readonly Result[];
  readonly expectation?: number;
}

export interface CucumberOutput {
  readonly format: string;
  readonly file?: string;
}

type Verdicts = readonly (readonly [location: string, verdict: ScenarioVerdict])[];

/** The instances of a shared scenario have one location, and so one verdict. */
function verdictsOf(byScenario: readonly ScenarioResults[], { failOn }: Report): Verdicts {
  const weighed = ({ results }: ScenarioResults): Result[] =>
    results.map((result) => ({ ...result, isMild: !isRed(result, failOn) }));
  const located = groupBy(byScenario, ({ scenario: { uri, line } }) => `${uri}:${line}`);
  return [...located].map(([location, instances]) => [
    location,
    {
      ...verdictOf(instances.flatMap(weighed)),
      expectation: instances.find(({ expectation }) => expectation !== undefined)?.expectation,
    },
  ]);
}

/** Cucumber's JUnit formatter escapes only the first "]]>" of a text. */
function forXml(verdicts: Verdicts): Verdicts {
  const text = JSON.stringify(verdicts);
  return text.includes("]]>") ? JSON.parse(text.replaceAll("]]>", "]]\\\\u003e")) : verdicts;
}

/** Cucumber knows a user's feature by the name of its copy. This puts the user's own path back. */
function withGivenPaths(text: string, format: string, { files }: Stage): string {
  const renamed = new Map(files.flatMap(({ uri, shown }) => (uri === shown ? [] : [[uri, shown]])));
  if (renamed.size === 0 || format === "junit") return text;
  const isJson = ["html", "json", "message", "usage-json"].includes(format);
  return text.replace(/(?<![\p{L}\p{N}_/-])[\p{L}\p{N}_/-]+(?:\.\d+)?\.feature/gu, (uri) => {
    const shown = renamed.get(uri) ?? uri;
    return isJson ? JSON.stringify(shown).slice(1, -1).replaceAll("<", "\\u003c") : oneLine(shown);
  });
}

async function play(
  stage: Stage,
  outputs: readonly CucumberOutput[],
  verdicts: Verdicts,
): Promise<string> {
  const { cwd } = stage;
  const printed = outputs.find(({ file }) => file === undefined)?.format;
  // Cucumber writes as it goes, so it gets files of our own.
  const drafts = outputs.flatMap(({ file, format }, at) =>
    file === undefined ? [] : { file, format, draft: join(cwd, `output.${at}`) },
  );
  const response = await driveCucumber({
    cwd,
    // With no path at all, Cucumber would look for features itself.
    paths: verdicts.length > 0 ? verdicts.map(([location]) => location) : [`${RUN_FEATURE}:0`],
    parameters: { verdicts: Object.fromEntries(verdicts) },
    files: Object.fromEntries(drafts.map(({ draft, format }) => [draft, format])),
    printed,
  });
  for (const { file, format, draft } of drafts)
    writeOutput(file, withGivenPaths(readFileSync(draft, "utf8"), format, stage));
  if (printed === undefined) return "";
  const text = withGivenPaths(response.printed, printed, stage);
  // The page's script has lines that start as a command does, and its messages are inert already.
  return printed === "html" ? text : withoutCommands(text);
}

/** Cucumber's formatters need a run to listen to, so the scenarios run again with their verdicts given. */
export async function replay(
  outputs: readonly CucumberOutput[],
  report: Report,
  { stage, byScenario }: { stage: Stage; byScenario: readonly ScenarioResults[] },
): Promise<string> {
  const whole = runFeature(report);
  const verdicts: Verdicts = [...verdictsOf(byScenario, report), ...Object.entries(whole.verdicts)];
  // The rerun formatter lists what was skipped too, which would make a green run look red.
  const failed = verdicts.filter(([, { status }]) => status === "failed");
  const own: Record<string, Verdicts> = { rerun: failed, junit: forXml(verdicts) };
  const plays = groupBy(outputs, ({ format }) => own[format] ?? verdicts);
  const cwd = mkdtempSync(join(tmpdir(), "seqspec-"));
  try {
    for (const { uri } of stage.files)
      cpSync(join(stage.cwd, uri), join(cwd, uri), { dereference: true });
    writeFileSync(join(cwd, RUN_FEATURE), whole.text);
    let printed = "";
    for (const [given, some] of plays) printed += await play({ ...stage, cwd }, some, given);
    return printed;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
