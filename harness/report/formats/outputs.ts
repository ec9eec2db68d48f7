import { resolveGiven } from "../../../support/paths";
import { SetupError, unknownName } from "../../../support/errors";
import type { Stage } from "../../plan/features/staging";
import { prepareOutput, writeOutput } from "../../../support/files";
import type { Report } from "../report";
import { lcov } from "./coverage";
import { json } from "./json";
import { junit } from "./junit";
import { markdown } from "./markdown";
import { pretty, type PrettyOptions } from "./pretty";
import { replay, type ScenarioResults } from "./replay";

type Format = (report: Report, options: PrettyOptions) => string;

const OWN = new Map<string, Format>(Object.entries({ pretty, json, junit, markdown, lcov }));
const CUCUMBERS = [
  "html",
  "json",
  "junit",
  "message",
  "progress",
  "progress-bar",
  "rerun",
  "summary",
  "usage",
  "usage-json",
];
const CUCUMBER_PREFIX = "cucumber-";

export const FORMAT_NAMES = [
  ...OWN.keys(),
  ...CUCUMBERS.map((name) => (OWN.has(name) ? CUCUMBER_PREFIX + name : name)),
];

export interface Output {
  /** One of ours, or the name of one of Cucumber's. */
  readonly format: Format | string;
  /** Absent for standard output. */
  readonly file?: string;
}

interface Wanted {
  readonly formats: readonly string[];
  readonly cwd: string;
  readonly baseline?: string;
  readonly adapter?: string;
  readonly coverage?: readonly string[];
  readonly features: readonly string[];
}

function parseOutput(text: string, cwd: string): Output {
  const [, name, file] = /^([^:]*)(?::([^]*))?$/.exec(text) as (string | undefined)[] as [
    string,
    string,
    string?,
  ];
  const format =
    OWN.get(name) ?? CUCUMBERS.find((known) => name === known || name === CUCUMBER_PREFIX + known);
  if (!format) throw unknownName("format", name, FORMAT_NAMES);
  if (file === "") throw new SetupError(`--format ${text} needs a file name after the colon.`);
  return { format, file: file === undefined ? undefined : resolveGiven(cwd, file) };
}

/** Reads the formats asked for, and makes sure that each can be written without harm. */
export function planOutputs({
  formats,
  cwd,
  baseline,
  adapter,
  features,
  coverage,
}: Wanted): Output[] {
  const outputs = formats.map((text) => parseOutput(text, cwd));
  if (!coverage?.length && outputs.some(({ format }) => format === lcov))
    throw new SetupError("--format lcov needs --coverage GLOB.");
  const files = outputs.flatMap(({ file }) => file ?? []);
  if (outputs.length - files.length > 1) {
    throw new SetupError(
      "Only one format can go to standard output. Give the others a file, as in --format json:results.json.",
    );
  }
  const inputs = [baseline, adapter, ...features].flatMap((path) =>
    path === undefined ? [] : resolveGiven(cwd, path),
  );
  for (const [index, file] of files.entries()) {
    if (inputs.includes(file))
      throw new SetupError(`A report would overwrite ${file}, which this run reads.`);
    if (files.indexOf(file) < index)
      throw new SetupError(`Two formats would be written to ${file}.`);
    prepareOutput(file);
  }
  return outputs.length > files.length ? outputs : [...outputs, { format: pretty }];
}

/** Writes the files, and returns what is meant for standard output. */
export async function emit(
  outputs: readonly Output[],
  report: Report,
  run: { stage: Stage; byScenario: readonly ScenarioResults[] } & PrettyOptions,
): Promise<string> {
  let printed = "";
  for (const { format, file } of outputs) {
    if (typeof format === "string") continue;
    if (file === undefined) printed = format(report, run);
    else writeOutput(file, format(report, { verbose: run.verbose }));
  }
  const cucumbers = outputs.flatMap(({ format, file }) =>
    typeof format === "string" ? { format, file } : [],
  );
  return cucumbers.length === 0 ? printed : printed + (await replay(cucumbers, report, run));
}
