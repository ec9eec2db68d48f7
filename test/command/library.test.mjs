import { existsSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import {
  BRIEFLY,
  expectMatches,
  faultsOf,
  filesIn,
  linesOf,
  projectWith,
} from "../support/library.mjs";
import { execute, Project } from "../support/project.mjs";

const SORT = "(items) { return [...items].sort((x, y) => x - y); }";
const ONE_RESULT = ["--only", "sort.sorted", ...BRIEFLY];

describe("run --library in JavaScript", () => {
  it("binds correct functions by their conventions, and blames none", async () => {
    const project = projectWith("sound.mjs");
    const { code, report } = await project.run(["--library", "sound.mjs", ...BRIEFLY]);
    expectMatches(linesOf(report), {
      insertionSort: /^sort \(items\), in place; .*seen to be stable/,
      stableSort: /^stable_sort \(items, compare\), returns a new sequence$/,
      binarySearch: /^binary_search \(array, low, last, value\), .*insertion point/,
      merge: /^merge \(a, b\), returns a new sequence; it uses up its inputs/,
      filter: /^copy_if \(items, test\), returns a new sequence/,
      findIndex: /^find_if \(test\)\(items\), returns an index, or -1/,
      isPalindrome: /^is_palindrome \(text\(items\)\)/,
      argMax: /^max_element .* or \(items, compare\); the last of equal .*; it refuses empty input/,
      "Arrays.sort": /^sort .*needs a real array; by default it orders numbers as text/,
      "Arrays.kthSmallest": /^nth_element \(items, k from 1\), returns the element/,
    });
    const reasons = Object.fromEntries(
      report.library.unbound.map((each) => [each.name, each.reason]),
    );
    expectMatches(reasons, {
      unique: /nearest miss: .*returned \[2, 5, 7, 1\]/,
      copy: /nearest miss/,
    });
    expect(code).to.equal(0);
    // `copy` was tried elsewhere, and `sortInvoices` not at all.
    expect(filesIn(project, ".")).to.deep.equal(["sound.mjs"]);
  });

  it("learns no fault as a convention, and writes tests that fail until each is mended", async () => {
    const project = projectWith("faulty.mjs");
    const args = ["--library", "faulty.mjs", "--format", "tests:tests", "--jobs", "1"];
    const clauses = [
      "binary_search.result",
      "lower_bound.result",
      "upper_bound.result",
      "stable_sort.stable",
      "sort.permutation",
      "sort.completes",
      "find_if_backward.last_match",
      "is_sorted.completes",
    ];
    const only = clauses.flatMap((clause) => ["--only", `${clause}/every-short-input`]);
    const { code, failed, stderr } = await project.run([
      ...args,
      ...only,
      "--only",
      "nth_element.nth",
      "--only",
      "partition.permutation",
      "--tags",
      "not @tuned",
    ]);
    expect(code, stderr).to.equal(1);
    const faults = {
      binarySearch: /result/,
      lowerBound: /result/,
      bisectRight: /result/,
      stableSort: /stable_sort.stable/,
      quickSort: /permutation/,
      quickselect: /nth_element.nth/,
      toSorted: /completes/,
      findLastIndex: /last_match/,
      partition: /permutation/,
      isSorted: /completes/,
    };
    expectMatches(faultsOf(failed), faults);
    const files = filesIn(project, "tests");
    expect(files).to.have.length(Object.keys(faults).length);
    const tests = (MENDED, ...names) =>
      execute(process.execPath, ["--test", "--test-reporter=tap", ...names], {
        cwd: project.path("tests"),
        env: { MENDED },
      });
    // That each fails was seen before it was written. The endless one would take seconds again.
    const quick = files.filter((name) => !name.startsWith("is_sorted"));
    expect((await tests("0", ...quick)).stdout).to.include(`# pass 0\n# fail ${quick.length}`);
    expect((await tests("1", ...files)).stdout).to.include(`# pass ${files.length}\n# fail 0`);
  });

  it("begins with what it bound, and writes with init the adapter that gives the same results", async () => {
    const project = new Project({
      "src/my sorts.ts": `export function heapSort${SORT.replace("items", "items: number[]")}`,
    });
    const library = ["--library", "src/my sorts.ts"];
    const ran = await project.seqspec([
      "run",
      ...library,
      ...ONE_RESULT,
      "--format",
      "json:a.json",
    ]);
    expect(ran.stdout).to.match(
      /^Bound 1 function of src\/my sorts.ts:\n {2}heapSort {2}sort {2}\(items\)/,
    );
    expect((await project.seqspec(["init", "test", ...library])).code).to.equal(0);
    expect(project.read("test/seqspec.adapter.ts")).to.include('from "../src/my sorts.ts"');
    const { report } = await project.run(["--adapter", "test/seqspec.adapter.ts", ...ONE_RESULT]);
    expect(report.summary.passed).to.be.above(0);
    expect(report.results).to.deep.equal(JSON.parse(project.read("a.json")).results);
  });

  for (const [kind, files, args, name] of [
    ["CommonJS", { "a.cjs": `exports.merge_sort = function${SORT}` }, ["a.cjs"], "merge_sort"],
    [
      "a nameless default export",
      { "heap-sort.mjs": `export default function${SORT}` },
      ["heap-sort.mjs"],
      "heap-sort",
    ],
    [
      "a package with only an ESM build",
      {
        "node_modules/p/package.json": '{"name":"p","type":"module","exports":{"import":"./i.js"}}',
        "node_modules/p/i.js": `export function SORT${SORT}`,
      },
      ["p", "--language", "js"],
      "SORT",
    ],
    [
      "TypeScript that imports by its project's paths",
      {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
        "src/inner.ts": `export function sort${SORT}`,
        "src/index.ts": 'export { sort } from "@/inner";',
      },
      ["./src"],
      "sort",
    ],
    [
      "one namespace",
      { "a.mjs": `export default { one: { sort${SORT} }, other: { sort${SORT} } };` },
      ["a.mjs", "--namespace", "other"],
      "other.sort",
    ],
    [
      "a function that is named",
      { "a.mjs": `export function arrange${SORT}` },
      ["a.mjs", "--function", "arrange=sort"],
      "arrange",
    ],
  ]) {
    it(`finds ${kind}`, async () => {
      const { code, report, stderr } = await new Project(files).run([
        "--library",
        ...args,
        ...ONE_RESULT,
      ]);
      expect(code, stderr).to.equal(0);
      expect(linesOf(report)).to.have.all.keys(name);
    });
  }

  it("goes on after a function that hangs, exits or crashes in its trials", async () => {
    const project = new Project({
      "a.mjs": `export function reverse() { for (;;); }
export function shuffle() { process.exit(3); }
export function rotate() { process.abort(); }
export function sort${SORT}`.replaceAll("() {", "(items, k) {"),
    });
    const { code, stdout } = await project.seqspec(["init", "--library", "a.mjs"]);
    expect(code).to.equal(0);
    expect(stdout).to.match(
      /Bound 1 function[^]*reverse .*hung[^]*rotate .*SIGABRT[^]*shuffle .*process.exit/,
    );
  });

  for (const [args, message] of [
    [["--library", "absent.js"], /no JavaScript or TypeScript file at .*absent.js/],
    [["--library", "absent-package", "--language", "js"], /npm install --save-dev absent-package/],
    [["--library", "throws.mjs"], /throws.mjs would not load: Error: no config\nMake sure/],
    [["--library", "other.mjs"], /It has arrange. Say what one is with --function/],
    [
      ["--library", "backwards.mjs"],
      /fits a calling convention[^]*nearest miss: .*\[4, 3, 2, 1, 0\]/,
    ],
    [
      ["--library", "other.mjs", "--function", "arange=sort"],
      /no function "arange". Did you mean "arrange"/,
    ],
    [["--library", "other.mjs", "--function", "arrange=srot"], /Did you mean "sort"/],
    [["--library", "other.mjs", "--namespace", "x"], /no namespace "x"/],
    [["--library", "other.mjs", "--adapter", "lodash"], /one of --library, --adapter/],
    [["--format", "tests:x"], /--format tests needs --library/],
  ]) {
    it(`has no verdict on ${args.join(" ")}`, async () => {
      const project = new Project({
        "throws.mjs": 'throw new Error("no config");',
        "other.mjs": `export function arrange${SORT}`,
        "backwards.mjs": `export function sort${SORT.replace("x - y", "y - x")}`,
      });
      const { code, stderr } = await project.seqspec(["run", ...args]);
      expect(stderr)
        .to.match(message)
        .and.not.to.match(/unexpected|\n\s+at /);
      expect([code, existsSync(project.path("x"))]).to.deep.equal([2, false]);
    });
  }
});
