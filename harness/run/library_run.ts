import { SetupError } from "../../support/errors";
import type { Library } from "../library/library";
import type { Report } from "../report/report";
import { algorithmsOf, type Settings } from "./options";
import { DEFAULT_TIMEOUT } from "./pool/pool";

/** What `--library` adds to a run, which is otherwise that of any adapter. */
export interface LibraryRun {
  /** With the adapter that was written, and without the format that is the library's own. */
  readonly settings: Settings;
  /** Writes the regression tests, and adds to the output what `onBound` has not heard. */
  finish<Result extends { report: Report; output: string }>(result: Result): Promise<Result>;
  remove(): void;
}

/** Whether standard output is for a person, so that more may be said there. */
export function printsPretty(formats: readonly string[] = []): boolean {
  return formats.every((format) => format === "pretty" || format.includes(":"));
}

export async function bindLibrary(settings: Settings): Promise<Library> {
  const { Library } = await import("../library/library.js");
  const { timeout = DEFAULT_TIMEOUT } = settings;
  return Library.bind(settings, { ...settings, timeout, algorithms: algorithmsOf(settings) });
}

/** Refuses the flags that mean nothing without `--library`, or cannot go with it. */
export function checkLibraryFlags(settings: Settings): void {
  const { library, adapter, command, namespaces = [], functions = [], language } = settings;
  if (library !== undefined && (adapter ?? command) !== undefined)
    throw new SetupError("Give one of --library, --adapter and --command.");
  const flags = {
    "--namespace": namespaces.length > 0,
    "--function": functions.length > 0,
    "--language": language !== undefined,
    "--format tests": settings.formats.some((format) => /^tests(:|$)/.test(format)),
  };
  const stray = library === undefined && Object.entries(flags).find(([, isGiven]) => isGiven);
  if (stray) throw new SetupError(`${stray[0]} needs --library TARGET.`);
}

export async function startLibraryRun(given: Settings): Promise<LibraryRun | undefined> {
  checkLibraryFlags(given);
  if (given.library === undefined) return undefined;
  const regressions = await import("../library/regression/files.js");
  const { closingLine, openingLines, summaryOf } = await import("../library/summary.js");
  const directory = regressions.testsDirectory(given.formats, given.cwd);
  const library = await bindLibrary(given);
  const { binding } = library;
  const summary = summaryOf(given.library, binding);
  given.onBound?.(openingLines(summary), binding.files);
  return {
    settings: {
      ...given,
      formats: given.formats.filter((format) => !regressions.isTestsFormat(format)),
      bound: {
        adapter: library.writeAdapter(),
        summary,
        context: { interpreter: binding.interpreter },
      },
    },
    async finish(result) {
      const { report, output } = result;
      const written =
        directory &&
        (await regressions.writeRegressionTests(binding, report, directory, given.cwd));
      if (!printsPretty(given.formats)) return result;
      const opening = given.onBound ? "" : openingLines(summary);
      return {
        ...result,
        output: opening + output + closingLine(summary) + (written ? `\n${written}` : ""),
      };
    },
    remove: () => library.remove(),
  };
}
