import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import { findingsOf } from "../../dist/harness/report/findings.js";
import { junit } from "../../dist/harness/report/formats/junit.js";
import { markdown } from "../../dist/harness/report/formats/markdown.js";
import unstable from "../../bench/merge_sort_adapter.mjs";
import { runInProcess } from "../support/in_process.mjs";
import { candidateOf } from "../support/judge.mjs";
import { Project } from "../support/project.mjs";

const failuresOf = ({ results }) => results.filter(({ status }) => status === "failed");
const breakagesOf = (report) =>
  findingsOf(failuresOf(report)).flatMap(({ breakages }) => breakages);
const indexOf = (items, test) =>
  [...items.keys(), items.length].find((at) => at === items.length || test(items[at]));

describe("one fault in one algorithm", () => {
  it("takes at most 25 lines, starts on the third, and says where the threshold lies", async () => {
    const { output } = await runInProcess(new ModuleCandidate(unstable));
    const lines = output.split("\n");
    expect(lines).to.have.length.below(26);
    expect(lines[2]).to.equal("1) wrong: stable_sort: Equivalent elements keep their order");
    expect(output).to.include("passes one element shorter, at 16 elements").and.not.include("2)");
  });

  it("takes one line in a baseline, which still tells a regression in the same clause", async () => {
    const project = new Project();
    const baseline = project.path("known.txt");
    await runInProcess(new ModuleCandidate(unstable), { baseline, updateBaseline: true });
    expect(project.read("known.txt").match(/^stable_sort.*/gm)).to.have.length(1);
    expect((await runInProcess(new ModuleCandidate(unstable), { baseline })).exitCode).to.equal(0);
    const worse = candidateOf("stable_sort", (args) => {
      args.range.items.reverse();
      unstable.algorithms.stable_sort(args);
    });
    const { report } = await runInProcess(worse, { baseline, only: ["stable_sort.stable"] });
    expect(report.summary.knownFailures).to.be.above(0);
    expect(failuresOf(report)).not.to.have.length(0);
  });
});

describe("a counterexample", () => {
  it("has its values shrunk, so that the one that matters stands out", async () => {
    const byLowByte = ({ range: { items } }) => {
      const isBytes =
        items.length >= 128 && items.every((x) => Number.isInteger(x) && x >= 0 && x <= 256);
      items.sort(isBytes ? (x, y) => (x & 255) - (y & 255) : (x, y) => (x < y ? -1 : +(y < x)));
    };
    const { report } = await runInProcess(
      candidateOf("sort", { run: byLowByte, forms: ["default"] }),
    );
    const [{ call, input }] = breakagesOf(report).map(({ counterexample }) => counterexample);
    expect(call.buffers[0].filter((value) => value !== 0)).to.deep.equal([256]);
    expect(input).to.include("256").and.not.include("more");
  });

  it("is stored once a virtual range has become short", async () => {
    const { report } = await runInProcess(
      candidateOf("lower_bound", () => 0),
      { tags: "@huge" },
    );
    expect(failuresOf(report)[0].counterexample.input).to.match(/^the range \[0\], the value 1/);
  });

  const FAULTS = {
    "an exception": (items) => items.length > 2 && null.boom,
    "a bad index": (items) => items[items.length],
    "a loop that is stopped": (items) => { while (items.length > 2) items[0]; }, // prettier-ignore
    // With less to do, it would spend its time in the counters of c8, which hide it from a profiler.
    "a loop that touches nothing": ({ length: k }) => { for (let n = k; k > 2 && n >= 0; n = ((((((n + 1e6) % 9973) + 1e6) % 997) + 1e6) % 991 + 1e6) % 983 % k); }, // prettier-ignore
  };
  for (const [name, fault] of Object.entries(FAULTS)) {
    it(`names the line of ${name}`, async () => {
      const candidate = candidateOf("reverse", ({ range }) => void fault(range.items));
      const options = { only: ["reverse.bounds/with-other-elements-on-both-sides"], timeout: 40 };
      const { report } = await runInProcess(candidate, options);
      const { file, line } = failuresOf(report)[0].counterexample.location;
      expect(readFileSync(file, "utf8").split("\n")[line - 1]).to.include(name);
    });
  }
});

describe("a clause that fails in two ways", () => {
  it("is shown on short and on long input", async () => {
    const find = ({ range: { items }, value }) => {
      const at = indexOf(items, (x) => x === value);
      return (items.length === 1 || items.length > 200) && at < items.length ? at + 1 : at;
    };
    const { report } = await runInProcess(candidateOf("find", find));
    const sizes = breakagesOf(report)
      .filter(({ clause }) => clause === "find.result")
      .map(({ counterexample }) => counterexample.size);
    expect(sizes).to.deep.equal([1, 201]);
  });

  it("is shown with a plain predicate first, though an odd one fails on less", async () => {
    const swapped = ({ range: { items }, equals = (x, y) => x === y }) => {
      for (let at = 1; at < items.length; at++)
        if (at !== 6 && equals(items[at], items[at - 1])) return at - 1;
      return items.length;
    };
    const { report } = await runInProcess(candidateOf("adjacent_find", swapped));
    const ways = breakagesOf(report).filter(({ clause }) => clause === "adjacent_find.result");
    expect(ways.map(({ counterexample }) => counterexample.conditions)).to.deep.equal([
      undefined,
      ["an unusual predicate"],
    ]);
  });
});

describe("findings of several severities", () => {
  const candidate = new ModuleCandidate({
    name: "test",
    algorithms: {
      count_if: ({ range, test }) => [...range].filter((x) => test(x) && test(x)).length,
      reverse: () => {},
    },
  });

  it("come gravest first in every format", async () => {
    const { report, output } = await runInProcess(candidate, { tags: "not @sweep" });
    for (const text of [output, markdown(report), junit(report)])
      expect(text.search(/wrong: (reverse|The)/)).to.be.within(
        0,
        text.search(/strict: (count|The)/),
      );
    expect(new Set(failuresOf(report).map(({ severity }) => severity))).to.deep.equal(
      new Set(["wrong", "strict"]),
    );
  });

  it("make the run red only as far down as --fail-on says, and are all shown", async () => {
    const options = { tags: "not @sweep", algorithms: ["count_if"] };
    expect((await runInProcess(candidate, options)).exitCode).to.equal(1);
    const { report, exitCode, output, standing } = await runInProcess(candidate, {
      ...options,
      failOn: "slow",
    });
    expect([exitCode, standing]).to.deep.equal([0, "failed"]);
    expect(output).to.include("1) strict: count_if");
    expect(junit(report)).to.include('failures="0"').and.include("milder than slow");
  });

  it("stop a run with --bail only if they make it red, and then nothing more has passed", async () => {
    const { report, exitCode } = await runInProcess(candidate, { bail: true, failOn: "wrong" });
    const whole = await runInProcess(candidate);
    expect([exitCode, report.bailed]).to.deep.equal([1, true]);
    expect(failuresOf(report).filter(({ severity }) => severity === "wrong")).to.have.length(1);
    expect(report.summary.calls).to.be.below(whole.report.summary.calls / 10);
  });
});
