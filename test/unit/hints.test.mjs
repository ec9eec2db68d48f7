import { describe, it } from "node:test";
import { expect } from "chai";
import { obstacle } from "../../dist/harness/call/obstacles.js";
import { readGreeting } from "../../dist/harness/call/protocol/handshake.js";
import { hintFor, unlockFor } from "../../dist/harness/languages/hints.js";
import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import { checkClaims } from "../../dist/harness/languages/kits.js";
import { algorithmNamed } from "../../dist/spec/index.js";
import { callOf } from "../support/calls.mjs";
import { expectKitToMatchTable } from "../support/kit_table.mjs";

const described = (kit, algorithms) => readGreeting({ protocol: 1, name: "x", kit, algorithms });
const INTS = { name: "ints", elements: "integer", sole: true };

/** The hint for an overload that is not given this call. */
function unlock(kit, options, call) {
  const description = described(kit, { [call.algorithm]: options });
  const [can] = description.algorithms[call.algorithm];
  const { setting } = obstacle(can, algorithmNamed(call.algorithm), call);
  return setting && unlockFor(description, call.algorithm, undefined, setting);
}

describe("the option that would unlock a call", () => {
  const onInput = callOf("find", [[1]], { value: 1 });
  onInput.ranges[0].category = "input";
  const huge = callOf("lower_bound", [{ length: 9, run: 1 }], { value: 1 });
  const disordered = callOf("sort", [[1]], { predicate: "ascending", disorder: "always" });

  it("is in the kit's own words", () => {
    const kits = ["js", "cpp", "python", "java", "go", undefined];
    expect(kits.map((kit) => unlock(kit, {}, onInput))).to.deep.equal([
      'weakest: "input"',
      "seqspec::weakest<seqspec::input>",
      'weakest="input"',
      '.weakest("input")',
      '.Weakest("input")',
      '"weakest": "input"',
    ]);
  });

  it("is never one that the kit or the binding lacks", () => {
    expect(unlock(undefined, {}, huge)).to.equal('"huge": true');
    expect(unlock("go", {}, huge)).to.equal(undefined);
    expect(unlock("go", { lacks: ["weakest"] }, onInput)).to.equal(undefined);
    expect(unlock("js", { real: INTS }, disordered)).to.equal(undefined);
  });

  it("never undoes a choice", () => {
    expect(unlock("js", {}, disordered)).to.equal("robust: true");
    expect(unlock("js", { robust: false }, disordered)).to.equal(undefined);
    expect(unlock("js", { forms: ["default"] }, disordered)).to.equal(undefined);
    expect(unlock("js", { weakest: "forward" }, onInput)).to.equal(undefined);
    expect(unlock("js", { strings: false }, callOf("sort", [["a"]]))).to.equal(undefined);
  });
});

describe("the hint beside a finding", () => {
  const hint = (kit, options, clause, calls, actual = "a wrong result") => {
    const [algorithm] = clause.split(".");
    return hintFor(described(kit, { [algorithm]: options }), { algorithm, clause, calls, actual });
  };

  it("names real ranges for a library that takes only a list", () => {
    const actual = "it raised TypeError: heapify() argument must be list, not Range";
    expect(hint("python", {}, "make_heap.completes", [], actual)).to.include(
      'realRanges=["list"], realOnly=True',
    );
  });

  it("names a precondition only if that would keep every failing call away", () => {
    const [empty, other] = [[], [1]].map((values) => callOf("max_element", [values]));
    expect(hint("java", {}, "max_element.completes", [empty])).to.include('.needs("non-empty")');
    expect(hint("java", {}, "max_element.completes", [empty, other])).to.equal(undefined);
    const ordered = callOf("sort", [[2, 1]], { predicate: "ascending" });
    expect(hint("js", {}, "sort.sorted", [ordered])).to.equal(undefined);
    const asymmetric = callOf("search", [[1], [2]], { predicate: "at most" });
    expect(hint("js", { needs: ["non-empty"] }, "search.result", [asymmetric])).to.include(
      'needs: ["non-empty", "equivalence"]',
    );
  });

  it("offers to declare a choice, but not a wrong result, nor what is declared", () => {
    const calls = [callOf("max_element", [[1, 1]])];
    expect(hint("go", {}, "max_element.ties", calls)).to.include('.Ties("last")');
    expect(hint("go", { ties: "first" }, "max_element.ties", calls)).to.equal(undefined);
    expect(hint("rust", {}, "max_element.comparisons", calls)).to.include('.differs("comparisons"');
    expect(hint("rust", {}, "sort.sorted", [callOf("sort", [[2, 1]])])).to.equal(undefined);
  });
});

describe("a claim that cannot be honoured", () => {
  const checking = (kit, algorithms) => () => checkClaims(described(kit, algorithms));

  it("is refused where it would bring calls", () => {
    expect(checking("go", { lower_bound: { huge: true } })).to.throw(/Go kit .* "huge"/);
    expect(checking("go", { sort: { huge: true } })).not.to.throw();
    expect(checking(undefined, { lower_bound: { huge: true } })).not.to.throw();
    const onSlices = { weakest: "input", lacks: ["weakest"] };
    expect(checking("rust", { find: onSlices })).to.throw(/"weakest" .* its binding takes/);
  });

  it("is refused for a kit of 0.2.0 too", () => {
    const realRanges = { option: "Bind(ALGORITHM, f[int], f[int8], …)", kinds: [] };
    const algorithms = { lower_bound: { huge: true } };
    const description = readGreeting({ protocol: 1, name: "x", realRanges, algorithms });
    expect(() => checkClaims(description)).to.throw("Go kit");
  });

  it("is robustness on real ranges that can meet no bad order", () => {
    const robust = { robust: true, real: INTS };
    expect(checking("python", { sort: robust })).not.to.throw();
    expect(checking("python", { sort: { ...robust, forms: ["default"] } })).to.throw("robust");
    const second = { ...robust, label: "b", real: { ...INTS, sole: false } };
    expect(checking("java", { sort: [{ label: "a", real: INTS }, second] })).to.throw("robust");
    const sort = { run() {}, robust: true, realRanges: true, realOnly: true };
    const { description } = new ModuleCandidate({ name: "x", algorithms: { sort } });
    expect(() => checkClaims(description)).to.throw(/"robust" of sort on the real range/);
  });
});

it("the table of kits holds for JavaScript", () =>
  expectKitToMatchTable("js", "table.mjs", (bindings) => {
    const lines = bindings.map(({ algorithm, label, words }) => {
      const result = ["equal", "is_palindrome"].includes(algorithm) || 0;
      return `(algorithms.${algorithm} ??= []).push({ run: () => ${result}, ${label}, ${words} });`;
    });
    return `const algorithms = {};\n${lines.join("\n")}\nexport default { name: "x", algorithms };`;
  }));
