import { describe, it } from "node:test";
import { expect } from "chai";
import { ModuleCandidate } from "../../dist/harness/languages/javascript/kit/module_candidate.js";
import { junit } from "../../dist/harness/report/formats/junit.js";
import { markdown } from "../../dist/harness/report/formats/markdown.js";
import { badgeText } from "../../dist/harness/report/site/badge.js";
import { implementationsOf } from "../../dist/harness/report/site/implementation.js";
import { matrix } from "../../dist/harness/report/site/matrix.js";
import { runInProcess } from "../support/in_process.mjs";
import { candidateOf } from "../support/judge.mjs";
import { Project } from "../support/project.mjs";

const reverse = ({ range }) => void range.items.reverse();

describe("calls that a declared difference stops", () => {
  const strayingIf = (strays) =>
    candidateOf("reverse", {
      differs: { bounds: "it reads one more" },
      run: ({ range: { items } }) => void (strays(items) ? items[items.length] : items.reverse()),
    });

  it("leave no verdict where they hide the main promise", async () => {
    const { report, standing, exitCode } = await runInProcess(
      strayingIf(({ length }) => length > 3),
    );
    expect([standing, exitCode]).to.deep.equal(["unjudged", 2]);
    expect(junit(report)).to.match(/<failure[^>]*reverse.reversed could not be judged/);
    expect(markdown(report)).to.include("**No verdict**").and.not.include("✓");
  });

  it("leave none where they hide only the long inputs", async () => {
    const { exitCode, output } = await runInProcess(strayingIf(({ length }) => length > 300));
    expect(exitCode).to.equal(2);
    expect(output).to.include("all beyond 300 elements, because calls break reverse.bounds");
  });

  it("leave the check incomplete where they are few, and pass no result of their sweeps", async () => {
    const { report, standing, exitCode } = await runInProcess(strayingIf(({ length }) => !length));
    expect([standing, exitCode]).to.deep.equal(["incomplete", 0]);
    const affected = report.results.filter(({ unjudged }) => unjudged);
    expect([...new Set(affected.map(({ status }) => status))]).to.deep.equal(["unsupported"]);
  });
});

describe("a failure that --fail-on lets through", () => {
  it("does not excuse the calls that it stops", async () => {
    const candidate = candidateOf("reverse", ({ range: { items } }) => void items[items.length]);
    expect((await runInProcess(candidate, { failOn: "wrong" })).exitCode).to.equal(2);
  });
});

describe("is_permutation on long input", () => {
  function byTally({ a, b }) {
    const [x, y] = [a, b].map((range) => JSON.stringify([...range].map(String).sort()));
    return x === y;
  }
  const loopingBeyond = (length, spin) => (args) => {
    while (args.a.items.length > length) spin(args);
    return byTally(args);
  };
  const judge = (run, timeout) =>
    runInProcess(candidateOf("is_permutation", { run, forms: ["default"], strings: false }), {
      depth: "standard",
      only: ["is_permutation.result", "is_permutation.completes"],
      tags: "@tuned",
      timeout,
    });

  it("fails if it never ends on 2,100 elements", async () => {
    const { report, exitCode } = await judge(
      loopingBeyond(2000, () => {}),
      3,
    );
    expect(exitCode).to.equal(1);
    const failure = report.results.find(({ status }) => status === "failed");
    expect(failure.counterexample.cause).to.equal("is_permutation.completes");
  });

  it("gets no verdict if it never ends on more than can be waited for", async () => {
    const { output, exitCode } = await judge(
      loopingBeyond(20_000, () => {}),
      12,
    );
    expect(exitCode).to.equal(2);
    expect(output).to.include("did not end, though shorter ones like it were quick");
  });

  it("passes if it is quadratic, though the longest calls go unjudged", async () => {
    const count = ({ first, last }, x) => {
      let sum = 0;
      for (let at = first; !at.equals(last); at = at.next()) if (at.get() === x) sum++;
      return sum;
    };
    // It makes every count before it compares one, and so is never quick.
    const run = ({ a, b }) =>
      a.items.length === b.items.length &&
      [...a].map((x) => count(a, x) === count(b, x)).every(Boolean);
    const candidate = candidateOf("is_permutation", { run, forms: ["default"], strings: false });
    const options = { depth: "standard", only: ["is_permutation.result"] };
    const { report, standing, exitCode } = await runInProcess(candidate, options);
    expect([standing, exitCode]).to.deep.equal(["passed", 0]);
    const cut = report.results.filter(({ incomplete }) => incomplete);
    expect(cut.map(({ message }) => message).join()).to.include("took too long to wait for");
  });
});

