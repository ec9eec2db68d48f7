import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { expect } from "chai";
import { palindromeAdapter, Project, ROOT } from "../support/project.mjs";

const FAULTY = palindromeAdapter("if (items.length === 5) return true");
const project = new Project({ "good.mjs": palindromeAdapter(), "faulty.mjs": FAULTY }).link("tstl");
const idsOf = ({ report }) => report.results.map(({ id }) => id);

describe("seqspec run", () => {
  it("passes the reference on everything", async () => {
    const { code, report } = await project.run([
      "--algorithm",
      "stable_partition",
      "--algorithm",
      "equal",
    ]);
    expect(code).to.equal(0);
    expect(report.summary).to.include({ failed: 0, unsupported: 0, passed: report.results.length });
    expect(report).to.include({ seed: 1, depth: "quick" });
  });

  it("writes JSON that fits its schema, with what is lacking as unsupported", async () => {
    const { code, report } = await project.run(["--adapter", "faulty.mjs"]);
    const schema = JSON.parse(readFileSync(`${ROOT}/schemas/report.schema.json`, "utf8"));
    expect(code).to.equal(1);
    expect(new Ajv({ strictTypes: false }).validate(schema, report)).to.equal(true);
    expect(
      new Set(
        report.results.filter(({ algorithm }) => algorithm === "sort").map(({ status }) => status),
      ),
    ).to.deep.equal(new Set(["unsupported"]));
    expect(
      report.results.find(({ id }) => id === "is_palindrome.c_string/a-palindrome").message,
    ).to.match(/C strings/);
  });

  it("shows one finding, whose command and scenario both repeat it", async () => {
    const { stdout } = await project.seqspec([
      "run",
      "--adapter",
      "faulty.mjs",
      "--algorithm",
      "is_palindrome",
      "--verbose",
    ]);
    expect(stdout.match(/^\d+\) .*/gm)).to.have.length(1);
    expect(stdout).to.match(
      /input +the range \[0, 0, 0, 0, 1\]\n +expected +false\n +actual +true/,
    );

    const repeated = await project.shell(/repeat +(.*)/.exec(stdout)[1]);
    expect(repeated)
      .to.include({ code: 1 })
      .and.to.have.property("stdout")
      .that.matches(/0 passed, 1 failed/);
    project.write("pasted.feature", /scenario +([^]*?the rule holds)/.exec(stdout)[1]);
    expect(
      (await project.run(["--adapter", "faulty.mjs", "--features", "pasted.feature"])).failed,
    ).to.have.length(1);
    expect(
      (await project.run(["--adapter", "good.mjs", "--features", "pasted.feature"])).code,
    ).to.equal(0);
  });

  it("gives scenarios that fail again when pasted, for every kind of call", async () => {
    const chosen = ["copy_backward", "merge", "search_n", "unique_copy", "rotate"].flatMap(
      (name) => ["--algorithm", name],
    );
    const { failed } = await project.run(["--adapter", "tstl", ...chosen]);
    const texts = [...new Set(failed.map(({ counterexample }) => counterexample.scenario))];
    texts.forEach((text, at) => project.write(`pasted/${at}.feature`, text));
    const again = await project.run(["--adapter", "tstl", "--features", "pasted"]);
    expect(texts).to.have.length.above(20);
    expect(new Set(again.failed.map(({ location }) => location)).size).to.equal(texts.length);
  });

  it("finds tstl's faults, and passes its equal_range", async () => {
    const chosen = ["equal_range", "stable_partition", "partial_sort"].flatMap((name) => [
      "--algorithm",
      name,
    ]);
    const { report, failed } = await project.run([
      "--adapter",
      "tstl",
      ...chosen,
      "--tags",
      "not @sweep or @clause:partial_sort.comparisons",
    ]);
    expect(report.implementation).to.deep.equal({ name: "tstl", version: "3.0.0" });
    expect(failed.map(({ clause }) => clause)).to.include.members([
      "stable_partition.grouped",
      "partial_sort.comparisons",
    ]);
    expect(failed.map(({ algorithm }) => algorithm)).to.not.include("equal_range");
  });

  it("splits into shards that make up the whole", async () => {
    const args = ["--adapter", "good.mjs", "--tags", "not @sweep"];
    const shards = await Promise.all(
      [1, 2, 3].map((index) => project.run([...args, "--shard", `${index}/3`])),
    );
    expect(shards.map(({ code }) => code)).to.deep.equal([0, 0, 0]);
    expect(shards.flatMap(idsOf).sort()).to.deep.equal(idsOf(await project.run(args)).sort());
  });

  it("filters the results of a sweep by the origin of each clause", async () => {
    const { report } = await project.run([
      "--algorithm",
      "equal_range",
      "--tags",
      "not @boost and @sweep",
    ]);
    const clauses = new Set(report.results.map(({ clause }) => clause));
    expect(clauses).to.include("equal_range.result").and.not.include("equal_range.work");
  });

  it("checks each overload of a list on what it claims", async () => {
    project.write(
      "list.cjs",
      `const sort = ({ range, less }) => range.items.sort(less?.compare);
      module.exports = { name: "list", algorithms: { sort: [{ label: "as text", forms: ["default"], run: sort }, { label: "by", forms: ["predicate"], run: sort }] } };`,
    );
    const { report, failed } = await project.run([
      "--adapter",
      "list.cjs",
      "--algorithm",
      "sort",
      "--tags",
      "not @sweep",
    ]);
    expect(failed.map(({ label }) => label)).to.deep.equal(["as text"]);
    expect(
      report.results.filter(({ scenario }) => scenario === "another order").map(({ id }) => id),
    ).to.deep.equal(["sort.sorted/another-order@by"]);
  });

  it("judges the rest of an overload that returns no position", async () => {
    project.write(
      "void.cjs",
      `const run = ({ range: { items }, middle }) => (items.splice(0, items.length, ...items.slice(middle), ...items.slice(0, middle)), 0);
      module.exports = { name: "void", algorithms: { rotate: { run, unobserved: ["result"] } } };`,
    );
    const { code, report } = await project.run(["--adapter", "void.cjs", "--algorithm", "rotate"]);
    const statusesOf = (name) => [
      ...new Set(
        report.results.filter(({ clause }) => clause === name).map(({ status }) => status),
      ),
    ];
    expect([code, statusesOf("rotate.rotated"), statusesOf("rotate.position")]).to.deep.equal([
      0,
      ["passed", "unsupported"],
      ["unsupported"],
    ]);
  });

  const MODULES = {
    "esm-in-commonjs/a.js":
      'import { defineAdapter } from "seqspec"; export default defineAdapter(ADAPTER);',
    "compiled.cjs":
      'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = ADAPTER;',
    "typed.ts":
      "enum Kind { one } const adapter: object = ADAPTER; export default Kind.one === 0 && adapter;",
    "awaiting.mts": 'console.log("loading"); await null; export default ADAPTER;',
  };
  for (const [name, text] of Object.entries(MODULES)) {
    it(`loads ${name}`, async () => {
      const adapter =
        '{ name: "m", algorithms: { find_backward: ({ range, value }) => { const at = range.items.lastIndexOf(value); return at < 0 ? range.last : at; } } }';
      const own = new Project({
        [name]: text.replace("ADAPTER", adapter),
        "esm-in-commonjs/package.json": '{ "type": "commonjs" }',
      });
      expect(await own.run(["--adapter", name, "--only", "find_backward.not_found"])).to.include({
        code: 0,
        stderr: "",
      });
    });
  }
});
