import { describe, it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

describe("the C++ kit catches a candidate that is", needs("cpp"), () => {
  const FAULTS = {
    "stable_partition.stable/every-short-input@unstable":
      /Both groups keep their order.*\[0, 0, 1\]/,
    "stable_partition.bounds/every-short-input@out-of-bounds":
      /dereferenced range\[4\], out of the bounds \[0, 4\)/,
    "stable_partition.completes/every-short-input@segfault": /\[0, 0, 0, 0\].*SIGSEGV/,
    "stable_partition.completes/every-short-input@abort":
      /\[0, 0, 0, 0\].*SIGABRT[^]*assertion failed/,
    "stable_partition.completes/every-short-input@endless": /\[0, 0, 0, 0\].*it hung/,
    "stable_partition.completes/every-short-input@endless-on-range": /\[0, 0, 0, 0\].*budget/,
    "stable_partition.completes/every-short-input@endless-on-copy": /\[0, 0, 0, 0\].*budget/,
    "stable_partition.completes/every-short-input@printing": /\[0, 0, 0, 0\].*printed.*debug/,
    "stable_partition.bounds/every-short-input@use-after-move": /a use after move/,
    "remove_if.kept/every-short-input": /\[\(gone\)\].*a self-move/,
    "rotate.work/a-long-range": /at most [\d,]+ operations/,
    "equal.iterators/input-iterators": /a spent iterator/,
    "max.ties/every-short-input": /the 0 at position 0.*the one at 1/,
    "fold_right.result/the-element-is-the-left-operand": /Expected: 3. Actual: -3/,
    "find.projection/records-that-only-the-projection-opens": /an element that was not projected/,
    "all_of.sentinel/ranges-whose-length-is-not-known": /Expected: false/,
    "apply_permutation.permuted/every-short-input": /the 0 from range\[1\] at position 0/,
    "erase_if.work/every-other-of-five-hundred-goes": /at most [\d,]+ operations/,
    "shuffle.uniform/all-24-orders-of-four-elements": /beyond chance/,
  };
  let ended;
  for (const [id, message] of Object.entries(FAULTS)) {
    it(id, async () => {
      const only = Object.keys(FAULTS).flatMap((each) => ["--only", each]);
      ended ??= new Project().run(
        ["--adapter", `${ROOT}/test/fixtures/wrong.cpp`, "--timeout", "700", ...only],
        { CXXFLAGS: "-O0" },
      );
      const result = (await ended).failed.find((each) => each.id === id);
      expect(`${result.message} ${result.counterexample.outcome}`).to.match(message);
    });
  }
});

describe("a C++ adapter", needs("cpp"), () => {
  it("from init passes, is cached, and is built again when a header changes", async () => {
    const project = new Project();
    await project.seqspec(["init", "--language", "cpp"]);
    const starter = project.read("seqspec.adapter.cpp");
    const [library] = /^namespace my_lib [^]*my_lib$/m.exec(starter);
    project.write("seqspec.adapter.cpp", starter.replace(library, "#include <my_lib.hpp>"));
    project.write("my headers/my_lib.hpp", library);
    const run = (...flags) =>
      project.run(["--adapter", "seqspec.adapter.cpp", "--depth", "quick", ...flags], {
        CXXFLAGS: '-O0 -I"my headers"',
        SEQSPEC_CACHE_DIR: project.path("cache"),
      });
    const compiles = async (...flags) => {
      const { code, stderr } = await run(...flags);
      expect(code, stderr).to.equal(0);
      return stderr.match(/(?<=Compiling, once: ).*/g) ?? [];
    };

    expect(await compiles()).to.have.members(["c++ seqspec.adapter.cpp", "c++ seqspec's kit"]);
    const stable = ["--only", "stable_partition.stable"];
    expect(await compiles(...stable)).to.eql([]);
    project.write(
      "my headers/my_lib.hpp",
      library.replace(
        "using std::stable_partition;",
        "auto stable_partition = [](auto... all) { return std::partition(all...); };",
      ),
    );
    expect((await run(...stable)).failed.map(({ clause }) => clause)).to.include(
      "stable_partition.stable",
    );
  });

  it("may use its library's own pairs and iterator tags, and the members of a container", async () => {
    const adapter = `${ROOT}/test/fixtures/own_types.cpp`;
    const ended = await new Project().run(["--adapter", adapter], {
      CXXFLAGS: "-O0",
    });
    expect(ended.code, ended.stdout + ended.stderr).to.equal(0);
  });

  it("that lacks a header is told what to install", async () => {
    const project = new Project({ "a.cpp": "#include <range/v3/no_such_header.hpp>" });
    expect(await project.run(["--adapter", "a.cpp"]))
      .to.include({ code: 2 })
      .and.to.have.property("stderr")
      .that.includes("Install librange-v3-dev");
  });
});

describe("without a compiler", () => {
  it("a ready C++ adapter says what to install", async () => {
    const ended = await new Project().run(["--adapter", "boost"], { CXX: "no-such-compiler" });
    expect(ended)
      .to.include({ code: 2 })
      .and.to.have.property("stderr")
      .that.matches(/"no-such-compiler".*apt install g\+\+/);
  });
});
