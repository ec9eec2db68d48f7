import { existsSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { SetupError } from "../../support/errors";
import { PACKAGE_ROOT } from "../../support/package_root";
import { quoteWord } from "../../support/process/words";
import { writeOutput } from "../../support/files";
import { KITS, type Language } from "../languages/language";
import { LANGUAGES } from "../languages/locate";

const STARTERS = join(PACKAGE_ROOT, "adapters", "starters");

export const LANGUAGE_NAMES = LANGUAGES.map(({ name }) => name);

/** Writes a starter adapter, and says what to do next. It overwrites nothing. */
export function init(languageName: string, directory: string): string {
  const { starter, kitFiles } = LANGUAGES.find(({ name }) => name === languageName) as Language;
  const copies = [[STARTERS, starter], ...kitFiles().map((name) => [KITS, name])].map(
    ([from, name]) => ({
      path: join(directory, name),
      top: name.split(sep)[0],
      text: readFileSync(join(from, name), "utf8"),
    }),
  );
  const taken = copies.find(({ path }) => existsSync(path));
  if (taken) throw new SetupError(`${taken.path} exists already, so nothing was written.`);
  for (const { path, text } of copies) writeOutput(path, text);
  const adapter = copies[0].path;
  return [
    `Wrote ${[...new Set(copies.map(({ top }) => join(directory, top)))].join(", ")}`,
    `Bind your functions in ${adapter}, and check them with:`,
    "",
    `  npx seqspec run --adapter ${quoteWord(adapter)}`,
    "",
  ].join("\n");
}
