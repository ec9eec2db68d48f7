import { describe, it } from "node:test";
import { expect } from "chai";
import { hung } from "../../dist/harness/call/candidate.js";
import { runJob } from "../../dist/harness/judge/run_job.js";
import { HangRecord } from "../../dist/harness/run/pool/hang_record.js";
import { elementsOf } from "../../dist/spec/call.js";
import { candidateOf, reference, scenarios } from "../support/judge.mjs";

const TIMEOUT = 2000;
const sound = candidateOf("sort", reference.algorithms.sort, true);
const SORTS = scenarios.filter(({ plan }) => plan.algorithm === "sort");
const SWEEP = SORTS.find(({ name }) => name === "every short input");

const ENDINGS = {
  hangs: hung(),
  crashes: { kind: "crashed", message: "the process exited with code 101", fatal: true },
  hoards: { kind: "crashed", message: "it ran out of memory", fatal: true },
  throws: { kind: "threw", message: "it threw" },
};

/** A sort whose failures take no time. `failureOf` gets the elements as text, and the patience. */
function sortThat(failureOf, unsorted) {
  const candidate = {
    description: sound.description,
    failures: 0,
    async observe(overload, calls, patience, sink) {
      for (const call of calls) {
        const text = elementsOf(call).join("");
        const failure = failureOf(text, patience);
        if (failure) candidate.failures++;
        const seen = failure ? { failure } : sound.observeOne(overload, call);
        if (!sink(text === unsorted ? { after: call.buffers } : seen) || failure?.fatal) return;
      }
    },
  };
  return candidate;
}

const taskOf = ({ plan, checks }) => ({ plan, checks, overload: 0, depth: "standard", seed: 1 });

async function sweep(candidate, more) {
  const { outcomes } = await runJob(candidate, { ...taskOf(SWEEP), patience: TIMEOUT, ...more });
  return Object.fromEntries(SWEEP.checks.map(({ clause }, at) => [clause, outcomes[at]]));
}

for (const [ends, failure] of Object.entries(ENDINGS)) {
  describe(`behind a sort that ${ends}`, () => {
    const on = (pattern) => (text) => (pattern.test(text) ? failure : undefined);

    for (const [pattern, unsorted] of [
      [/^201$/, "2101201"],
      [/^201/, "2101201"],
      [/201/, "2101210"],
      [/^$/, "2101201"],
      [/^.{4}$/, "2101201"],
    ]) {
      it(`on ${pattern}, a wrong answer for ${unsorted} is found`, async () => {
        const outcomes = await sweep(sortThat(on(pattern), unsorted));
        expect(outcomes["sort.completes"].status).to.equal("failed");
        expect(outcomes["sort.sorted"].counterexample.call.buffers[0].join("")).to.equal(unsorted);
      });
    }

    it("on one input, the other clauses do not pass, and count the calls that they missed", async () => {
      const candidate = sortThat(on(/^201$/));
      const { status, unjudged } = (await sweep(candidate))["sort.sorted"];
      expect(status).to.equal("unsupported");
      expect(unjudged).to.be.within(1, candidate.failures);
    });

    it("on many inputs, few of them are tried, and nothing passes", async () => {
      const candidate = sortThat(on(/201/));
      const outcome = (await sweep(candidate))["sort.sorted"];
      expect(outcome).to.include({ status: "unsupported", incomplete: true });
      expect(outcome.reason).to.match(
        RegExp(`^${outcome.unjudged.toLocaleString("en-US")} of [\\d,]+ calls were left unjudged`),
      );
      expect(candidate.failures).to.be.below(outcome.unjudged / 10);
    });
  });
}

describe("a sort that hangs", () => {
  it("on inputs with nothing in common is still tried on the longest, with few hangs", async () => {
    let longest = 0;
    const candidate = sortThat((text) => {
      longest = Math.max(longest, text.length);
      return Number(text) % 17 === 3 ? hung() : undefined;
    });
    await sweep(candidate);
    expect(longest).to.equal(8);
    expect(candidate.failures).to.be.below(80);
  });

  it("elsewhere is not failed for a call that only outlasts the brief limit", async () => {
    const slow = sortThat((text, patience) =>
      text === "201" && patience < 1500 ? hung() : undefined,
    );
    expect(await sweep(slow, { trial: TIMEOUT })).to.deep.equal(await sweep(sortThat(() => {})));
    expect(slow.failures).to.be.above(0);
  });

  it("only after other calls is failed, in the end", async () => {
    let calls = 0;
    const outcomes = await sweep(sortThat(() => (++calls % 50 === 0 ? hung() : undefined)));
    expect(outcomes["sort.completes"].counterexample.actual).to.include("it hung");
  });

  it("on every call is given up after the same scenarios, however many run at once", async () => {
    const candidate = sortThat(hung);
    const run = (record, scenario) => record.run(taskOf(scenario), (job) => runJob(candidate, job));
    const [together, inTurn, results] = [new HangRecord(TIMEOUT), new HangRecord(TIMEOUT), []];
    for (const scenario of SORTS) results.push(await run(inTurn, scenario));
    expect(await Promise.all(SORTS.map((each) => run(together, each)))).to.deep.equal(results);
    expect(results.filter(({ calls }) => calls > 0)).to.have.length(5);
  });
});
