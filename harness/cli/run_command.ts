import type { Command } from "commander";
import { READY_ADAPTERS } from "../languages/locate";
import { nothingChecked } from "../report/formats/objections";
import { FORMAT_NAMES } from "../report/formats/outputs";
import { DEFAULT_DEPTH, DEFAULT_SEED, DEPTHS } from "../plan/plan";
import { DEFAULT_TIMEOUT } from "../run/pool/pool";
import { printsPretty } from "../run/library_run";
import type { RunOptions } from "../run/options";
import { run } from "../run/run";
import { oneLine } from "../../support/text";
import { announceCompile, repeatable, whole } from "./flags";
import { addLibraryFlags, type LibraryFlags } from "./library_flags";
import { ProgressBar } from "./progress";

type Flags = RunOptions &
  LibraryFlags & { readonly algorithm?: string[]; readonly format?: string[] };

function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR
    ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
    : process.stdout.isTTY && TERM !== "dumb";
}

async function act({
  algorithm,
  format,
  namespace,
  function: functions,
  ...flags
}: Flags): Promise<void> {
  const bar = process.stderr.isTTY ? new ProgressBar(process.stderr) : undefined;
  const { exitCode, report, output } = await run({
    ...flags,
    algorithms: algorithm,
    formats: format,
    namespaces: namespace,
    functions,
    onBound: (text) => (printsPretty(format) ? process.stdout : process.stderr).write(text),
    color: wantsColor(),
    onProgress: (progress) => bar?.draw(progress),
    onCompile: announceCompile,
  }).finally(() => bar?.clear());
  process.stdout.write(output);
  if (exitCode === 2) process.stderr.write(`seqspec: ${oneLine(nothingChecked(report))}\n`);
  process.exitCode = exitCode;
}

export function addRunCommand(program: Command): void {
  addLibraryFlags(program.command("run"))
    .description("check a library against the specification")
    .option("--language <name>", "of a library that could be in two")
    .option(
      "--adapter <path|name>",
      `an adapter file, or one of: ${READY_ADAPTERS.join(", ")} (default: reference)`,
    )
    .option("--command <command>", "a program that speaks the protocol, with its arguments")
    .option("--algorithm <name>", "only this algorithm; repeatable", repeatable)
    .option(
      "--tags <expression>",
      'only scenarios with these tags, such as "not @iso"',
      (value: string, earlier?: string) => (earlier ? `(${earlier}) and (${value})` : value),
    )
    .option("--only <id>", "only this result or clause; repeatable", repeatable)
    .option(
      "--features <path>",
      "your own feature file or directory, in place of ours; repeatable",
      repeatable,
    )
    .option("--depth <depth>", `${DEPTHS.join(", ")} (default: ${DEFAULT_DEPTH})`)
    .option("--seed <n>", `the seed of the random sweeps (default: ${DEFAULT_SEED})`, whole)
    .option("--shard <i/n>", "only the i-th of n parts, counted from 1")
    .option(
      "--format <name[:file]>",
      `${FORMAT_NAMES.join(", ")}, or tests:DIR with --library; repeatable`,
      repeatable,
    )
    .option("--coverage <glob>", "source files of the library, to measure; repeatable", repeatable)
    .option("--baseline <file>", "the known failures")
    .option("--update-baseline", "record this run's failures in the baseline")
    .option("--jobs <n>", "how many instances of the candidate run at once", whole)
    .option("--timeout <ms>", `how long a small call may take (default: ${DEFAULT_TIMEOUT})`, whole)
    .action(act);
}