describe("a quicksort that is declared to have no bound on its cost", () => {
  it("gets a verdict, though the adversary makes it too slow to wait for", async () => {
    function quicksort(items, less, low, high) {
      while (high - low > 1) {
        const pivot = items[(low + high) >> 1];
        let [i, j] = [low, high - 1];
        while (i <= j) {
          while (less(items[i], pivot)) i++;
          while (less(pivot, items[j])) j--;
          if (i <= j) [items[i], items[j], i, j] = [items[j], items[i], i + 1, j - 1];
        }
        const isLeftShorter = j - low < high - i;
        quicksort(items, less, ...(isLeftShorter ? [low, j + 1] : [i, high]));
        [low, high] = isLeftShorter ? [i, high] : [low, j + 1];
      }
    }
    const candidate = candidateOf("sort", {
      run: ({ range: { items }, less }) => quicksort(items, less, 0, items.length),
      forms: ["predicate"],
      differs: { comparisons: "it is a plain quicksort" },
    });
    const only = ["sort.sorted/against-an-adversary", "sort.sorted/random-inputs"];
    const { report, exitCode } = await runInProcess(candidate, { depth: "standard", only });
    expect(report.results.some(({ incomplete }) => incomplete)).to.equal(true);
    expect(exitCode).to.equal(0);
  });
});

describe("the reports of some shards", () => {
  it("are incomplete in the matrix and on the badge, until the last is there", async () => {
    const reports = [];
    for (const shard of ["1/3", "3/3", "2/3"])
      reports.push((await runInProcess(candidateOf("reverse", reverse), { shard })).report);
    const [two, all] = [reports.slice(0, 2), reports].map((some) => implementationsOf(some, []));
    expect(badgeText(two[0])).to.match(/^0 of \d+ algorithms pass, 1 incomplete/);
    expect(matrix(two).markup)
      .to.include('<td class="incomplete"')
      .and.not.include('<td class="passed"');
    expect(badgeText(all[0])).to.match(/^1 of \d+ algorithms pass ·/);
  });
});

describe("a baseline's record of what was judged", () => {
  const sort = ({ range, less = (x, y) => x < y }) =>
    void range.items.sort((x, y) => (less(x, y) ? -1 : +less(y, x)));
  const WHOLE = {
    reverse: [
      { label: "one", run: reverse, realRanges: ["Array", "Int8Array"] },
      { label: "two", run: reverse },
    ],
    sort: { run: sort, longest: 40 },
  };
  const project = new Project();
  const gate = (algorithms, options) =>
    runInProcess(new ModuleCandidate({ name: "test", algorithms }), {
      baseline: project.path("known.txt"),
      ...options,
    });
  const FEW = { tags: "not @sweep" };

  it("is written by an update, in a few lines, and the same adapter meets it", async () => {
    await gate(WHOLE, { updateBaseline: true });
    expect(project.read("known.txt").match(/^# seqspec-judged/gm)).to.have.length.within(1, 4);
    const { exitCode, output } = await gate(WHOLE);
    expect(exitCode).to.equal(0);
    expect(output).not.to.include("--update-baseline");
  });

  const [one] = WHOLE.reverse;
  const LESS = {
    "sort: less is judged than before: the adapter no longer offers it": { reverse: WHOLE.reverse },
    "reverse@two: less is judged": { ...WHOLE, reverse: [one] },
    "no longer offers on:Int8Array": {
      ...WHOLE,
      reverse: WHOLE.reverse.with(0, { ...one, realRanges: ["Array"] }),
    },
    "no longer offers predicate-form": { ...WHOLE, sort: { ...WHOLE.sort, forms: ["default"] } },
    "newly limited by longest:39": { ...WHOLE, sort: { ...WHOLE.sort, longest: 39 } },
    "newly limited by differs:sorted": {
      ...WHOLE,
      sort: { ...WHOLE.sort, differs: { sorted: "no" } },
    },
  };
  for (const [message, algorithms] of Object.entries(LESS)) {
    it(`is red, under a filter too, with "${message}"`, async () => {
      const { exitCode, output } = await gate(algorithms, FEW);
      expect(exitCode).to.equal(1);
      expect(output).to.include(message);
    });
  }

  it("is red when a clause can no longer be seen", async () => {
    const byKey = ({ range, less }) =>
      less
        ? void range.items.sort((x, y) =>
            less.key(x) < less.key(y) ? -1 : +(less.key(y) < less.key(x)),
          )
        : sort({ range });
    const { output } = await gate({ ...WHOLE, sort: { ...WHOLE.sort, run: byKey } });
    expect(output).to.include("no verdict is now given on comparisons");
  });

  it("allows more, and less of what the run is not about", async () => {
    expect((await gate({ ...WHOLE, sort: { run: sort, longest: 41 } }, FEW)).exitCode).to.equal(0);
    const { exitCode } = await gate({ sort: WHOLE.sort }, { ...FEW, algorithms: ["sort"] });
    expect(exitCode).to.equal(0);
  });

  it("takes less after the next update", async () => {
    await gate({ sort: WHOLE.sort }, { ...FEW, updateBaseline: true });
    expect((await gate({ sort: WHOLE.sort }, FEW)).exitCode).to.equal(0);
  });

  it("is not in a released baseline, which stays valid and is said to lack it", async () => {
    project.write("known.txt", "seqspec-baseline 1\n# seqspec-edition 2\n");
    const { exitCode, output } = await gate(WHOLE, FEW);
    expect(exitCode).to.equal(0);
    expect(output).to.match(/does not record what was judged. --update-baseline would add/);
  });
});
