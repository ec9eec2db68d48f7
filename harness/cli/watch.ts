/** `run --watch`. It polls, since editors replace files and not every file system tells of a change. */
import { readdirSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { resolveGiven } from "../../support/paths";
import { splitWords } from "../../support/process/words";
import type { RunOptions } from "../run/options";

const POLL_AFTER = 200;
const MOST_FILES = 5000;
const SOURCES =
  /^\.([cm]?[jt]sx?|pyi?|[ch](c|h|pp|xx|\+\+)?|[it]pp|inl|java|go|mod|rs|toml|feature)$/i;
const NOT_SOURCES = /^(\.|(node_modules|target|__pycache__|site-packages)$)/;

/** The nearest first, in case there are too many. */
function sourcesUnder(roots: readonly string[]): string[] {
  const [folders, files] = [[...new Set(roots)], [] as string[]];
  for (let at = 0; at < folders.length && folders.length + files.length < MOST_FILES; at++) {
    let entries;
    try {
      entries = readdirSync(folders[at], { withFileTypes: true });
    } catch {
      continue;
    }
    for (const entry of entries.filter(({ name }) => !NOT_SOURCES.test(name))) {
      if (entry.isDirectory()) folders.push(join(folders[at], entry.name));
      else if (SOURCES.test(extname(entry.name))) files.push(join(folders[at], entry.name));
    }
  }
  return files;
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    return [mtimeMs, ctimeMs, size].join();
  } catch {
    return "absent";
  }
}

/** The files that a run depends on: those that it names or has read, and the sources around them. */
export class Watcher {
  private readonly roots: string[];
  private readonly named: Set<string>;
  private readonly ignored: string[];
  private stamps = new Map<string, string>();

  constructor({ adapter, library, command, features = [], formats = [], ...run }: RunOptions) {
    const cwd = process.cwd();
    const resolved = (paths: readonly (string | undefined)[]): string[] =>
      paths.flatMap((path) => (path === undefined ? [] : resolveGiven(cwd, path)));
    const given = resolved([adapter, library, ...features]);
    this.roots = [...given, ...given.map(dirname), cwd];
    const baseline = run.updateBaseline ? undefined : run.baseline;
    this.named = new Set([
      ...given,
      ...resolved([baseline, ...(command ? splitWords(command) : [])]),
    ]);
    // What a run writes must not start the next.
    this.ignored = resolved(formats.map((format) => /:(.+)/.exec(format)?.[1]));
  }

  /** Notes the files as they are now, so that an edit during the run counts as a change. */
  start(): void {
    this.stamps = new Map(this.files().map((path) => [path, stampOf(path)]));
  }

  add(files: readonly string[]): void {
    for (const path of files) {
      this.named.add(path);
      if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
    }
  }

  /** Waits for a file to change and then to stay as it is, and names it. */
  async change(): Promise<string> {
    for (;;) {
      await sleep(POLL_AFTER);
      const isChanged = (path: string): boolean => stampOf(path) !== this.stamps.get(path);
      const changed = [...this.files(), ...this.stamps.keys()].find(isChanged);
      if (changed === undefined) continue;
      for (let stamp = ""; stamp !== stampOf(changed); await sleep(POLL_AFTER / 4))
        stamp = stampOf(changed);
      return changed;
    }
  }

  private files(): string[] {
    const isOutput = (path: string): boolean =>
      this.ignored.some((output) => path === output || dirname(path) === output);
    const isFolder = (path: string): boolean =>
      stampOf(path) !== "absent" && statSync(path).isDirectory();
    const named = [...this.named].filter((path) => !isFolder(path));
    return [...named, ...sourcesUnder(this.roots)].filter((path) => !isOutput(path));
  }
}
