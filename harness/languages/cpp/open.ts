import { dirname } from "node:path";
import { SetupError } from "../../../support/errors";
import type { Guest } from "../../call/protocol/guest";
import type { Context, Location } from "../language";
import { filesReadBy } from "../tracked_build";
import { announcementOf, sanitizedEnvironment, type Trial } from "./announcement";
import { build } from "./build";
import { Compiler, type CppRecipe } from "./compiler";
import { Hosts } from "./host";
import { errorsOf } from "./objects";
import { buildReal } from "./real_build";
import { covers } from "./slices";

/** Builds an adapter. Its first program describes it, and the others are that one's guests. */
export async function openCpp(recipe: CppRecipe, context: Context): Promise<Location> {
  const { cwd, algorithms = [] } = context;
  const compiler = await Compiler.open(recipe, context);
  const hosts = new Hosts(compiler);
  const all = await build(compiler, hosts);
  const guests: Record<string, Guest | undefined> = {};
  let trials: readonly Trial[] | undefined;
  for (const built of all) {
    const announced = await announcementOf(built.program, cwd);
    const errors = new Map(built.objects.flatMap(errorsOf));
    const named = Object.values(announced.uncompiled);
    // No error may vanish, though what was left out has turned out to be no binding.
    for (const [id, error] of errors) if (!named.includes(id)) throw new SetupError(error);
    for (const [name, algorithm] of announced.overloads) {
      if (!covers(built.slice, algorithm)) continue;
      const error = errors.get(announced.uncompiled[name] ?? "");
      if (error !== undefined) guests[name] = { error };
      else if (built !== all[0]) guests[name] = { program: built.program };
    }
    trials ??= announced.trials.filter(
      ({ algorithm }) => algorithms.length === 0 || algorithms.includes(algorithm),
    );
  }
  Object.assign(guests, await buildReal(compiler, hosts, all[0], trials ?? []));
  const env = trials?.length ? sanitizedEnvironment() : undefined;
  const hasGuests = Object.keys(guests).length > 0;
  const made = [all[0].program, ...all[0].objects.map(({ object }) => object)];
  return {
    command: {
      program: all[0].program,
      args: [],
      cwd,
      env,
      guests: hasGuests ? guests : undefined,
    },
    inputs: [...new Set(made.flatMap((path) => filesReadBy(dirname(path))))],
  };
}
