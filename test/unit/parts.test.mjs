import { describe, it } from "node:test";
import { expect } from "chai";
import { runInProcess } from "../support/in_process.mjs";
import { candidateOf, reference } from "../support/judge.mjs";

async function callsMade(name, options) {
  const candidate = candidateOf(name, reference.algorithms[name], true);
  const [calls, observeOne] = [[], candidate.observeOne.bind(candidate)];
  candidate.observeOne = (overload, call, metering) => {
    const { buffers, ...rest } = call;
    calls.push(JSON.stringify([rest, buffers.map((each) => [each.length, each.slice?.(0, 40)])]));
    return observeOne(overload, call, metering);
  };
  const { report } = await runInProcess(candidate, options);
  return { calls, report };
}

describe("the standard depth", () => {
  for (const name of ["rotate", "shuffle"]) {
    it(`starts with exactly the calls of the quick one, for ${name}`, async () => {
      const [quick, standard] = [
        await callsMade(name),
        await callsMade(name, { depth: "standard" }),
      ];
      expect(standard.calls.length).to.be.above(quick.calls.length);
      expect(quick.calls.findIndex((call, at) => call !== standard.calls[at])).to.equal(-1);
    });
  }

  it("judges the results that it is asked to first, in whole", async () => {
    const first = ["reverse.reversed/a-very-long-input"];
    const { calls } = await callsMade("reverse", { depth: "standard", first });
    expect(calls.findIndex((call) => /\[2621\d\d,/.test(call))).to.be.within(1, 20);
  });
});

describe("a long call of a sort, on a real array", () => {
  const FAULTS = {
    "reads past the end": (items) => items[items.length],
    "writes before the start": (items) => (items[-1] = items[0]),
    "changes the length": (items) => items.pop(),
  };
  for (const [deed, stray] of Object.entries(FAULTS)) {
    it(`is still caught if it ${deed}`, async () => {
      const run = ({ range: { items }, less }) => {
        items.sort(less.compare);
        if (items.length > 4000) stray(items);
      };
      const only = ["sort.bounds/a-range-whose-positions-need-over-16-bits"];
      const { report } = await runInProcess(candidateOf("sort", run), { depth: "standard", only });
      expect(report.results[0].counterexample.cause).to.equal("sort.bounds");
    });
  }

  it("passes if it mixes the array with cursors", async () => {
    const run = ({ range: { items, first }, less }) => {
      items.sort(less.compare).reverse();
      const descending = [...items.keys()].map((at) => first.advance(at).get());
      descending.reverse().forEach((element, at) => (items[at] = element));
    };
    const only = ["sort.sorted/a-range-whose-positions-need-over-16-bits"];
    const { exitCode } = await runInProcess(candidateOf("sort", run), { depth: "standard", only });
    expect(exitCode).to.equal(0);
  });
});
