import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const shortInputs = (clauses) =>
  clauses.flatMap((clause) => ["--only", `${clause}/every-short-input`]);

describe("a finding in C++", needs("cpp"), () => {
  const adapter = `${ROOT}/test/fixtures/faulty_lines.cpp`;
  const planted = readFileSync(adapter, "utf8")
    .split("\n")
    .flatMap(
      (text, at) =>
        / \/\/ (\w+\.\w+)$/
          .exec(text)
          ?.slice(1)
          .map((id) => [id, at + 1]) ?? [],
    );
  let ended;
  async function counterexampleOf(id) {
    const only = shortInputs([...planted.map(([clause]) => clause), "sort.sorted"]);
    ended ??= new Project().run(["--adapter", adapter, "--timeout", "500", ...only]);
    return (await ended).failed.find(({ clause }) => clause === id).counterexample;
  }

  for (const [clause, line] of planted) {
    it(`leads to the line that breaks ${clause}`, async () => {
      const { location } = await counterexampleOf(clause);
      expect(location.file).to.match(/faulty_lines\.cpp$/);
      expect(location.line).to.equal(line);
    });
  }

  it("shows an iterator that was only formed as unsafe, beside the wrong result", async () => {
    const stray = await counterexampleOf("sort.bounds");
    expect(stray.actual).to.include("moved an iterator to range[-1]");
    expect(stray.severity).to.equal("unsafe");
    expect(await counterexampleOf("sort.sorted")).to.include({ severity: "wrong" });
  });
});

describe("a C++ binding that does not compile", needs("cpp"), () => {
  const ADAPTER = `#include <seqspec.hpp>
template <class It> bool is_short(It first, It last) { return last - first < 2; }
int main() {
  seqspec::Adapter adapter("mine");
  adapter.bind(seqspec::find, [](auto r, auto x) { return std::find(r.begin(), r.end(), x); });
  adapter.bind(seqspec::reverse, [](auto r) {
    if (!is_short(r.begin(), r.end())) std::reverse(r.begin(), r.end());
  });
  adapter.bind(seqspec::is_palindrome, [](auto r, auto...) { return is_short(r.begin(), r.end()); });
  adapter.bind(seqspec::count, [](auto r, auto x) { return mine::count(r, x); });
  const auto bind_fill = [&](const char* label, auto fill) {
    adapter.bind(seqspec::fill, [=](auto r, auto x) { fill(r, x); }, seqspec::label(label));
  };
  bind_fill("good", [](auto r, auto x) { std::fill(r.begin(), r.end(), x); });
  bind_fill("bad", [](auto r, auto x) { std::fill_n(r.begin(), r.size(), x); });
  return adapter.serve();
}`;
  const ALGORITHMS = ["find", "reverse", "is_palindrome", "count", "fill"];

  for (const [CXX, toolchain] of Object.entries({ "g++": "cpp", "clang++": "libc++" })) {
    it(`fails alone, with its line and first error, under ${CXX}`, needs(toolchain), async () => {
      const only = shortInputs(ALGORITHMS.map((name) => `${name}.completes`));
      const { code, failed, report, stderr } = await new Project({ "a.cpp": ADAPTER }).run(
        ["--adapter", "a.cpp", ...only],
        { CXX, CXXFLAGS: "-O0" },
      );
      expect(code, stderr).to.equal(1);
      const nameOf = ({ id }) => id.replace(/\.completes\/[\w-]+/, "");
      const said = Object.fromEntries(failed.map((it) => [nameOf(it), it.counterexample.actual]));
      expect(said).to.have.keys("reverse", "is_palindrome", "count", "fill@bad");
      expect(said.reverse).to.match(/at a\.cpp:6 .* a\.cpp:2:\d+: error: .*(operator-|operands)/);
      expect(said.is_palindrome).to.include("at a.cpp:9 ");
      expect(said.count).to.match(/at a\.cpp:10 .* error: .*'mine'/);
      expect(readFileSync(/is in (.*)$/.exec(said.reverse)[1], "utf8")).to.include("is_short");
      const passed = report.results.filter(({ status }) => status === "passed");
      expect(passed.map(nameOf)).to.have.members(["find", "fill@good"]);
    });
  }

  it("stops the run if the error lies outside any binding", async () => {
    const project = new Project({ "a.cpp": "int main() { return nothing; }" });
    const { code, stderr } = await project.run(["--adapter", "a.cpp"], { CXXFLAGS: "-O0" });
    expect(code).to.equal(2);
    expect(stderr).to.match(/a\.cpp:1:\d+: error: .*'nothing'[^]*whole output is in .*\.log/);
  });
});

describe("an option beside real_only", needs("cpp"), () => {
  const adapter = (options) => `#define SEQSPEC_KEEP_OPERATOR_NEW
#include <seqspec.hpp>
// It takes the least element twice if the order says that it is less than itself.
template <class T, class Less>
void sort(T* first, T* last, Less less) {
  for (; first != last; ++first) {
    T* least = std::min_element(first, last, less);
    if (less(*least, *least)) *first = *least;
    else std::swap(*first, *least);
  }
}
int main() {
  seqspec::Adapter adapter("mine");
  adapter.bind(seqspec::stable_sort, [](auto r, auto less) { ::sort(r.begin(), r.end(), less); },
               seqspec::real_only<seqspec::kinds::named("int32-pointer")>,
               seqspec::predicate_form_only, ${options});
  return adapter.serve();
}`;
  const run = (options) =>
    new Project({ "a.cpp": adapter(options) }).run(
      ["--adapter", "a.cpp", "--only", "stable_sort.robust"],
      { CXXFLAGS: "-O0" },
    );

  it("is judged, if it is robust", async () => {
    const { failed, stderr } = await run("seqspec::robust");
    expect(
      failed?.map(({ clause }) => clause),
      stderr,
    ).to.include("stable_sort.robust");
  });

  for (const [option, name] of Object.entries({
    sentinels: "sentinels",
    low_memory: "lowMemory",
  })) {
    it(`is refused, if it is ${option} and cannot be honoured`, async () => {
      const { code, stderr } = await run(`seqspec::${option}`);
      expect(code).to.equal(2);
      expect(stderr).to.include(`cannot honour the option "${name}"`);
    });
  }
});
