import { existsSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { SetupError } from "../../support/errors";
import { PACKAGE_ROOT } from "../../support/package_root";
import { quoteWord } from "../../support/process/words";
import { writeOutput } from "../../support/files";
import { KITS, type Language } from "../languages/language";
import { LANGUAGES } from "../languages/locate";
import { openingLines, summaryOf } from "../library/summary";
import { bindLibrary, checkLibraryFlags } from "../run/library_run";
import { settingsOf } from "../run/options";
import type { LibraryFlags } from "./library_flags";
import { announceCompile } from "./flags";

const STARTERS = join(PACKAGE_ROOT, "adapters", "starters");

export const LANGUAGE_NAMES = LANGUAGES.map(({ name }) => name);

/** Writes the starter, or else this adapter, and says what to do next. It overwrites nothing. */
export function init(languageName: string, directory: string, written?: string): string {
  const { starter, kitFiles } = LANGUAGES.find(({ name }) => name === languageName) as Language;
  const copies = [[STARTERS, starter], ...kitFiles().map((name) => [KITS, name])].map(
    ([from, name]) => ({
      path: join(directory, name),
      top: name.split(sep)[0],
      text: (from === STARTERS && written) || readFileSync(join(from, name), "utf8"),
    }),
  );
  const taken = copies.find(({ path }) => existsSync(path));
  if (taken) throw new SetupError(`${taken.path} exists already, so nothing was written.`);
  for (const { path, text } of copies) writeOutput(path, text);
  const adapter = copies[0].path;
  return [
    `Wrote ${[...new Set(copies.map(({ top }) => join(directory, top)))].join(", ")}`,
    written
      ? `Edit ${adapter} as you like, and run it with:`
      : `Bind your functions in ${adapter}, and check them with:`,
    "",
    `  npx seqspec run --adapter ${quoteWord(adapter)}${written && languageName !== "cpp" ? " --fail-on slow" : ""}`,
    "",
  ].join("\n");
}

/** Writes the adapter that `run --library` would use. */
export async function initLibrary(
  { namespace, function: functions, ...flags }: LibraryFlags & { language?: string },
  directory: string,
): Promise<string> {
  const options = { ...flags, namespaces: namespace, functions, onCompile: announceCompile };
  const settings = settingsOf(options);
  checkLibraryFlags(settings);
  const library = await bindLibrary(settings);
  try {
    const { binding, language } = library;
    const written = init(language.name, directory, binding.adapter(resolve(directory)));
    return openingLines(summaryOf(flags.library as string, binding)) + written;
  } finally {
    library.remove();
  }
}
