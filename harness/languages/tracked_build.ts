import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { rmSync, statSync, writeFileSync, type Stats } from "node:fs";
import { dirname, join } from "node:path";
import { Scratch } from "../../support/process/scratch";
import { cacheDirectory, digest, inCache } from "./toolchain";

/** What a build depended on, as absolute paths. */
export interface Inputs {
  /** The files whose contents count. */
  readonly read: readonly string[];
  /** Where a tool looked for a file, so that it counts whether one is there. */
  readonly sought?: readonly string[];
}

interface Manifest {
  /** While the stamp is the same, the file need not be read again. */
  readonly read: readonly (readonly [path: string, contents: string, stamp: string])[];
  readonly present: readonly string[];
  readonly absent: readonly string[];
}

const MANIFEST = "inputs.json";
const UNTRACKED = "untracked-";
/** So many builds of one key are tried, which serves an edit that is undone or another branch. */
const MOST_TRIED = 6;
/** Some file systems keep times only to two seconds. */
const COARSEST_TIME = 2000;
const DAY = 24 * 60 * 60 * 1000;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const stampOf = ({ size, ino, mtimeMs, ctimeMs }: Stats): string =>
  `${size} ${ino} ${mtimeMs} ${ctimeMs}`;

/** The latest time at which the file may have changed. */
const changedAt = ({ ctimeMs }: Stats): number =>
  ctimeMs % 1000 === 0 ? ctimeMs + COARSEST_TIME : ctimeMs;

const digestOf = (path: string): string => digest(readFileSync(path)).slice(0, 32);

/** One missing directory stands for all the paths in it. */
function highestAbsent(path: string, exists: (path: string) => boolean): string {
  const parent = dirname(path);
  return parent === path || exists(parent) ? path : highestAbsent(parent, exists);
}

/** There is none if a file has changed since `start`: the tool may have read either version. */
function manifestOf({ read, sought = [] }: Inputs, start: number): Manifest | undefined {
  const files: Manifest["read"][number][] = [];
  for (const path of new Set(read)) {
    if (!statsOf(path)?.isFile()) return undefined;
    const [contents, stats] = [digestOf(path), statSync(path)];
    if (changedAt(stats) > start) return undefined;
    files.push([path, contents, stampOf(stats)]);
  }
  const found = new Map<string, Stats | undefined>();
  const exists = (path: string): boolean => {
    if (!found.has(path)) found.set(path, statsOf(path));
    return found.get(path) !== undefined;
  };
  const wasRead = new Set(read);
  const others = [...new Set(sought)].filter((path) => !wasRead.has(path));
  const present = others.filter(exists);
  const isNew = (stats?: Stats): boolean => stats?.isFile() === true && changedAt(stats) > start;
  if (present.some((path) => isNew(found.get(path)))) return undefined;
  const absent = others.filter((path) => !exists(path)).map((path) => highestAbsent(path, exists));
  return { read: files, present, absent: [...new Set(absent)] };
}

const manifestIn = (directory: string): Manifest =>
  JSON.parse(readFileSync(join(directory, MANIFEST), "utf8")) as Manifest;

/** The files that went into the build in this directory, as far as they are known. */
export function filesReadBy(directory: string): string[] {
  return existsSync(join(directory, MANIFEST))
    ? manifestIn(directory).read.map(([path]) => path)
    : [];
}

function isCurrent(directory: string): boolean {
  try {
    const { read, present, absent } = manifestIn(directory);
    return (
      read.every(
        ([path, contents, stamp]) =>
          stampOf(statSync(path)) === stamp || digestOf(path) === contents,
      ) &&
      present.every((path) => existsSync(path)) &&
      !absent.some((path) => existsSync(path))
    );
  } catch {
    return false;
  }
}

function buildsIn(folder: string): { readonly path: string; readonly time: number }[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .map((name) => join(folder, name))
    .map((path) => ({ path, time: statsOf(path)?.mtimeMs ?? 0 }))
    .sort((x, y) => y.time - x.time);
}

/** The folder of the cache that holds the builds of this key. */
export function folderOf(name: string, key: readonly (string | Buffer)[]): string {
  return join(cacheDirectory(), `${name}-${digest(...key).slice(0, 24)}`);
}

/** The directory of a build in this folder whose inputs are as they were, if there is one. */
export function currentBuild(folder: string): string | undefined {
  return buildsIn(folder)
    .slice(0, MOST_TRIED)
    .find(({ path }) => isCurrent(path))?.path;
}

/**
 * The directory in the cache for this key, which `build` fills unless the inputs that it reported
 * last time are unchanged. If it cannot tell its inputs, it is called again next time. The name of
 * the directory changes with the inputs, so it can be part of a further key.
 */
export async function trackedBuild(
  name: string,
  key: readonly (string | Buffer)[],
  build: (directory: string) => Promise<Inputs | undefined>,
): Promise<string> {
  const folder = folderOf(name, key);
  const current = currentBuild(folder);
  if (current !== undefined) return current;
  const scratch = inCache(() => new Scratch(cacheDirectory()));
  try {
    const partial = join(scratch.path, "build");
    mkdirSync(partial);
    // The file system's clock, which is the one that dates the inputs.
    const start = statSync(partial).ctimeMs;
    const inputs = await build(partial);
    const manifest = inputs && manifestOf(inputs, start);
    return inCache(() => keep(partial, folder, manifest));
  } finally {
    scratch.remove();
  }
}

function keep(partial: string, folder: string, manifest: Manifest | undefined): string {
  for (const { path, time } of buildsIn(folder)) {
    if (path.startsWith(join(folder, UNTRACKED)) && time < Date.now() - DAY)
      rmSync(path, { recursive: true, force: true });
  }
  const contents = manifest && { ...manifest, read: manifest.read.map((file) => file.slice(0, 2)) };
  const name = contents ? digest(JSON.stringify(contents)).slice(0, 16) : UNTRACKED + randomUUID();
  const finished = join(folder, name);
  if (manifest) writeFileSync(join(partial, MANIFEST), JSON.stringify(manifest));
  mkdirSync(folder, { recursive: true });
  try {
    renameSync(partial, finished);
  } catch (error) {
    // Another run has made the same build. A new manifest brings it to the front.
    if (!existsSync(finished)) throw error;
    renameSync(join(partial, MANIFEST), join(finished, MANIFEST));
  }
  return finished;
}
