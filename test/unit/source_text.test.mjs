import { describe, it } from "node:test";
import { expect } from "chai";
import { expectedOf } from "../../dist/harness/languages/expected.js";
import { LANGUAGES } from "../../dist/harness/languages/locate.js";
import { snippetOf } from "../../dist/harness/languages/source_text.js";
import { assemble, layoutOf } from "../../dist/harness/generate/assemble.js";
import { ALGORITHMS } from "../../dist/spec/index.js";
import { callOf } from "../support/calls.mjs";
import { formulasIn } from "../support/formulas.mjs";

describe("the right answer to a call", () => {
  it("is the only one where the clauses leave no choice", () => {
    const call = callOf("stable_sort", [[3, 2, 1]], { predicate: "by parity" });
    expect(expectedOf(call)).to.deep.include({ after: [[2, 3, 1]], isUnique: true });
  });

  it("is one of several for ties in an unstable sort, a heap and a partition", () => {
    for (const call of [
      callOf("sort", [[3, 2, 1]], { predicate: "by parity" }),
      callOf("make_heap", [[1, 2, 3]]),
      callOf("partition", [[1, 2, 3]], { predicate: "is odd" }),
    ])
      expect(expectedOf(call).isUnique, call.algorithm).to.equal(false);
  });

  it("leaves out a tail that is unspecified", () => {
    const call = callOf("remove", [[1, 2, 1, 3]], { value: 1 });
    expect(expectedOf(call)).to.deep.include({ result: 2, after: [[2, 3]], isUnique: true });
  });

  it("is absent where chance or a bad order decides", () => {
    expect(expectedOf(callOf("shuffle", [[1, 2]]))).to.equal(undefined);
    const call = callOf("sort", [[1, 2]], { predicate: "ascending", disorder: "always" });
    expect(expectedOf(call)).to.equal(undefined);
  });
});

describe("a call as source text", () => {
  it("has the input, the predicate and the expected value", () => {
    const call = callOf("lower_bound", [[2, 1]], { value: 3, predicate: "by parity" });
    expect(snippetOf("python", call)).to.deep.equal([
      "items = [2, 1]",
      "value = 3",
      "less = lambda x, y: x % 2 < y % 2",
      "expected = 1",
    ]);
  });

  it("tells equal elements apart for a clause on ties, so that a test can fail", () => {
    const call = callOf("stable_sort", [[7, 7, 9]], { predicate: "descending" });
    expect(snippetOf("python", call, undefined, "stable_sort.stable").slice(0, 3)).to.deep.equal([
      "items = [20, 21, 12]",
      "less = lambda x, y: x // 10 < y // 10",
      "expected_items = [12, 20, 21]",
    ]);
    const [, , expected] = snippetOf("js", callOf("minmax", [[0, 0]]), undefined, "minmax.ties");
    expect(expected).to.equal("const expected = [10, 11];");
  });

  it("writes a long run once", () => {
    const call = callOf("is_sorted", [[...Array(127).fill(0), 256]]);
    expect(snippetOf("python", call)[0]).to.equal("items = [0] * 127 + [256]");
  });

  it("states where a range lies in a larger buffer", () => {
    const call = callOf("reverse", [[9, 1, 2, 9]]);
    Object.assign(call.ranges[0], { start: 1, end: 3 });
    expect(snippetOf("go", call)).to.deep.equal([
      "items := []int{9, 1, 2, 9}",
      "first := 1",
      "last := 3",
      "expectedItems := []int{2, 1}",
    ]);
  });

  it("has the type of a real range, with the values that the library really got", () => {
    const sorting = (values) => callOf("sort", [values]);
    const bytes = { name: "Int8Array", elements: "integer", min: -128, max: 127 };
    expect(snippetOf("js", sorting([1, -1]), bytes)[0]).to.include("new Int8Array([1, -1])");
    const longs = { name: "u64", elements: "integer", min: 0 };
    expect(snippetOf("rust", sorting([2 ** 53 - 1]), longs)[0]).to.equal(
      "let mut items: Vec<u64> = vec![18446744073709551615];",
    );
  });

  it("can be written for every algorithm in every language", () => {
    for (const algorithm of ALGORITHMS) {
      const { name, ranges, trials, predicates, second } = algorithm;
      const call = assemble(algorithm, layoutOf(trials.typical.ranges), trials.typical, {
        categories: ranges.map(() => "random-access"),
        padded: false,
        predicate: predicates?.names[0],
        secondPredicate: second?.names[0],
      });
      for (const language of LANGUAGES) {
        const text = snippetOf(language.name, call).join("\n");
        expect(text, name).not.to.include("undefined");
        if (!["random", "visit"].includes(predicates?.kind))
          expect(text, name).to.match(/\bexpected/);
      }
    }
  });

  it("has functions that answer as the specification's do", () => {
    for (const { statements, items, f, isBinary, answers } of formulasIn("js")) {
      const each = isBinary ? `${items}.map((y) => ${f}(x, y))` : `${f}(x)`;
      const given = new Function(`${statements}\nreturn ${items}.flatMap((x) => ${each});`)();
      expect(given.join(" "), statements).to.equal(answers);
    }
  });
});
