import { describe, it } from "node:test";
import { expect } from "chai";
import { interpreted } from "../../dist/harness/call/capabilities.js";
import { RESULT_CONVENTIONS } from "../../dist/harness/call/conventions/table.js";
import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import { MEANINGS } from "../../dist/harness/library/meanings.js";
import { algorithmsNamed } from "../../dist/harness/library/names.js";
import { trialCalls } from "../../dist/harness/library/trials/inputs.js";
import { hasDefaultForm } from "../../dist/spec/algorithm.js";
import { ALGORITHM_NAMES, algorithmNamed } from "../../dist/spec/index.js";
import { callOf } from "../support/calls.mjs";

const candidateOf = (algorithm, overload) =>
  new ModuleCandidate({ name: "x", algorithms: { [algorithm]: overload } });

/** The clauses on results that an overload breaks on one call. */
function brokenBy(call, overload) {
  const candidate = candidateOf(call.algorithm, overload);
  const [can] = candidate.description.algorithms[call.algorithm];
  const seen = interpreted(can, call, candidate.observeOne(0, call));
  return algorithmNamed(call.algorithm)
    .clauses.filter(
      ({ id, cost, check }) => !cost && !can.differs[id] && check(call, seen).status === "broken",
    )
    .map(({ name }) => name);
}

const find = (value) => callOf("find", [[5, 7, 7]], { value });
const search = (value) => callOf("binary_search", [[1, 3, 3, 8]], { value });
const odd = (algorithm, ...targets) =>
  callOf(algorithm, [[1, 2, 3], ...targets], { predicate: "is odd" });
const sort = callOf("sort", [[2, 1, 2]]);
const at =
  (...indexes) =>
  ({ range, source }) =>
    indexes.map((index) => (range ?? source).items[index]);
const parts =
  (...lists) =>
  (args) =>
    lists.map((list) => at(...list)(args));
const refuse = () => {
  throw new RangeError("absent");
};

/** A call, what a right function returns, and what wrong ones do. */
const CASES = {
  "index or -1": [
    [find(9), -1, 3, 0, null],
    [find(7), 1, 2, -1],
    [search(3), 2, 0, 4, -1],
    [search(2), -1, 1, -2],
  ],
  "index or nothing": [[find(9), undefined, -1, 3]],
  "index or false": [[find(5), 0, false, true]],
  "index or error": [
    [find(9), refuse, 3, () => null.x],
    [find(5), 0, refuse],
  ],
  "index or ~insertion point": [
    [search(4), ~3, ~2, -1, 3],
    [search(8), 3, ~3],
  ],
  "element or nothing": [
    [odd("find_if"), ({ range }) => range.items[0], ({ range }) => range.items[2], null, 0],
  ],
  "all indexes": [[find(7), [1, 2], [2], [], 1]],
  pair: [
    [
      callOf("equal_range", [[1, 3]], { value: 3 }),
      { first: 1, second: 2 },
      { first: 1, second: 1 },
      1,
    ],
  ],
  copy: [
    [
      sort,
      new Int8Array([1, 2, 2]),
      [1, 2],
      [1, 2, 2, 2],
      [2, 1, 2],
      undefined,
      function* () {
        for (;;) yield 1;
      },
    ],
    [odd("copy_if", [0, 0, 0]), at(0, 2), at(0), at(2, 0), [1, 3]],
  ],
  "fresh copy": [[sort, [1, 2, 2], ({ range }) => range.items.sort()]],
  shortened: [[callOf("unique", [[1, 1]]), ({ range }) => range.items.pop(), undefined]],
  "removed elements": [
    [callOf("erase", [[1, 2]], { value: 2 }), ({ range }) => range.items.splice(1), [2]],
  ],
  "two lists": [
    [
      odd("stable_partition"),
      parts([0, 2], [1]),
      parts([1], [0, 2]),
      parts([2, 0], [1]),
      parts([0, 2], []),
    ],
  ],
  "two lists, failing first": [
    [odd("partition_copy", [0, 0, 0], [0, 0, 0]), parts([1], [0, 2]), parts([0, 2], [1])],
  ],
  "the element": [[callOf("nth_element", [[4, 9, 6]], { middle: 1 }), 6, 9, 4, 5]],
  nothing: [
    [callOf("rotate", [[1, 2]], { middle: 1 }), ({ range }) => range.items.reverse(), undefined],
  ],
};

describe("a convention for the result", () => {
  it("has cases here", () => expect(CASES).to.have.all.keys(RESULT_CONVENTIONS));

  for (const [gives, cases] of Object.entries(CASES)) {
    it(`"${gives}" passes the right answer and no wrong one`, () => {
      const broken = (call, answer) =>
        brokenBy(call, {
          gives,
          plain: true,
          run: typeof answer === "function" ? answer : () => answer,
        });
      for (const [call, right, ...wrong] of cases) {
        expect(broken(call, right), String(right)).to.deep.equal([]);
        for (const answer of wrong) expect(broken(call, answer), String(answer)).not.to.be.empty;
      }
    });
  }

  it("works on the kit's own ranges too", () => {
    const run = ({ range, value }) => range.items.indexOf(value);
    expect(brokenBy(find(9), { gives: "index or -1", run })).to.deep.equal([]);
    expect(brokenBy(find(9), { run })).to.include("result");
  });

  it("is refused where it does not suit the algorithm", () => {
    expect(() => candidateOf("sort", { gives: "index or -1", run() {} })).to.throw(
      /no way to give .* "copy"/,
    );
  });
});

describe("an ordinary array", () => {
  const plainly = (call, run) => brokenBy(call, { plain: true, run });

  it("may be read past its end, and change its length for a while", () => {
    const run = ({ range: { items } }) => [items[-1], items[3], items.push(items.shift())];
    expect(plainly(sort, run)).to.deep.equal([]);
  });

  it("shows what was lost, added or changed", () => {
    expect(plainly(sort, ({ range }) => range.items.shift())).to.include("permutation");
    expect(plainly(sort, ({ range }) => range.items.sort().push(3))).to.include("completes");
    expect(plainly(find(5), ({ range }) => range.items.reverse() && 0)).to.deep.equal([
      "unchanged",
    ]);
  });
});

describe("a name", () => {
  it("proposes the algorithms that it usually stands for, in any letter case", () => {
    const proposed = {
      bisect_left: "lower_bound",
      SORTEDINDEX: "lower_bound",
      findLastIndex: "find_if_backward",
      "Merge-Sort": "sort",
      quickSelect: "nth_element",
      binarySearchRecursive: "binary_search",
      stableSortBy: "stable_sort",
    };
    for (const [name, algorithm] of Object.entries(proposed))
      expect(algorithmsNamed(name)[0], name).to.equal(algorithm);
  });

  it("proposes nothing if it only holds such a word", () => {
    for (const name of [
      "sortUsers",
      "removeFile",
      "topologicalSort",
      "bogoSort",
      "binarySearch16",
      "findKey",
      "list",
      "by",
    ])
      expect(algorithmsNamed(name), name).to.deep.equal([]);
  });

  it("in the table stands for an algorithm that there are trials of", () => {
    const names = new Set(
      MEANINGS.flatMap(([, ...meanings]) => meanings.map(({ algorithm }) => algorithm)),
    );
    expect(ALGORITHM_NAMES).to.include.members([...names]);
    for (const algorithm of [...names].map(algorithmNamed))
      expect(
        trialCalls(algorithm, hasDefaultForm(algorithm) ? "default" : "predicate").length,
        algorithm.name,
      ).to.be.above(8);
  });
});
