import { constants } from "node:os";
import { Command, CommanderError, Option } from "commander";
import { SEQSPEC_VERSION } from "../../support/package_root";
import { killAllChildren } from "../../support/process/supervised";
import { oneLine, printable } from "../../support/text";
import { resolveGiven } from "../../support/paths";
import { dropSpareWorker } from "../run/pool/worker_process";
import { addCheckAdapterCommand } from "./check_adapter";
import { printError, refuseRepeats } from "./flags";
import { explain } from "./explain";
import { init, initLibrary, LANGUAGE_NAMES } from "./init";
import { addLibraryFlags, type LibraryFlags } from "./library_flags";
import { list } from "./list";
import { addRunCommand } from "./run_command";

const NO_VERDICT = 2;

const given = (path: string): string =>
  path.includes("\\") ? resolveGiven(process.cwd(), path) : path;
const print = (text: string): void => void process.stdout.write(text);

function buildProgram(): Command {
  const program = new Command("seqspec")
    .description("An executable specification of STL- and Boost-style sequence algorithms")
    .version(SEQSPEC_VERSION)
    .configureOutput({ writeErr: (text) => process.stderr.write(printable(text)) })
    .exitOverride();
  addRunCommand(program);
  addCheckAdapterCommand(program);
  addLibraryFlags(program.command("init"))
    .description("write a starter adapter that runs at once, or the one that --library would use")
    .argument("[directory]", "where to write it", ".")
    .addOption(
      new Option("--language <language>", "its language (default: js)").choices(LANGUAGE_NAMES),
    )
    .action(async (directory: string, flags: LibraryFlags & { language?: string }) => {
      const isStarter = (flags.library ?? flags.namespace ?? flags.function) === undefined;
      print(
        isStarter
          ? init(flags.language ?? "js", given(directory))
          : await initLibrary(flags, given(directory)),
      );
    });
  program
    .command("list")
    .description("show the algorithms and their clauses, by family")
    .argument("[query...]", "an algorithm, a family, a part of a name, or a name in your language")
    .option("--brief", "leave out the clauses")
    .action(async (queries: string[], { brief }) => print(await list(queries, brief)));
  program
    .command("explain")
    .description("print the rule, the source and the examples of a clause or an algorithm")
    .argument("<clause|algorithm|alias>")
    .action(async (name: string) => print(await explain(name)));
  program
    .command("report")
    .description("write the specification, with any results, as a static site")
    .argument("[results...]", "JSON reports; the shards of one implementation are merged")
    .requiredOption("--out <directory>", "where to write it")
    .action(async (results: string[], { out }) => {
      const { writeSite } = await import("../report/site/site.js");
      const { index, warnings } = await writeSite(results.map(given), given(out));
      for (const text of warnings) process.stderr.write(`seqspec: warning: ${oneLine(text)}\n`);
      print(`Wrote ${printable(index)}\n`);
    });
  program.commands.forEach(refuseRepeats);
  return program;
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    killAllChildren();
    process.exit(128 + constants.signals[signal]);
  });
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early. The verdict stands.
  if (error.code === "EPIPE") return;
  process.stderr.write(`seqspec: Cannot write to standard output: ${error.message}\n`);
  process.exit(NO_VERDICT);
});

buildProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : NO_VERDICT;
    if (error instanceof CommanderError) return;
    printError(error);
  })
  .finally(dropSpareWorker);
