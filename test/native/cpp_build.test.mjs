import { execFileSync } from "node:child_process";
import { afterEach, describe, it } from "node:test";
import { expect } from "chai";
import { Compiler } from "../../dist/harness/languages/cpp/compiler.js";
import { adapterRecipe } from "../../dist/harness/languages/cpp/index.js";
import { compiled, linked } from "../../dist/harness/languages/cpp/objects.js";
import { Project } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const archive = (name, flags = "rcs") =>
  `c++ -c impl.cpp && rm -f ${name} && ar ${flags} ${name} impl.o`;

describe("a C++ adapter is built again", needs("cpp"), () => {
  const ADAPTER = `#include <seqspec.hpp>
long shortest();
int main() {
  seqspec::Adapter adapter("mine");
  adapter.bind(seqspec::reverse, [](auto r) {
    for (auto i = r.begin(), j = r.end(); j - i >= shortest(); ++i) std::swap(*i, *--j);
  }, seqspec::weakest<seqspec::random_access>);
  return adapter.serve();
}`;
  const project = new Project({
    "a.cpp": ADAPTER,
    "impl.cpp": '#include "only.h"\nlong shortest() { return SHORTEST; }',
  });

  async function codesWith(flags, prepare = ":") {
    const codes = [];
    for (const shortest of [2, 3]) {
      project.write("only.h", `#define SHORTEST ${shortest}`);
      await project.shell(prepare);
      const args = ["--adapter", "a.cpp", "--only", "reverse.reversed/every-short-input"];
      codes.push((await project.run(args, { CXXFLAGS: `-O0 ${flags}` })).code);
    }
    return codes;
  }

  it("when an archive in CXXFLAGS changes", async () =>
    expect(await codesWith("-L. -lmine", archive("libmine.a"))).to.eql([0, 1]));

  it("when a header of a source in CXXFLAGS changes", async () =>
    expect(await codesWith("impl.cpp")).to.eql([0, 1]));
});

describe("a C++ program", needs("cpp"), () => {
  const environment = { ...process.env };
  afterEach(() => {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, environment);
  });

  const printing = (head, value) =>
    `${head}\nextern "C" int printf(const char*, ...);\nint main() { printf("%d", ${value}); }`;
  const FROM_HEADER = printing("#include <value.h>", "VALUE");
  const FROM_LIBRARY = printing("int value();", "value()");
  const PRECOMPILE = "g++ -std=c++17 -O1 -g1 -x c++-header inc/value.h";
  const impl = (value) => `echo 'int value() { return ${value}; }' > impl.cpp`;
  const header = (folder, value) =>
    `mkdir -p "${folder}" && echo '#define VALUE ${value}' > "${folder}/value.h"`;

  /** The source, the environment, what makes it print 1, and what then makes it print 2. */
  const CHANGES = {
    "a header that newly shadows another": [
      FROM_HEADER,
      { CXXFLAGS: '-I"first one" -Ilast' },
      `mkdir "first one" && ${header("last", 1)}`,
      header("first one", 2),
    ],
    "a header that shadows one whose name comes from a macro": [
      printing('#define NAME "value.h"\n#include NAME', "VALUE"),
      { CPATH: "last" },
      header("last", 1),
      header(".", 2),
    ],
    "a header that it only asks about": [
      printing("#if __has_include(<a/value.h>)\n#define N 2\n#else\n#define N 1\n#endif", "N"),
      { CXXFLAGS: "-I." },
      ":",
      header("a", 0),
    ],
    "a precompiled header": [
      FROM_HEADER,
      { CXX: "g++", CXXFLAGS: "-Iinc" },
      `${header("inc", 1)} && ${PRECOMPILE}`,
      `${header("inc", 2)} && ${PRECOMPILE}`,
    ],
    "a response file": [
      printing("", "VALUE"),
      { CXXFLAGS: "@flags" },
      "echo @inner > flags && echo -DVALUE=1 > inner",
      "echo -DVALUE=2 > inner",
    ],
    "a script that stands for the compiler": [
      FROM_LIBRARY,
      { CXX: "./cxx" },
      `${impl(1)} && c++ -c impl.cpp -o 1.o && ${impl(2)} && c++ -c impl.cpp -o 2.o
       printf '#!/bin/sh\\nexec c++ "$@" -Wl,1.o' > cxx && chmod +x cxx`,
      `printf '#!/bin/sh\\nexec c++ "$@" -Wl,2.o' > cxx`,
    ],
    "an archive that LDFLAGS and LDLIBS name": [
      FROM_LIBRARY,
      { LDFLAGS: "-L.", LDLIBS: "-lmine" },
      `${impl(1)} && ${archive("libmine.a")}`,
      `${impl(2)} && ${archive("libmine.a")}`,
    ],
    "an archive that newly shadows another": [
      FROM_LIBRARY,
      { LIBRARY_PATH: "first:last", LDLIBS: "-lmine" },
      `mkdir first last && ${impl(1)} && ${archive("last/libmine.a")}`,
      `${impl(2)} && ${archive("first/libmine.a")}`,
    ],
    "a member of a thin archive": [
      FROM_LIBRARY,
      { LDLIBS: "libmine.a" },
      `${impl(1)} && ${archive("libmine.a", "rcsT")}`,
      `${impl(2)} && c++ -c impl.cpp`,
    ],
  };

  for (const [name, [source, env, first, second]] of Object.entries(CHANGES)) {
    it(`follows ${name}, and is otherwise taken from the cache`, async () => {
      const project = new Project({ "main.cpp": source });
      Object.assign(process.env, env, { SEQSPEC_CACHE_DIR: project.path("cache") });
      const build = async (script) => {
        expect(await project.shell(script)).to.include({ code: 0 });
        const recipe = adapterRecipe(project.path("main.cpp"));
        const compiler = await Compiler.open(recipe, { cwd: project.directory });
        const { object } = await compiled(compiler, { path: recipe.source, flags: [] }, []);
        return linked(compiler, [object]);
      };
      const programs = [await build(first), await build(":"), await build(second)];
      expect(programs.map((program) => String(execFileSync(program)))).to.eql(["1", "1", "2"]);
      expect(programs[1]).to.equal(programs[0]);
    });
  }
});
