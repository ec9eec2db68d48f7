import { describe, it } from "node:test";
import { expect } from "chai";
import { assign } from "../../dist/harness/plan/assign.js";
import { runJob } from "../../dist/harness/judge/run_job.js";
import { ascending, commonPrefix, fill, same, swap } from "../galleries/arrays.mjs";
import { candidateOf, outcomesOf, reference } from "../support/judge.mjs";

async function outcomes(algorithm, entry, wanted = () => true) {
  const all = [];
  for await (const each of outcomesOf(candidateOf(algorithm, entry), wanted, "quick"))
    all.push(each);
  return all;
}
const having = (all, status) => [
  ...new Set(all.filter((each) => each.status === status).map(({ clause }) => clause)),
];

describe("a cost that was not seen", () => {
  const onCopy = ({ range, middle }) => {
    const copy = [];
    for (let at = 0; at < range.items.length; at++) copy.push(range.items[at]);
    for (let turn = 0; turn < middle; turn++) copy.push(copy.shift());
    return fill(range, copy) - middle;
  };

  it("is unsupported, for a rotate that works on a copy", async () => {
    const all = await outcomes("rotate", onCopy);
    expect(having(all, "failed")).to.deep.equal([]);
    expect(having(all, "passed")).to.include("rotate.rotated").and.not.include("rotate.work");
    expect(having(all, "passed")).to.not.include("rotate.swaps");
    expect(all.find(({ clause }) => clause === "rotate.work").reason).to.match(/on a copy/);
  });

  it("is unsupported, where the copy is made between the predicate's calls", async () => {
    const all = await outcomes("remove_if", ({ range, test }) =>
      fill(
        range,
        range.items.reduce((kept, x) => (test(x) ? kept : [...kept, x]), []),
      ),
    );
    expect(having(all, "passed")).to.include("remove_if.kept").and.not.include("remove_if.work");
  });

  it("is unsupported, for a search of a copy", async () => {
    const all = await outcomes("find_backward", ({ range, value }) => {
      const at = [...range].lastIndexOf(value);
      return at < 0 ? range.items.length : at;
    });
    expect(having(all, "failed")).to.deep.equal([]);
    const work = all.filter(
      ({ clause, scenario }) =>
        clause === "find_backward.work" && scenario.name === "every short input",
    );
    expect(work.map(({ status }) => status)).to.deep.equal(["unsupported"]);
  });

  it("is counted, on a scratch array", async () => {
    const all = await outcomes("rotate", ({ range, middle }) => {
      const copy = range.scratch();
      range.items.forEach((x) => copy.push(x));
      for (let turn = 0; turn < middle; turn++) copy.push(copy.shift());
      return fill(range, copy) - middle;
    });
    expect(having(all, "failed")).to.include("rotate.work");
  });
});

describe("a clause that no call put to the test", () => {
  for (const [values, status] of [
    [[2, 1], "unsupported"],
    [[3, 1], "passed"],
  ]) {
    it(`stable_sort.stable by parity on ${values} is ${status}`, async () => {
      const inputs = {
        kind: "stated",
        buffers: [values],
        spans: [{ buffer: 0, start: 0, end: 2 }],
      };
      const expectations = [{ kind: "elements", range: 0, part: "all", values, step: "" }];
      const plan = { algorithm: "stable_sort", inputs, forms: ["by parity"], expectations };
      const job = {
        ...assign(plan, [], ["@clause:stable_sort.stable"]),
        overload: 0,
        patience: 10_000,
      };
      const candidate = candidateOf("stable_sort", reference.algorithms.stable_sort);
      const result = await runJob(candidate, { ...job, depth: "standard", seed: 1 });
      expect(result.outcomes[0].status).to.equal(status);
    });
  }
});

describe("a habit that no source promises", () => {
  it("is unsupported where a library lacks it, and fails nothing", async () => {
    const all = await outcomes("equal_prefix", ({ a, b, equals = same }) =>
      a.items.map((x, at) => equals(x, b.items[at])).every(Boolean),
    );
    expect(having(all, "failed")).to.deep.equal([]);
    const early = all.filter(({ clause }) => clause === "equal_prefix.early_exit");
    expect(having(early, "passed")).to.deep.equal([]);
    expect(early[0].reason).to.match(/no source promises/);
  });

  it("is not held against a search that reads a block ahead", async () => {
    const all = await outcomes("find_backward", ({ range: { items }, value }) => {
      for (let end = items.length; end > 0; end -= 4) {
        const from = Math.max(end - 4, 0);
        const block = Array.from({ length: end - from }, (_, at) => items[from + at]);
        if (block.includes(value)) return from + block.lastIndexOf(value);
      }
      return items.length;
    });
    expect(having(all, "failed")).to.deep.equal([]);
  });
});

