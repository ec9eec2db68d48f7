import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { SetupError } from "../../../support/errors";
import { splitWords } from "../../../support/process/words";

/** A source file that is named among the flags, with the `-x` that applies to it. */
export interface NamedSource {
  readonly path: string;
  readonly flags: readonly string[];
}

/** Flags as a user gives them to a compiler that does everything in one step. */
export interface SortedFlags {
  /** For every step. */
  readonly general: readonly string[];
  readonly linking: readonly string[];
  readonly sources: readonly NamedSource[];
}

const SOURCE = /^[^-].*\.(cpp|cc|cxx|c\+\+|cp|c|s|mm?)$/i;
const FOR_LINKING = /^-(l|L|Wl,|Xlinker$|framework$)|^[^-].*\.(a|o|obj|lib|dylib|so(\.\d+)*)$/;
const TAKES_A_WORD =
  /^-([lLxIDUBT]|X\w+|M[FTQ]|include|imacros|isystem|iquote|idirafter|framework)$/;
/** seqspec asks for dependency files itself. */
const FOR_DEPENDENCIES = /^-M(M?D|P|[FTQ].*)$/;
const DEEPEST_RESPONSE = 20;

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** The words, with those of each response file in place of its `@name`. */
export function expanded(words: readonly string[], cwd: string, depth = 0): string[] {
  return words.flatMap((word) => {
    const path = resolve(cwd, word.slice(1));
    if (!word.startsWith("@") || !isFile(path)) return word;
    if (depth === DEEPEST_RESPONSE) throw new SetupError(`The response file ${path} names itself.`);
    return expanded(splitWords(readFileSync(path, "utf8")), cwd, depth + 1);
  });
}

export function wordsOfVariable(name: string, cwd: string): string[] {
  return expanded(splitWords(process.env[name] ?? ""), cwd);
}

export function sortFlags(words: readonly string[], cwd: string): SortedFlags {
  const [general, linking, sources]: [string[], string[], NamedSource[]] = [[], [], []];
  let language = "none";
  for (let at = 0; at < words.length;) {
    const word = words[at];
    const option = words.slice(at, (at += TAKES_A_WORD.test(word) ? 2 : 1));
    const hasLanguage = language !== "none" && !word.startsWith("-");
    if (word.startsWith("-x")) language = option[1] ?? word.slice(2);
    else if (FOR_LINKING.test(word)) linking.push(...option);
    else if (SOURCE.test(word) || hasLanguage)
      sources.push({ path: resolve(cwd, word), flags: hasLanguage ? ["-x", language] : [] });
    else if (!FOR_DEPENDENCIES.test(word)) general.push(...option);
  }
  return { general, linking, sources };
}

/** The files that flags name in any way, as in `-fplugin=a.so`, `-Wl,-T,script` or `-Wl,@list`. */
export function filesNamedIn(words: readonly string[], cwd: string): string[] {
  return words
    .flatMap((word) => [word, ...word.split(/[=,@]|^-(?:include|imacros|T)/)])
    .map((piece) => resolve(cwd, piece))
    .filter(isFile);
}
