import { join, resolve } from "node:path";
import { SOURCE_FILE, type CppRecipe } from "./compiler";
import { GcovMeter } from "./coverage/gcov";
import { kitHeaders } from "./host";
import { newestLibcxxFlags } from "./newest_libcxx";
import { openCpp } from "./open";
import { NATIVE, type Language } from "../language";
import { cppKit } from "./options";
import { cppSyntax } from "./syntax";

const recipe = (source: string, compiler: string, ...flags: string[]): CppRecipe => ({
  source: resolve(NATIVE, source),
  compiler,
  flags: ["-O1", ...flags],
});

/** How a user's adapter is compiled. */
export const adapterRecipe = (path: string, ...flags: string[]): CppRecipe =>
  recipe(path, "c++", "-std=c++17", ...flags);

export { openCpp };

/** A ready adapter, from its main file and these folders of parts. */
function ready(given: CppRecipe, ...folders: string[]): Language["ready"][string] {
  const parts = folders.map((folder) => join(NATIVE, folder));
  return async (context) => ({ ...(await openCpp({ ...given, parts }, context)), isReady: true });
}

export const cpp: Language = {
  name: "cpp",
  extension: SOURCE_FILE,
  kit: cppKit,
  syntax: cppSyntax,
  starter: "seqspec.adapter.cpp",
  kitFiles: () => ["seqspec.hpp", ...kitHeaders().map((name) => join("seqspec", name))],
  open: (path, context) => openCpp(adapterRecipe(path), context),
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
