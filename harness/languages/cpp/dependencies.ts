import { readFileSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, resolve, sep } from "node:path";
import type { Inputs } from "../tracked_build";
import { isFile } from "./flags";

const INCLUDE =
  /(?:#\s*(?:include|import|embed)|__has_(?:include|embed))\w*[\s(]*([<"])([^">\n]+)/g;
const LIBRARY = /\.(a|so|dylib|tbd)$/;
const LIBRARY_ENDINGS = [".a", ".so", ".dylib", ".tbd"];

/** The directories that `-v` says are searched for headers. */
export function includeDirectories(verbose: string, cwd: string): string[] {
  const list = /search starts here:$([^]*)^End of search list/m.exec(verbose)?.[1] ?? "";
  return Array.from(list.matchAll(/^ (.+?)(?: \(framework directory\))?\r?$/gm), ([, path]) =>
    within(cwd, path.replace(/[/\\]$/, "")),
  );
}

/** The prerequisites in a rule for make. */
export function prerequisitesIn(rule: string): string[] {
  const list = rule.replace(/\\\r?\n/g, " ").replace(/^.*?:(?=\s|$)/, "");
  return (list.match(/(?:\\ |\S)+/g) ?? []).map((word) =>
    word.replace(/\\([ #:])|\$(\$)/g, "$1$2"),
  );
}

/** Unlike `resolve`, it leaves a path such as `link/../a.h` to the file system. */
const within = (directory: string, path: string): string =>
  isAbsolute(path) ? path : directory + sep + path;

/**
 * What a compiler read, by its dependency file, and every other place in which it may have looked
 * for a header. A file that appears in one of those could shadow another, or change the answer of
 * `__has_include`.
 */
export function inputsOfCompile(
  dependencyFile: string,
  directories: readonly string[],
  cwd: string,
): Inputs | undefined {
  if (!isFile(dependencyFile) || directories.length === 0) return undefined;
  const read = prerequisitesIn(readFileSync(dependencyFile, "utf8")).map((at) => within(cwd, at));
  if (!read.every(isFile)) return undefined;
  const [names, beside, computing] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const file of read) {
    const text = readFileSync(file, "latin1");
    for (const [, quote, name] of text.matchAll(INCLUDE)) {
      const decoded = Buffer.from(name, "latin1").toString();
      names.add(decoded);
      if (quote === '"') beside.add(within(dirname(file), decoded));
    }
    if (/#\s*include\s+\w/.test(text)) computing.add(dirname(file));
  }
  // A macro may have given the name of a header.
  const plain = directories.map((directory) => resolve(directory) + sep);
  for (const file of read) {
    const path = resolve(file);
    for (const directory of plain.filter((each) => path.startsWith(each))) {
      const name = path.slice(directory.length);
      if (!names.has(name)) for (const each of computing) beside.add(within(each, name));
      names.add(name);
    }
  }
  const searched = directories.flatMap((directory) =>
    [...names].map((at) => within(directory, at)),
  );
  return { read, sought: [...beside, ...searched] };
}

/** The values of an option of the linker, such as `-L`, however they were passed on. */
function valuesOf(option: string, words: readonly string[]): string[] {
  return words
    .flatMap((word) => (word.startsWith("-Wl,") ? word.split(",") : word))
    .filter((word) => word !== "-Xlinker")
    .flatMap((word, at, all) =>
      word.startsWith(option) ? word.slice(option.length) || (all[at + 1] ?? "") : [],
    );
}

/** The files in a linker's trace. A member of an archive is `lib.a(x.o)` or `(lib.a)x.o`. */
export function tracedFiles(trace: string, cwd: string): string[] {
  return [...new Set(trace.split(/\r?\n/))]
    .flatMap((line) => [line, ...(/^\((.*)\)(.*)$|^(.*)\((.*)\)$/.exec(line)?.slice(1) ?? [])])
    .flatMap((name) => (name ? within(cwd, name) : []))
    .filter(isFile);
}

/** What a linker read, and where it may have looked for a library before it found it. */
export function inputsOfLink(
  traced: readonly string[],
  words: readonly string[],
  searchDirs: string,
  cwd: string,
): Inputs {
  const standard = /^libraries: =?(.*)$/m.exec(searchDirs)?.[1].trim().split(delimiter) ?? [];
  const directories = [...valuesOf("-L", words), ...standard, ...traced.map(dirname)];
  const placesOf = (names: readonly string[]): string[] =>
    [...new Set(directories)].flatMap((at) => names.map((name) => within(within(cwd, at), name)));
  const formsOf = (stem: string): string[] => LIBRARY_ENDINGS.map((ending) => stem + ending);
  const asked = placesOf(
    valuesOf("-l", words).flatMap((name) =>
      name[0] === ":" ? name.slice(1) : formsOf(`lib${name}`),
    ),
  );
  const found = traced.filter((path) => LIBRARY.test(path));
  return {
    // Some linkers do not mention an archive from which they took nothing.
    read: [...traced, ...asked.filter(isFile)],
    sought: [
      ...asked,
      ...placesOf(found.flatMap((at) => formsOf(basename(at).replace(LIBRARY, "")))),
    ],
  };
}
