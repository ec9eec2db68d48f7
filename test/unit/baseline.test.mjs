import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { Editions, specificationIds } from "../../dist/harness/report/baseline/editions.js";
import { Gate } from "../../dist/harness/report/baseline/gate.js";
import { pretty } from "../../dist/harness/report/formats/pretty.js";
import { summarise } from "../../dist/harness/report/report.js";
import { Project, ROOT } from "../support/project.mjs";

const HEADER = "seqspec-baseline 1\n";
const result = (id, status, inputs = "stated", more = {}) => ({
  id,
  algorithm: id.split(".")[0],
  clause: id.split("/")[0],
  status,
  inputs,
  message: "wrong",
  ...more,
});

function gate(text, results, { covers = () => true, editions, ids, ...settings } = {}) {
  const project = new Project({ "known.txt": text });
  const run = { cwd: project.directory, seed: 1, depth: "standard", ...settings };
  const judge = new Gate("known.txt", run, editions);
  const { stale } = judge.judge(results, covers, ids);
  const marked = results.map((each) => judge.mark(each));
  return {
    stale: stale.map(({ id }) => id),
    statuses: marked.map(({ status }) => status),
    marked,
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

  it("holds under another seed, for the clauses that it knows to be broken", () => {
    const results = [
      result("a.x/random", "passed", "seeded"),
      result("a.x/other", "failed", "seeded"),
      result("a.y/random", "failed", "seeded"),
      result("b.x/random", "failed", "seeded"),
      result("a.y/fixed", "failed", "swept"),
    ];
    expect(gate(`${HEADER}a.x/random\n`, results, { seed: 7 })).to.deep.include({
      stale: [],
      statuses: ["passed", "known-failure", "failed", "failed", "failed"],
    });
    expect(gate(`${HEADER}a.x/random seed=7\n`, results, { seed: 7 })).to.deep.include({
      stale: ["a.x/random"],
      statuses: ["passed", "failed", "failed", "failed", "failed"],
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

  it("reads and writes lists of scenarios and labels, and drops from them what is fixed", () => {
    const line = "a.x/{one,two}@{p,q} a.y/three seed=3 # why";
    const ids = ["one@p", "one@q", "two@p", "two@q"].map((rest) => `a.x/${rest}`);
    const results = [...ids, "a.y/three"].map((id) => result(id, "failed"));
    const update = { updateBaseline: true, seed: 3 };
    expect(gate(`${HEADER}${line}\n`, results, update).text).to.equal(`${HEADER}${line}\n`);
    expect(
      gate(`${HEADER}${line}\n`, results.with(0, result(ids[0], "passed")), update).text,
    ).to.equal(`${HEADER}a.x/one@q a.x/two@{p,q} a.y/three seed=3 # why\n`);
    expect(() => gate(`${HEADER}a.x/{one,two\n`, [])).to.throw(/line 2 is neither/);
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

const causedBy = (id, cause) =>
  result(id, "failed", "stated", {
    counterexample: { cause, input: "", expected: "", actual: "" },
  });

describe("a whole clause in a baseline", () => {
  const results = [
    result("a.x/one@p", "failed"),
    result("a.x/two@q", "failed"),
    causedBy("a.y/one@p", "a.x"),
    result("a.y/two@p", "failed"),
  ];

  it("excuses what the clause fails, in one overload or in all", () => {
    const known = (line) => gate(HEADER + line, results).statuses.map((each) => each !== "failed");
    expect(known("a.x")).to.deep.equal([true, true, true, false]);
    expect(known("a.x@p")).to.deep.equal([true, false, true, false]);
  });

  it("is stale only when the whole clause was tried, and nothing of it may fail", () => {
    const stale = (others, settings) =>
      gate(`${HEADER}a.x\n`, [result("a.x/one", "passed"), ...others], settings).stale;
    expect(stale([])).to.deep.equal(["a.x"]);
    expect(stale([], { covers: () => false })).to.deep.equal([]);
    expect(stale([result("a.x/two", "failed")])).to.deep.equal([]);
    expect(stale([result("a.x/two", "unsupported", "swept", { incomplete: true })])).to.deep.equal(
      [],
    );
    expect(stale([result("a.x/two", "passed", "swept")], { depth: "quick" })).to.deep.equal([]);
  });

  it("stays one line in an update, and goes when it is stale", () => {
    const { text } = gate(`${HEADER}a.x # why\na.z@p\n`, results, { updateBaseline: true });
    expect(text).to.equal(`${HEADER}a.x # why\na.y/two@p\n`);
  });
});

describe("a baseline, as the specification grows", () => {
  const editions = new Editions(
    new Project({ "1.txt": "a.x old listed\na.y old\n", "2.txt": "a.x second\n" }).directory,
  );
  const listed = result("a.x/listed@p", "failed");
  const FIRST = `${HEADER}${listed.id}\n`;
  const fate = (failure, text = FIRST) => {
    const { status, novelty } = gate(text, [listed, failure], { editions }).marked[1];
    return `${status} ${novelty}`;
  };
  const failing = (id) => result(id, "failed");

  it("lets a new scenario fail a listed clause of that overload, and nothing else", () => {
    expect(fate(failing("a.x/second@p"))).to.equal("known-failure new-scenario");
    expect(fate(causedBy("a.y/third@p", "a.x"))).to.equal("known-failure new-scenario");
    expect(fate(causedBy("a.z/third@p", "a.x"))).to.equal("known-failure new-clause");
    expect(fate(failing("a.x/second@q"))).to.equal("failed new-scenario");
    expect(fate(failing("a.y/third@p"))).to.equal("failed new-scenario");
    expect(fate(failing("a.z/third@p"))).to.equal("failed new-clause");
    expect(fate(failing("a.x/old@p"))).to.equal("failed regression");
    expect(fate(failing("a.x/my-feature/mine@p"))).to.equal("failed undefined");
  });

  it("counts from the edition that the file names", () => {
    const second = `${FIRST}# seqspec-edition 2\n`;
    expect(fate(failing("a.x/second@p"), second)).to.equal("failed regression");
    expect(fate(failing("a.x/third@p"), second)).to.equal("known-failure new-scenario");
  });

  it("is told apart from a regression in the output", () => {
    const printed = (id) => {
      const results = gate(FIRST, [listed, failing(id)], { editions }).marked;
      return pretty({ implementation: { name: "a" }, summary: summarise(results, 1), results });
    };
    expect(printed("a.x/second@p")).to.match(
      /1 failure in new scenarios[^]*Passed.*; 1 call judged/,
    );
    expect(printed("a.y/third@p")).to.include("new scenario").and.not.include("regression");
    expect(printed("a.z/third@p")).to.include("new clause").and.not.include("regression");
    expect(printed("a.y/old@p")).to.include("regression").and.not.include("new scenario");
  });

  it("moves to the present edition only in an update that tries all its clauses", () => {
    const update = (settings) =>
      gate(FIRST, [listed], { editions, updateBaseline: true, ids: ["a.x/old"], ...settings }).text;
    const marked = (edition) => `${HEADER}# seqspec-edition ${edition}\n${listed.id}\n`;
    expect(update({})).to.equal(marked(2));
    expect(update({ ids: ["a.x/third"] })).to.equal(marked(3));
    expect(update({ covers: () => false })).to.equal(FIRST);
    expect(update({ depth: "quick" })).to.equal(FIRST);
  });
});

describe("the editions", () => {
  const editions = new Editions();
  const read = (path) => readFileSync(`${ROOT}/${path}`, "utf8");

  it("begin with exactly the ids of the first release", async () => {
    const released = Object.entries(JSON.parse(read("test/fixtures/released/ids.json"))).flatMap(
      ([clause, slugs]) => slugs.map((slug) => `${clause}/${slug}`),
    );
    const first = (await specificationIds()).filter((id) => editions.of(id) === 1);
    expect(first.sort()).to.deep.equal(released.sort());
  });

  it("have no id that the specification has lost", async () => {
    const current = new Set(await specificationIds());
    for (let edition = 1; edition <= editions.frozen; edition++) {
      const lines = readFileSync(editions.pathOf(edition), "utf8").match(/^\w.*/gm);
      const ids = lines.flatMap((line) => {
        const [clause, ...slugs] = line.split(" ");
        return slugs.map((slug) => `${clause}/${slug}`);
      });
      expect(ids.filter((id) => !current.has(id))).to.deep.equal([]);
    }
  });

  it("end with one for this version, as `node dist/harness/report/baseline/freeze.js` writes it", () => {
    const { version } = JSON.parse(read("package.json"));
    expect(readFileSync(editions.pathOf(editions.frozen), "utf8")).to.include(
      `seqspec ${version}. `,
    );
  });

  it("take in every new id when the next is frozen", () => {
    const project = new Project({ "1.txt": "a.x old\n" });
    const ids = ["a.x/old", "a.x/new", "a.y/new"];
    project.write("2.txt", new Editions(project.directory).next(ids, "9.0.0"));
    const after = new Editions(project.directory);
    expect([...ids, "a.x", "a.y", "a.y/later"].map((id) => after.of(id))).to.deep.equal([
      1, 2, 2, 1, 2, 3,
    ]);
  });
});
