import { readdirSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { FAMILIES } from "../../../spec/algorithm";
import { ALGORITHMS } from "../../../spec";
import { EXECUTABLE } from "../toolchain";
import { compileError, type Compiler } from "./compiler";
import { fingerprintOf, fingerprintOfPart } from "./fingerprint";

export const PROGRAM = `adapter${EXECUTABLE}`;

export interface Source {
  readonly path: string;
  readonly fingerprint: string;
}

export interface Built {
  readonly program: string;
  readonly main: Source;
  readonly parts: readonly Source[];
}

const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, "");

/** The files that have the algorithms of the run, or all if none has. */
function partsWanted({ recipe, context }: Compiler): string[] {
  const all = (recipe.parts ?? []).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".cpp"))
      .sort()
      .map((name) => join(folder, name)),
  );
  const asked = ALGORITHMS.filter(({ name }) => context.algorithms?.includes(name));
  const isAsked = (path: string): boolean => asked.some(({ family }) => family === stemOf(path));
  const isGeneral = (path: string): boolean => !FAMILIES.some((name) => name === stemOf(path));
  return all.some(isAsked) ? all.filter((path) => isAsked(path) || isGeneral(path)) : all;
}

/** Waits for all the steps, so that none is left running, and throws the first failure. */
export async function together<T>(compiler: Compiler, steps: readonly Promise<T>[]): Promise<T[]> {
  await Promise.all(steps.map((step) => step.catch((error: unknown) => compiler.abandon(error))));
  return Promise.all(steps);
}

/** What the user is told is being compiled. */
export function titleOf({ name, recipe }: Compiler, path: string): string {
  const within = relative(dirname(recipe.source), path);
  return `${name} ${within.startsWith("..") ? basename(path) : within}`;
}

/** The path of the object or program of this name that one source gives. */
export async function compiled(
  compiler: Compiler,
  { path, fingerprint }: Source,
  name = "part.o",
): Promise<string> {
  const linked = name === PROGRAM ? compiler.linked : [];
  const tell = (): void => compiler.context.onCompile?.(titleOf(compiler, path));
  const directory = await compiler.cached(
    stemOf(path),
    [name, fingerprint, ...linked],
    async (to) => {
      const result = await compiler.make([to, name], [path], [], tell);
      if (!result.isOk) throw compileError(path, result);
    },
  );
  return join(directory, name);
}

/** The path of the program that these objects of the cache make. */
async function linked(compiler: Compiler, objects: readonly string[]): Promise<string> {
  const { source } = compiler.recipe;
  const key = [...objects, ...compiler.linked];
  const directory = await compiler.cached(stemOf(source), key, async (to) => {
    const result = await compiler.make([to, PROGRAM], objects, []);
    if (!result.isOk) throw compileError(source, result);
  });
  return join(directory, PROGRAM);
}

/** Builds the adapter's program, as far as the cache lacks it. */
export async function build(compiler: Compiler): Promise<Built> {
  const path = compiler.recipe.source;
  const main = { path, fingerprint: await fingerprintOf(compiler, path) };
  const parts = await together(
    compiler,
    partsWanted(compiler).map(async (part) => ({
      path: part,
      fingerprint: await fingerprintOfPart(compiler, part, main.fingerprint),
    })),
  );
  if (parts.length === 0) return { program: await compiled(compiler, main, PROGRAM), main, parts };
  const objects = [main, ...parts].map((source) => compiled(compiler, source));
  return { program: await linked(compiler, await together(compiler, objects)), main, parts };
}