describe("declared differences", () => {
  const lastLargest = ({ range: { items }, less = ascending }) => {
    let best = 0;
    for (let at = 1; at < items.length; at++) if (!less(items[at], items[best])) best = at;
    return best;
  };

  it("ties: the declared variant passes, and is held as strictly as the standard one", async () => {
    expect(having(await outcomes("max_element", lastLargest), "failed")).to.include(
      "max_element.ties",
    );
    const declared = await outcomes("max_element", { run: lastLargest, ties: "last" });
    expect(having(declared, "failed")).to.deep.equal([]);
    expect(having(declared, "passed")).to.include.members([
      "max_element.ties",
      "max_element.stateless",
    ]);
    const first = {
      ...reference.algorithms.max_element,
      ties: "last",
      projections: false,
      sentinels: false,
    };
    expect(having(await outcomes("max_element", first), "failed")).to.deep.equal([
      "max_element.ties",
    ]);
  });

  it("needs: such calls are never made, and all others are judged", async () => {
    const throwingOn = (length) => (args) => {
      if (args.range.items.length === length) throw new RangeError("no");
      return reference.algorithms.min_element.run(args);
    };
    const all = await outcomes("min_element", { run: throwingOn(0), needs: ["non-empty"] });
    expect(having(all, "failed")).to.deep.equal([]);
    expect(all.find(({ clause }) => clause === "min_element.empty")).to.include({
      status: "unsupported",
      gap: "declared",
    });
    const other = await outcomes("min_element", { run: throwingOn(1), needs: ["non-empty"] });
    expect(having(other, "failed")).to.include("min_element.completes");
  });

  it("needs: a middle inside the range", async () => {
    const run = (args) => {
      if (args.middle === args.range.items.length) throw new RangeError("no");
      return reference.algorithms.nth_element.run(args);
    };
    expect(having(await outcomes("nth_element", run), "failed")).to.include(
      "nth_element.completes",
    );
    const all = await outcomes("nth_element", { run, needs: ["middle-inside"] });
    expect(having(all, "failed")).to.deep.equal([]);
    expect(having(all, "passed")).to.include.members(["nth_element.nth", "nth_element.stateless"]);
  });

  it("needs: an element that equals itself", async () => {
    const run = ({ a, b, equals = same }) => {
      const at = commonPrefix(a.items, b.items, (x, y) => x === y || equals(x, y));
      return [at, at];
    };
    expect(having(await outcomes("mismatch", run), "failed")).to.include("mismatch.result");
    const all = await outcomes("mismatch", { run, needs: ["reflexive"] });
    expect(having(all, "failed")).to.deep.equal([]);
  });

  it("differs: the clause is unsupported with the reason, and nothing else is hidden", async () => {
    const differs = { "stable_sort.stable": "it is a heapsort" };
    const { run } = reference.algorithms.sort;
    const all = await outcomes("stable_sort", { run, differs });
    expect(having(all, "failed")).to.deep.equal([]);
    for (const each of all.filter(({ clause, gap }) => clause in differs && gap !== "not-offered"))
      expect(each).to.include({
        status: "unsupported",
        reason: "declared difference: it is a heapsort",
      });
    const spoilt = (args) => (
      run(args),
      args.range.items.length === 5 && swap(args.range.items, 0, 4)
    );
    expect(having(await outcomes("stable_sort", { run: spoilt, differs }), "failed")).to.include(
      "stable_sort.sorted",
    );
  });

  for (const [algorithm, options, message] of [
    ["sort", { differs: { "sort.stabel": "x" } }, /Unknown clause .*"sort.stabel"/],
    ["sort", { differs: { "rotate.work": "x" } }, /Unknown clause/],
    ["sort", { differs: { sorted: " " } }, /needs a reason for sort.sorted/],
    ["sort", { differs: ["sort.sorted"] }, /an object with a reason/],
    ["sort", { ties: "last" }, /takes no option "ties"/],
    ["sort", { needs: ["middle-inside"] }, /does not apply to sort/],
    ["min_element", { needs: ["tidy"] }, /"non-empty"/],
  ]) {
    it(`refuses ${JSON.stringify(options)} for ${algorithm}`, () => {
      expect(() => candidateOf(algorithm, { run() {}, ...options })).to.throw(message);
    });
  }
});
