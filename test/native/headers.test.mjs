import { readdirSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const fixture = (name) => readFileSync(`${ROOT}/test/fixtures/headers/${name}`, "utf8");
const linesOf = ({ stdout }) => stdout.split("\n").map((line) => line.trim().replace(/ +/g, " "));

describe("--library with a C++ header", needs("cpp"), () => {
  it("binds everyday functions by their own conventions, and finds no fault in them", async () => {
    const project = new Project({ "everyday.hpp": fixture("everyday.hpp") });
    const { code, report } = await project.run(
      ["--library", "everyday.hpp", "--function", "arrange=sort", "--tags", "not @sweep"],
      { CXXFLAGS: "-O0" },
    );
    const { bound, unbound } = report.library;
    expect(bound.map(({ name, algorithm, how }) => `${name} ${algorithm}: ${how}`)).to.eql([
      "merge_sort sort: a vector, default form only",
      "quickSort sort: a pointer and the bounds 0 and n - 1, int elements, default form only",
      "binary_search binary_search: a vector, int elements, returns an index or -1, default form only",
      "linear_search find: a pointer and a length after the value, int elements, returns an index",
      "Lists::Reversed reverse_copy: a vector, long long elements, returns a copy",
      "Lists::insertion_sort sort: a pointer and a length, int elements, a pointer to a three-way comparator, predicate form only",
      "arrange sort: a vector, int elements, default form only",
      "comb_sort sort: a pointer and a length, int elements, returns a new array, default form only",
      "kmp search: a string, returns an index or -1, default form only",
    ]);
    expect(unbound.map(({ name }) => name)).to.eql(["find"]);
    expect(unbound[0].reason).to.match(/passes \d+ of \d+ trials: for \[/);
    const passed = report.results.filter(({ status }) => status === "passed");
    for (const { label } of bound)
      expect(
        passed.some((result) => result.label.startsWith(label)),
        label,
      ).to.equal(true);
    expect(code).to.equal(0);
  });

  it("finds faults, and writes tests that fail until the header is mended", async () => {
    const project = new Project({ "faulty.hpp": fixture("faulty.hpp") });
    const algorithms = ["nth_element", "binary_search", "adjacent_find"];
    const { code, failed } = await project.run(
      [
        ...["--library", "faulty.hpp", "--format", "tests:tests", "--tags", "not @sweep"],
        ...algorithms.flatMap((name) => ["--algorithm", name]),
      ],
      { CXXFLAGS: "-O0" },
    );
    expect(code).to.equal(1);
    expect(failed.find(({ label }) => label.endsWith("as-declared")).severity).to.equal("wrong");
    expect(failed.map(({ label }) => label)).to.include.members([
      "lib::nth_element",
      "lib::binary_search:int32-pointer",
      "lib::adjacent_find:as-declared",
    ]);
    expect(failed.map(({ label }) => label)).not.to.include("lib::adjacent_find");

    const written = readdirSync(project.path("tests"));
    const tests = ["nth_element", "binary_search"].map((name) =>
      written.find((file) => file.includes(name)),
    );
    const endings = async () => {
      const script = tests.map(
        (file) => `c++ -std=c++17 tests/${file}; ./a.out && echo 0 || echo $?`,
      );
      return (await project.shell(script.join("\n"))).stdout;
    };
    expect(await endings()).to.equal("1\n1\n");
    const mended = fixture("faulty.hpp").replace("if (place != next) ", "");
    project.write("faulty.hpp", mended.replace("high = length - 1", "high = length"));
    expect(await endings()).to.equal("0\n0\n");
  });

  for (const [CXX, toolchain] of Object.entries({ "g++": "cpp", "clang++": "libc++" })) {
    it(`tells a broken call from one never offered, with ${CXX}`, needs(toolchain), async () => {
      const project = new Project({ "faulty.hpp": fixture("faulty.hpp") });
      const lines = linesOf(await project.seqspec(["init", "--library", "faulty.hpp"], { CXX }));
      expect(lines.slice(1, lines.indexOf("Not bound:"))).to.eql([
        "lib::nth_element nth_element iterators",
        "lib::adjacent_find adjacent_find iterators, default form only",
        "lib::adjacent_find adjacent_find iterators, predicate form only; does not compile, though it is declared so",
        "lib::max_element max_element iterators, random-access at the weakest, default form only",
        "lib::max_element max_element iterators, default form only; does not compile for forward iterators, though it is declared so",
        "lib::min_element min_element iterators, random-access at the weakest, default form only",
        "lib::binary_search binary_search a pointer and a length, int elements, returns an index or -1, default form only",
        "lib::ranges::copy copy ranges, sentinels",
      ]);
      expect(lines[lines.indexOf("Not bound:") + 1]).to.match(/^lib::partition .*faulty.hpp:\d+/);
      expect(project.read("seqspec.adapter.cpp")).to.include('#include "faulty.hpp"');
    });
  }

  it("takes a library's own tags, and sees an edit to a file that the header includes", async () => {
    const project = new Project({
      "include/bare/algorithm.h": fixture("bare_metal.hpp"),
      "include/bare/level.h": "#define LEVEL forward_iterator_tag\n",
    });
    const bind = async (directory) => {
      const args = ["--library", "bare/algorithm.h", "--namespace", "bare", directory];
      return linesOf(await project.seqspec(["init", ...args], { CXXFLAGS: "-Iinclude" }))[1];
    };
    expect(await bind("before")).to.equal("bare::rotate rotate iterators");
    expect(project.read("before/seqspec.adapter.cpp")).to.match(
      /#define BARE_USE_STD[^]*TAGS_OF\(bare\)/,
    );
    project.write("include/bare/level.h", "#define LEVEL random_access_iterator_tag\n");
    expect(await bind("after")).to.equal(
      "bare::rotate rotate iterators, random-access at the weakest",
    );
  });

  const REFUSALS = [
    ["is missing", {}, /Cannot find the header lib\/a.hpp.*CXXFLAGS=-I/],
    ["does not compile", { "lib/a.hpp": "void sort(Oops);" }, /does not compile.*\n.*a.hpp:1: /],
    ["needs C++20", { "lib/a.hpp": "template <class T> concept C = true;" }, /add -std=c\+\+20/],
    ["needs a path", { "lib/a.hpp": "#include <lib/b.hpp>", "lib/b.hpp": "" }, /CXXFLAGS=-I\./],
    ["has no known name", { "lib/a.hpp": "void shake(int*, int);" }, /It has shake.*--function/],
    ["only declares", { "lib/a.hpp": "int find(int*, int, int);" }, /does not link.*LDLIBS/],
  ];
  for (const [what, files, message] of REFUSALS) {
    it(`says what to do about a header that ${what}`, async () => {
      const { code, stderr } = await new Project(files).run(["--library", "lib/a.hpp"]);
      expect(stderr).to.match(message);
      expect(code).to.equal(2);
    });
  }
});
