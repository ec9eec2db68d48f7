import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { SetupError, unknownName } from "../../support/errors";
import { forwardSlashed, resolveGiven } from "../../support/paths";
import { quoteWord } from "../../support/process/words";
import type { Description } from "../call/description";
import type { Context, Language, Location } from "./language";
import { cpp } from "./cpp";
import { java } from "./java";
import { go } from "./go";
import { javascript, typescript } from "./javascript";
import { python } from "./python";
import { rust } from "./rust";

export type { Location };

export const LANGUAGES: readonly Language[] = [typescript, javascript, cpp, python, java, rust, go];

const READY = new Map(LANGUAGES.flatMap(({ ready }) => Object.entries(ready)));

export const READY_ADAPTERS = [...READY.keys()];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function languageNamed(name: string): Language {
  const found = LANGUAGES.find((language) => language.name === name);
  if (found) return found;
  throw unknownName(
    "language",
    name,
    LANGUAGES.map((language) => language.name),
  );
}

/** The name of the language that an adapter is written in, by its name or its path. */
export function languageOf(adapter = "reference"): string {
  const isIn = ({ ready, extension }: Language): boolean =>
    Object.hasOwn(ready, adapter) || extension.test(adapter);
  return (LANGUAGES.find(isIn) ?? javascript).name;
}

/** The name of the language of a program that is given to `--command`, if a kit tells it. */
export function languageOfCommand({ kit }: Description): string | undefined {
  return LANGUAGES.find(({ name }) => name === kit)?.name;
}

/** Finds the adapter with this name or path, and builds it if its language needs that. */
export async function locateAdapter(adapter: string, context: Context): Promise<Location> {
  const ready = READY.get(adapter);
  if (ready) return ready(context);

  const path = resolveGiven(context.cwd, adapter);
  if (!isFile(path)) {
    if (!/[./\\]/.test(adapter)) throw unknownName("adapter", adapter, READY_ADAPTERS);
    throw new SetupError(`Cannot load the adapter: there is no file ${path}.`);
  }
  if (readFileSync(path).subarray(0, 16).includes(0)) {
    throw new SetupError(
      `The adapter ${path} is not UTF-8 text. Save it as UTF-8, or if it is a program, give it to --command.`,
    );
  }
  const language = LANGUAGES.find(({ extension }) => extension.test(path)) ?? javascript;
  return language.open(path, context);
}

/** A command goes through the shell, unless the whole of it is the path of a program. */
export function locateCommand(text: string, cwd: string): Location {
  if (text.trim() === "") throw new SetupError("The command is empty.");
  const path = /[/\\]/.test(text)
    ? [text, forwardSlashed(text)].map((form) => resolve(cwd, form)).find(isFile)
    : undefined;
  if (path === undefined) return { command: { program: text, args: [], cwd, shell: true } };
  // Windows runs a batch file only through its shell.
  const shell = /\.(bat|cmd)$/i.test(path);
  return { command: { program: shell ? quoteWord(path) : path, args: [], cwd, shell } };
}
