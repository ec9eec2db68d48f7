import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { Gate } from "../../dist/harness/baseline/gate.js";
import { Project, ROOT } from "../support/project.mjs";

const HEADER = "seqspec-baseline 1\n";
const result = (id, status, inputs = "stated", more = {}) => ({ id, status, inputs, ...more });

function gate(text, results, { covers = () => true, ...settings } = {}) {
  const project = new Project({ "known.txt": text });
  const judge = new Gate("known.txt", {
    cwd: project.directory,
    seed: 1,
    depth: "standard",
    ...settings,
  });
  const { stale } = judge.judge(results, covers);
  return {
    stale: stale.map(({ id }) => id),
    statuses: results.map((each) => judge.mark(each).status),
    text: project.read("known.txt"),
  };
}

describe("a baseline", () => {
  it("excuses its own entries, and no others", () => {
    const { statuses, stale } = gate(`${HEADER}a.x/one\n`, [
      result("a.x/one", "failed"),
      result("a.x/two", "failed"),
    ]);
    expect([statuses, stale]).to.deep.equal([["known-failure", "failed"], []]);
  });

  it("is stale where an entry passes, is unsupported, or matches nothing", () => {
    const results = [
      result("a.x/passes", "passed"),
      result("a.x/lacking", "unsupported"),
      result("a.x/cut", "unsupported", "swept", { incomplete: true }),
    ];
    const { stale } = gate(
      `${HEADER}a.x/passes\na.x/lacking\na.x/cut\na.x/gone\nb.x/outside\n`,
      results,
      { covers: (id) => id.startsWith("a") },
    );
    expect(stale).to.deep.equal(["a.x/passes", "a.x/lacking", "a.x/gone"]);
  });

  it("holds under another seed, for the algorithms that it knows to be faulty", () => {
    const results = [
      result("a.x/random", "passed", "seeded"),
      result("a.y/random", "failed", "seeded"),
      result("b.x/random", "failed", "seeded"),
      result("a.y/fixed", "failed", "swept"),
    ];
    expect(gate(`${HEADER}a.x/random\n`, results, { seed: 7 })).to.deep.include({
      stale: [],
      statuses: ["passed", "known-failure", "failed", "failed"],
    });
    expect(gate(`${HEADER}a.x/random seed=7\n`, results, { seed: 7 })).to.deep.include({
      stale: ["a.x/random"],
      statuses: ["passed", "failed", "failed", "failed"],
    });
  });

  it("holds at another depth, for the clauses that it knows to be broken", () => {
    const results = [
      result("a.x/long", "passed", "swept"),
      result("a.x/short", "failed", "swept"),
      result("a.y/short", "failed", "swept"),
    ];
    expect(gate(`${HEADER}a.x/long\n`, results, { depth: "deep" })).to.deep.include({
      stale: [],
      statuses: ["passed", "known-failure", "failed"],
    });
  });

  it("keeps comments and entries outside the selection on an update, and sorts", () => {
    const before = `# Ours.\n${HEADER}\n# About z.\nz.x/kept # see the tracker\n# About both.\nb.x/fixed\nb.x/still\n# The end.\n`;
    const results = [
      result("b.x/fixed", "passed"),
      result("b.x/still", "failed"),
      result("a.x/new", "failed"),
    ];
    const { text, statuses } = gate(before, results, { updateBaseline: true, covers: () => false });
    expect(text).to.equal(
      `# Ours.\n${HEADER}\na.x/new\n# About both.\nb.x/still\n# About z.\nz.x/kept # see the tracker\n# The end.\n`,
    );
    expect(statuses).to.deep.equal(["passed", "known-failure", "known-failure"]);
    expect(gate(text, results, { updateBaseline: true, covers: () => false }).text).to.equal(text);
  });

  it("is left alone by a run that checked nothing", () => {
    const text = `${HEADER}a.x/one\n`;
    expect(gate(text, [result("a.x/one", "unsupported")], { updateBaseline: true }).text).to.equal(
      text,
    );
  });

  it("is updated through a link, and leaves no other file", () => {
    const project = new Project({ "real.txt": HEADER });
    symlinkSync("real.txt", project.path("link.txt"));
    new Gate("link.txt", {
      cwd: project.directory,
      seed: 3,
      depth: "quick",
      updateBaseline: true,
    }).judge([result("a.x/one", "failed")], () => true);
    expect(project.read("real.txt")).to.equal(`${HEADER}a.x/one seed=3 depth=quick\n`);
    expect(lstatSync(project.path("link.txt")).isSymbolicLink()).to.equal(true);
    expect(readdirSync(project.directory)).to.have.length(2);
  });

  const text = `${HEADER}# é\na.x/one\n`;
  const encodings = {
    "a byte-order mark": `\uFEFF${text}`,
    CRLF: text.replaceAll("\n", "\r\n"),
    "UTF-16LE": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "UTF-16BE without a mark": Buffer.from(text, "utf16le").swap16(),
    "stray blanks": ` \t${text.replaceAll("\n", " \u00a0\n\t")}`,
  };
  for (const [name, saved] of Object.entries(encodings)) {
    it(`reads the same with ${name}`, () => {
      const updated = gate(saved, [result("a.x/one", "failed")], { updateBaseline: true });
      expect(updated.text.replaceAll("\r", "")).to.equal(text);
    });
  }

  it("names a bad line by its number", () => {
    expect(() => gate(`${HEADER}\n<<<<<<< HEAD\n`, [])).to.throw(
      /known.txt:3: line 3 is neither a result id nor a comment/,
    );
    expect(() => gate("a.x/one\n", [])).to.throw(/line 1 should be "seqspec-baseline 1"/);
    expect(() => gate("seqspec-baseline 2\n", [])).to.throw(/version 2.*upgrade/);
    expect(() => gate(Buffer.from(text, "latin1"), [])).to.throw(/line 2 is not in UTF-8/);
    expect(() => gate(Buffer.from([1, 2, 0, 0]), [])).to.throw(/not text/);
  });

  it("opens, whole, as version 1 was released", () => {
    const released = readFileSync(`${ROOT}/test/fixtures/released/baseline-1.txt`, "utf8");
    const results = [result("sort.sorted/duplicates@ranges", "failed")];
    expect(gate(released, results, { updateBaseline: true, covers: () => false })).to.deep.include({
      text: released,
      statuses: ["known-failure"],
    });
  });
});
