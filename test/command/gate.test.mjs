import { describe, it } from "node:test";
import { expect } from "chai";
import { run, SetupError } from "../../dist/harness/index.js";
import { palindromeAdapter, Project, ROOT } from "../support/project.mjs";

const FAULT = "if (items.length === 5) return true";

describe("the gate", () => {
  const project = new Project({ "a.mjs": palindromeAdapter(FAULT) });
  const gate = (...args) =>
    project.run(["--adapter", "a.mjs", "--baseline", "ci/known.txt", ...args]);

  it("records a baseline, and is then green", async () => {
    expect((await gate("--update-baseline")).code).to.equal(0);
    const { code, report } = await gate();
    expect([code, report.summary.failed]).to.deep.equal([0, 0]);
    expect(report.summary.knownFailures).to.be.above(3);
    expect(project.read("ci/known.txt").match(/^\w+\./gm)).to.have.length(1);
  });

  it("stays green under another seed, in a shard and with a filter", async () => {
    for (const args of [
      ["--seed", "99"],
      ["--shard", "2/2"],
      ["--algorithm", "find_if_backward"],
      ["--tags", "@erratum"],
    ]) {
      expect((await gate(...args)).code, args.join(" ")).to.equal(0);
    }
  });

  it("drops nothing outside the selection of an update, or on a set-up error", async () => {
    const before = project.read("ci/known.txt");
    project.write("a.mjs", palindromeAdapter());
    expect((await gate("--algorithm", "find_if_backward", "--update-baseline")).code).to.equal(0);
    project.write("a.mjs", "throw 1");
    expect((await gate("--update-baseline")).code).to.equal(2);
    expect(project.read("ci/known.txt")).to.equal(before);
  });

  it("is red for a new failure", async () => {
    project.write("a.mjs", palindromeAdapter(`${FAULT}; if (items.length === 0) return false`));
    const { code, failed } = await gate();
    expect(code).to.equal(1);
    expect(failed.map(({ id }) => id)).to.include("is_palindrome.trivial/no-elements");
  });

  it("is red for an entry that now passes or matches nothing, in every format", async () => {
    project.write("a.mjs", palindromeAdapter());
    project.write("ci/known.txt", `${project.read("ci/known.txt")}sort.sorted/no-such-scenario\n`);
    const { code, report } = await gate(
      "--format",
      "junit:r.xml",
      "--format",
      "markdown:r.md",
      "--format",
      "pretty:r.txt",
    );
    expect([code, report.summary.failed]).to.deep.equal([1, 0]);
    expect(new Set(report.baseline.stale.map(({ reason }) => reason))).to.deep.equal(
      new Set(["it now passes", "it matches no result"]),
    );
    for (const name of ["r.xml", "r.md", "r.txt"])
      expect(project.read(name)).to.include("it now passes");
    await gate("--update-baseline");
    expect(project.read("ci/known.txt")).to.match(
      /^seqspec-baseline 1\n# seqspec-edition \d+\n(# seqspec-judged .*\n)+$/,
    );
  });
});

describe("a baseline of the first release", () => {
  const project = new Project({
    "a.mjs": palindromeAdapter(FAULT),
    "worse.mjs": palindromeAdapter(`${FAULT}; if (items.length === 0) return false`),
    "clause.txt": "seqspec-baseline 1\nis_palindrome.result\n",
  });
  const released = `${ROOT}/test/fixtures/released/baseline-1-palindrome.txt`;
  const gate = (adapter, baseline, ...args) =>
    project.run([
      "--adapter",
      adapter,
      "--baseline",
      baseline,
      "--algorithm",
      "is_palindrome",
      ...args,
    ]);

  it("is green on the library that it was recorded for", async () => {
    const { code, report } = await gate("a.mjs", released);
    expect([code, report.summary.failed]).to.deep.equal([0, 0]);
    expect(report.summary.knownFailures).to.be.above(0);
  });

  it("calls a released scenario that newly fails a regression", async () => {
    const { code, failed } = await gate("worse.mjs", released, "--format", "pretty:r.txt");
    expect(code).to.equal(1);
    const result = failed.find(({ id }) => id === "is_palindrome.trivial/no-elements");
    expect(result.message).to.match(/^Regression: /);
    expect(project.read("r.txt")).to.include("a regression");
  });

  it("takes a whole clause in one line", async () => {
    const { report } = await gate("a.mjs", "clause.txt");
    const own = report.results.filter(({ clause }) => clause === "is_palindrome.result");
    expect(own.map(({ status }) => status))
      .to.include("known-failure")
      .and.not.include("failed");
    expect(report.baseline.stale).to.deep.equal([]);
  });
});

describe("run()", () => {
  const project = new Project({
    "a.mjs": palindromeAdapter("process.exit(3)"),
    "b.mjs": palindromeAdapter(),
  });
  const options = { cwd: project.directory, algorithms: ["is_palindrome"], depth: "quick" };
  const host = () => [
    process.exit,
    process.stdout.write,
    process.exitCode,
    process.cwd(),
    process.eventNames(),
    Object.keys(globalThis),
  ];

  it("leaves the host alone, and can be called twice, even at once", async () => {
    const before = host();
    let progress;
    const [bad, good] = await Promise.all([
      run({ ...options, adapter: "a.mjs", formats: ["summary"] }),
      run({
        ...options,
        adapter: "b.mjs",
        formats: ["summary"],
        onProgress: (latest) => (progress = latest),
      }),
    ]);
    expect([bad.exitCode, good.exitCode]).to.deep.equal([1, 0]);
    expect(bad.output).to.include("process.exit(3)");
    expect(progress).to.include({ done: progress.total, calls: good.report.summary.calls });
    expect(host()).to.deep.equal(before);
  });

  it("rejects wrong options with a SetupError", async () => {
    for (const [wrong, message] of [
      [{ algorithm: "sort" }, /Did you mean "algorithms"/],
      [{ algorithms: "sort" }, /list of texts/],
      [{ tags: 1 }, /a text/],
    ]) {
      const error = await run(wrong).catch((thrown) => thrown);
      expect(error).to.be.instanceOf(SetupError).with.property("message").that.matches(message);
    }
  });
});
