import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { cacheDirectory, digest } from "../toolchain";
import type { Compiler } from "./compiler";

/** A fingerprint, with the files that it was made from. */
interface Manifest {
  readonly fingerprint: string;
  readonly files: readonly string[];
  readonly stamps: string;
}

function stampsOf(files: readonly string[]): string {
  const stamps = files.map((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.ctimeMs}`;
  });
  return digest(...stamps);
}

function recall(path: string): string | undefined {
  try {
    const { fingerprint, files, stamps } = JSON.parse(readFileSync(path, "utf8")) as Manifest;
    return stampsOf(files) === stamps ? fingerprint : undefined;
  } catch {
    return undefined;
  }
}

function remember(path: string, fingerprint: string, files: readonly string[]): void {
  try {
    writeFileSync(path, JSON.stringify({ fingerprint, files, stamps: stampsOf(files) }));
  } catch {
    // It only saves time.
  }
}

/** It goes by the preprocessed source, so any header counts, and so does which one is found. */
export async function fingerprintOf(compiler: Compiler, source: string): Promise<string> {
  return digest(...compiler.identity, await compiler.preprocess(source));
}

/**
 * The same, for one of many files beside a main one. Preprocessing them all would cost each run
 * seconds, so it is left out while the main file is the same and no header has been touched.
 */
export async function fingerprintOfPart(
  compiler: Compiler,
  source: string,
  ofMain: string,
): Promise<string> {
  if (compiler.hasOwnIncludes) return fingerprintOf(compiler, source);
  const path = join(cacheDirectory(), `headers-${digest(source, ofMain).slice(0, 24)}.json`);
  const known = recall(path);
  if (known !== undefined) return known;
  const text = await compiler.preprocess(source);
  const named = new Set(Array.from(text.matchAll(/^# \d+ "([^<].*)"/gm), ([, file]) => file));
  const fingerprint = digest(...compiler.identity, text);
  const files = [...named].map((file) => resolve(compiler.context.cwd, file));
  if (files.length > 0) remember(path, fingerprint, files);
  return fingerprint;
}
