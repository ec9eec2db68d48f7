import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { clipped, SetupError } from "../../support/errors";
import { Scratch } from "../../support/process/scratch";
import { Supervised } from "../../support/process/supervised";

export const EXECUTABLE = process.platform === "win32" ? ".exe" : "";

const MOST_OUTPUT = 2 ** 24;
const MOST_LINES = 40;

/** A compiler, or another program that a build needs. */
export interface Tool {
  readonly program: string;
  /** What to do if it is missing, as a sentence. */
  readonly install: string;
}

export interface ToolOptions {
  readonly cwd: string;
  /** Added to the environment of this process. */
  readonly env?: NodeJS.ProcessEnv;
}

export interface ToolResult {
  readonly isOk: boolean;
  readonly stdout: string;
  readonly stderr: string;
  /** Such as "exited with code 1". */
  readonly ending: string;
}

export const digest = (...parts: (string | Buffer)[]): string =>
  parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha256")).digest("hex");

export function cacheDirectory(): string {
  const { SEQSPEC_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return resolve(SEQSPEC_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "seqspec"));
}

/** Does something that writes to the cache, and explains a refusal. */
export function inCache<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new SetupError(
      `Cannot write to the cache ${cacheDirectory()} (${code}). Set SEQSPEC_CACHE_DIR to another directory.`,
    );
  }
}

/** The names and contents of a file, or of every file under a directory, for a cache key. */
export function contentsOf(path: string): (string | Buffer)[] {
  if (!statSync(path).isDirectory()) return [basename(path), readFileSync(path)];
  const names = readdirSync(path).sort();
  return [basename(path), ...names.flatMap((name) => contentsOf(join(path, name)))];
}

/** Runs a tool to its end. It ends with this process, and so do the programs that it starts. */
export async function tryTool(
  { program, install }: Tool,
  args: readonly string[],
  { cwd, env }: ToolOptions,
): Promise<ToolResult> {
  const { child, ended } = new Supervised(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream]?.setEncoding("utf8").on("data", (text: string) => {
      if (output[stream].length < MOST_OUTPUT) output[stream] += text;
    });
  }
  const ending = await ended;
  if (child.pid === undefined) throw new SetupError(`Cannot run "${program}". ${install}`);
  return { isOk: child.exitCode === 0, ending, ...output };
}

/** The error for a tool that failed: a heading, and then the start of what the tool said. */
export function toolError(heading: string, { stdout, stderr, ending }: ToolResult): SetupError {
  const lines = (stderr.trim() || stdout.trim() || `The compiler ${ending}.`).split(/\r?\n/);
  const shown = lines.slice(0, MOST_LINES).map((line) => clipped(line));
  return new SetupError(
    [heading, ...shown, ...(lines.length > MOST_LINES ? ["…"] : [])].join("\n"),
  );
}

/** Runs a tool on `source`, and returns its standard output or throws its complaint. */
export async function compile(
  tool: Tool,
  args: readonly string[],
  source: string,
  options: ToolOptions,
): Promise<string> {
  const result = await tryTool(tool, args, options);
  if (!result.isOk) throw toolError(`${source} does not compile.`, result);
  return result.stdout;
}

/**
 * The directory in the cache for this key, which `build` fills if it is not there yet. It appears
 * whole or not at all, so runs may share the cache, and a killed build leaves nothing behind.
 */
export async function cachedBuild(
  name: string,
  key: readonly (string | Buffer)[],
  build: (directory: string) => Promise<void>,
): Promise<string> {
  const finished = join(cacheDirectory(), `${name}-${digest(...key).slice(0, 24)}`);
  if (existsSync(finished)) return finished;
  const scratch = inCache(() => new Scratch(cacheDirectory()));
  try {
    const partial = join(scratch.path, "build");
    mkdirSync(partial);
    await build(partial);
    inCache(() => {
      try {
        renameSync(partial, finished);
      } catch (error) {
        // Another run may have finished the same build first.
        if (!existsSync(finished)) throw error;
      }
    });
  } finally {
    scratch.remove();
  }
  return finished;
}

/**
 * A directory in the cache with a copy of `kit` at the path `inside`. A tool that goes by paths then
 * compiles the kit once, wherever seqspec is installed.
 */
export function cachedCopy(kit: string, inside: string): Promise<string> {
  return cachedBuild(basename(kit), [inside, ...contentsOf(kit)], async (directory) =>
    cpSync(kit, join(directory, inside), { recursive: true }),
  );
}

/** The file of this name in the directory, or else in the nearest one above it. */
export function nearestFile(directory: string, name: string): string | undefined {
  if (existsSync(join(directory, name))) return join(directory, name);
  return dirname(directory) === directory ? undefined : nearestFile(dirname(directory), name);
}
