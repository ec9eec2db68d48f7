import { readdirSync } from "node:fs";
import { join } from "node:path";
import { FAMILIES } from "../../../spec/algorithm";
import { ALGORITHMS } from "../../../spec";
import type { Compiler } from "./compiler";
import type { NamedSource } from "./flags";
import { HOST_LIBRARIES, type Hosts } from "./host";
import { compiled, linked, stemOf, textOf, titleOf, type Compiled } from "./objects";
import { flagsFor, withSlices, type Slice } from "./slices";

export interface Built {
  readonly slice: Slice;
  readonly program: string;
  /** The main source comes first. */
  readonly objects: readonly Compiled[];
}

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

/** Builds the adapter as far as the cache lacks it: one program for each slice. */
export function build(compiler: Compiler, hosts: Hosts): Promise<Built[]> {
  const { recipe, namedSources } = compiler;
  const [main, ...parts] = [recipe.source, ...partsWanted(compiler)].map((path) => ({
    path,
    flags: [],
  }));
  const sources = [main, ...parts, ...namedSources];
  const binding = [
    ...(recipe.parts?.length ? parts : [main]),
    ...namedSources.filter(({ path }) => textOf(path).includes("seqspec")),
  ];
  const common = new Map<NamedSource, Promise<Compiled>>();

  function objectOf(source: NamedSource, slice: Slice, share: string): Promise<Compiled> {
    if (binding.includes(source))
      return compiled(compiler, source, flagsFor(slice), titleOf(compiler, source.path) + share);
    const object = common.get(source) ?? compiled(compiler, source, []);
    common.set(source, object);
    return object;
  }

  async function programOf(slice: Slice, at: number, { length }: readonly Slice[]): Promise<Built> {
    const share = length > 1 ? `, ${at + 1} of ${length}` : "";
    const objects = await compiler.together(
      sources.map((source) => objectOf(source, slice, share)),
    );
    const all = [...objects.map(({ object }) => object), ...(await hosts.neededBy(objects))];
    return { slice, objects, program: await linked(compiler, all, HOST_LIBRARIES) };
  }

  return withSlices(compiler, binding, async (slices) => {
    const programs = slices.map(programOf);
    await compiler.together<unknown>([...programs, hosts.prepare()]);
    return Promise.all(programs);
  });
}
