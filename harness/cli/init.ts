import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { SetupError } from "../../support/errors";
import { PACKAGE_ROOT } from "../../support/package_root";
import { quoteWord } from "../../support/process/words";
import { writeOutput } from "../../support/files";
import type { Language } from "../languages/language";
import { languageNamed, LANGUAGES } from "../languages/locate";
import { kitText, type NewFile, type Scaffold } from "../languages/scaffold";
import { openingLines, summaryOf } from "../library/summary";
import { bindLibrary, checkLibraryFlags } from "../run/library_run";
import { settingsOf } from "../run/options";
import type { LibraryFlags } from "./library_flags";
import { announceCompile } from "./flags";

const STARTERS = join(PACKAGE_ROOT, "adapters", "starters");

export const LANGUAGE_NAMES = LANGUAGES.map(({ name }) => name);

/** Outside a project of a kind that the language knows, the kit's files go beside the adapter. */
function plainScaffold({ kitFiles }: Language, adapter: NewFile): Scaffold {
  const directory = dirname(adapter.path);
  const others = kitFiles().map((name) => ({
    path: join(directory, name),
    text: kitText(name),
    folder: join(directory, name.split(sep)[0]),
  }));
  return { adapter, others, advice: [] };
}

/** Writes the starter, or else this adapter, and says what to do next. It overwrites nothing. */
export function init(languageName: string, directory: string, written?: string): string {
  const language = languageNamed(languageName);
  const starter = {
    path: join(directory, language.starter),
    text: written ?? readFileSync(join(STARTERS, language.starter), "utf8"),
  };
  const { adapter, others, advice } =
    language.scaffold?.(starter) ?? plainScaffold(language, starter);
  const isThere = ({ path, text, isShared }: NewFile): boolean =>
    isShared === true && existsSync(path) && readFileSync(path, "utf8") === text;
  const files = [adapter, ...others.filter((file) => !isThere(file))];
  const taken = files.find(({ path }) => existsSync(path));
  if (taken) throw new SetupError(`${taken.path} exists already, so nothing was written.`);
  for (const { path, text } of files) writeOutput(path, text);
  return [
    `Wrote ${[...new Set(files.map(({ path, folder = path }) => folder))].join(", ")}`,
    written
      ? `Edit ${adapter.path} as you like, and run it with:`
      : `Bind your functions in ${adapter.path}, and check them with:`,
    "",
    `  npx seqspec run --adapter ${quoteWord(adapter.path)}${written && languageName !== "cpp" ? " --fail-on slow" : ""}`,
    "",
    ...(advice.length > 0 ? [...advice, ""] : []),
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
    return (
      openingLines(summaryOf(flags.library as string, binding)) +
      written +
      (binding.interpreter
        ? `\nSet PYTHON to ${binding.interpreter}, which has the library.\n`
        : "")
    );
  } finally {
    library.remove();
  }
}
