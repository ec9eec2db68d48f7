import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ALGORITHM_NAMES } from "../../../spec";
import { folderOf } from "../tracked_build";
import { bindingsIn } from "./binding_text";
import type { Compiler } from "./compiler";
import type { NamedSource } from "./flags";
import { isCompiled, textOf } from "./objects";

/** The algorithms whose bindings a program can call; `null` stands for all. */
export type Slice = readonly string[] | null;

/** With fewer algorithms, a slice would spend its time on the headers. */
const SMALLEST_SLICE = 8;
const MOST_REMEMBERED = 24;

export const flagsFor = (slice: Slice): string[] =>
  slice === null ? [] : [`-DSEQSPEC_ONLY=",${slice.toSorted().join()},"`];

export const covers = (slice: Slice, algorithm: string): boolean =>
  slice === null || slice.includes(algorithm);

/** Deals out the algorithms of a long source, so that several compilers can work on it. */
function dealtOut({ recipe, jobs }: Compiler, wanted: Slice): Slice[] {
  const all = wanted ?? ALGORITHM_NAMES;
  const named = new Set(bindingsIn(textOf(recipe.source)).map(({ algorithm }) => algorithm));
  const dealt = [...named].filter((name) => all.includes(name));
  const count = Math.min(jobs, Math.floor(dealt.length / SMALLEST_SLICE));
  if (count < 2) return [wanted];
  return Array.from({ length: count }, (_, at) =>
    all.filter((name) => Math.max(dealt.indexOf(name), 0) % count === at),
  );
}

/** A copy of the kit of 0.2.0 compiles every binding, whatever it is asked for. */
function hasKitWithoutSlices({ recipe }: Compiler): boolean {
  const has = (name: string): boolean => existsSync(join(dirname(recipe.source), "seqspec", name));
  return has("bindings.hpp") && !has("selection.hpp");
}

function recall(path: string): Slice[] {
  try {
    return JSON.parse(readFileSync(path, "utf8")) as Slice[];
  } catch {
    return [];
  }
}

function remember(path: string, slices: readonly Slice[]): void {
  const distinct = new Map(slices.map((slice) => [flagsFor(slice).join(), slice]));
  const [whole, rest] = [distinct.has("") ? [null] : [], [...distinct.values()].filter(Boolean)];
  try {
    writeFileSync(path, JSON.stringify([...whole, ...rest.slice(0, MOST_REMEMBERED)]));
  } catch {
    // It only saves time.
  }
}

/**
 * Builds the slices for the run. Only its own bindings are compiled from these sources, unless
 * earlier slices have them all and are up to date.
 */
export async function withSlices<T>(
  compiler: Compiler,
  sources: readonly NamedSource[],
  build: (slices: readonly Slice[]) => Promise<T>,
): Promise<T> {
  // The lines that coverage counts must not depend on the run.
  if (compiler.instrumentation || hasKitWithoutSlices(compiler)) return build([null]);
  const { recipe, identity, context } = compiler;
  const wanted = context.algorithms?.length ? [...new Set(context.algorithms)] : null;
  const path = `${folderOf("slices", [recipe.source, ...identity])}.json`;
  const earlier = recall(path);
  const ready: Slice[] = [];
  let missing = wanted ?? ALGORITHM_NAMES;
  for (const slice of earlier) {
    if (!missing.some((name) => covers(slice, name))) continue;
    if (!sources.every((source) => isCompiled(compiler, source, flagsFor(slice)))) continue;
    ready.push(slice);
    missing = missing.filter((name) => !covers(slice, name));
  }
  if (missing.length === 0) return build(ready);
  const slices = dealtOut(compiler, wanted);
  const built = await build(slices);
  remember(path, [...slices, ...earlier]);
  return built;
}
