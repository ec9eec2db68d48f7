import { relative } from "node:path";
import type { Command } from "commander";
import { SEVERITIES } from "../../spec/severity";
import { READY_ADAPTERS } from "../languages/locate";
import { objectionsOf } from "../report/formats/objections";
import { FORMAT_NAMES } from "../report/formats/outputs";
import { DEFAULT_DEPTH, DEFAULT_SEED, DEPTHS } from "../plan/plan";
import { DEFAULT_TIMEOUT } from "../run/pool/pool";
import { printsPretty } from "../run/library_run";
import { listAlgorithms } from "../run/listing";
import { settingsOf, type RunOptions } from "../run/options";
import { Selection } from "../run/selection";
import { run, type RunResult } from "../run/run";
import { oneLine } from "../../support/text";
import { announceCompile, printError, repeatable, whole } from "./flags";
import { addLibraryFlags, type LibraryFlags } from "./library_flags";
import { ProgressDisplay } from "./progress";

type Flags = RunOptions &
  LibraryFlags & {
    readonly algorithm?: string[];
    readonly format?: string[];
    readonly watch?: boolean;
    readonly list?: boolean;
  };

function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR
    ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
    : process.stdout.isTTY && TERM !== "dumb";
}

async function runOnce(options: RunOptions): Promise<RunResult> {
  const display = new ProgressDisplay(process.stderr);
  const isWatched = process.stderr.isTTY || printsPretty(options.formats);
  const result = await run({
    ...options,
    onBound(text, files) {
      (printsPretty(options.formats) ? process.stdout : process.stderr).write(text);
      options.onInputs?.(files);
    },
    color: wantsColor(),
    onProgress: (progress) => display.update(progress),
    // A program that reads another format has no use for a finding in words.
    onFailure: isWatched ? (failure) => display.announce(failure) : undefined,
    onCompile: announceCompile,
  }).finally(() => display.close());
  process.stdout.write(result.output);
  const objections = result.exitCode === 2 ? objectionsOf(result.report) : [];
  for (const { message } of objections) process.stderr.write(`seqspec: ${oneLine(message)}\n`);
  return result;
}

/** It ends only by a signal. An adapter that will not load is mended by the next edit. */
async function runOnEachChange(options: RunOptions): Promise<never> {
  const watcher = new (await import("./watch.js")).Watcher(options);
  let first: string[] = [];
  for (;;) {
    watcher.start();
    try {
      const { report } = await runOnce({
        ...options,
        first,
        onInputs: (files) => watcher.add(files),
      });
      first = report.results.flatMap(({ id, status }) => (status === "failed" ? id : []));
    } catch (error) {
      printError(error);
    }
    process.stderr.write("Watching for changes. Ctrl-C stops.\n");
    const changed = relative(process.cwd(), await watcher.change());
    process.stderr.write(`\n${oneLine(changed)} has changed.\n`);
  }
}

async function act(flags: Flags): Promise<void> {
  const { algorithm, format, namespace, function: functions, watch, list, ...rest } = flags;
  const options = {
    ...rest,
    algorithms: algorithm,
    formats: format,
    namespaces: namespace,
    functions,
  };
  if (list) {
    const names = await listAlgorithms({ ...options, onCompile: announceCompile });
    return void process.stdout.write(names.map((name) => `${name}\n`).join(""));
  }
  // No edit of a file mends a wrong flag.
  if (watch) new Selection(settingsOf(options));
  process.exitCode = watch ? await runOnEachChange(options) : (await runOnce(options)).exitCode;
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
    .option(
      "--fail-on <severity>",
      `the mildest finding that makes the run red: ${SEVERITIES.join(", ")} (default: strict)`,
    )
    .option("--bail", "stop at the first finding that makes the run red")
    .option("--list", "print the algorithms that the run would check, and check nothing")
    .option("--watch", "run again when the adapter or the library changes")
    .option("--verbose", "give every finding in full, and list what was not checked")
    .option("--jobs <n>", "how many instances of the candidate run at once", whole)
    .option("--timeout <ms>", `how long a small call may take (default: ${DEFAULT_TIMEOUT})`, whole)
    .action(act);
}
