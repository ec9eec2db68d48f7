import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "./build";
import { Compiler, SOURCE_FILE, type CppRecipe } from "./compiler";
import { GcovMeter } from "./coverage/gcov";
import { newestLibcxxFlags } from "./newest_libcxx";
import { buildReal } from "./real_build";
import { sanitizedEnvironment } from "./trials";
import { KITS, NATIVE, type Context, type Language, type Location } from "../language";
import { cppKit } from "./options";
import { cppSyntax } from "./syntax";

const recipe = (source: string, compiler: string, ...flags: string[]): CppRecipe => ({
  source: resolve(NATIVE, source),
  compiler,
  flags: ["-O1", ...flags],
});

async function open(given: CppRecipe, context: Context): Promise<Location> {
  const compiler = await Compiler.open(given, context);
  const built = await build(compiler);
  const guests = await buildReal(compiler, built);
  const env = guests && sanitizedEnvironment();
  return { command: { program: built.program, args: [], cwd: context.cwd, env, guests } };
}

/** A ready adapter, from its main file and these folders of parts. */
function ready(given: CppRecipe, ...folders: string[]): Language["ready"][string] {
  const parts = folders.map((folder) => join(NATIVE, folder));
  return async (context) => ({ ...(await open({ ...given, parts }, context)), isReady: true });
}

export const cpp: Language = {
  name: "cpp",
  extension: SOURCE_FILE,
  kit: cppKit,
  syntax: cppSyntax,
  starter: "seqspec.adapter.cpp",
  kitFiles: () => [
    "seqspec.hpp",
    ...readdirSync(join(KITS, "seqspec"), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".hpp"))
      .map((name) => join("seqspec", name)),
  ],
  open: (path, context) => open(recipe(path, "c++", "-std=c++17"), context),
  meter: (subject, cwd, guides) => new GcovMeter(subject, cwd, guides),
  ready: {
    boost: ready(recipe("boost.cpp", "c++", "-std=c++17"), "boost"),
    "libstdc++": ready(recipe("standard.cpp", "g++", "-std=c++20"), "classic", "ranges"),
    "libc++": ready(
      recipe("standard.cpp", "clang++", "-std=c++20", "-stdlib=libc++"),
      "classic",
      "ranges",
    ),
    "range-v3": ready(recipe("range_v3.cpp", "c++", "-std=c++20", "-DWITH_RANGE_V3"), "ranges"),
    "libc++-22": (context) => {
      const newest = recipe("standard.cpp", "clang++-22", "-std=c++20", ...newestLibcxxFlags());
      return ready(newest, "tuned")(context);
    },
    "boost-sort": ready(recipe("boost_sort.cpp", "c++", "-std=c++17")),
    pdqsort: ready(recipe("pdqsort.cpp", "c++", "-std=c++17")),
    thrust: ready(recipe("thrust.cpp", "c++", "-std=c++17")),
    vqsort: ready(recipe("vqsort.cpp", "c++", "-std=c++17", "-lhwy_contrib", "-lhwy")),
  },
};
