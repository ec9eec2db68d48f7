import { before, describe, it } from "node:test";
import { expect } from "chai";
import { ProgressDisplay } from "../../dist/harness/cli/progress.js";
import { palindromeAdapter, Project } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const HOSTILE =
  "<script>alert(1)</script> ]]> \u001b[31m \u0000 \u009b \ud800 | `x` [link](http://x) @someone\n# heading";
const FILES = {
  pretty: "r.txt",
  json: "r.json",
  junit: "r.xml",
  markdown: "r.md",
  html: "r.html",
  "cucumber-json": "c.json",
  "cucumber-junit": "c.xml",
  summary: "c.txt",
};

describe("formats", () => {
  const project = new Project({
    "a.mjs": palindromeAdapter(
      `if (items.length === 5) throw new Error(${JSON.stringify(HOSTILE)})`,
      HOSTILE,
    ),
  });
  const args = [
    "run",
    "--adapter",
    "a.mjs",
    "--algorithm",
    "is_palindrome",
    "--tags",
    "not @sweep",
  ];
  let ended;
  before(async () => {
    ended = await project.seqspec([
      ...args,
      ...Object.entries(FILES).flatMap(([name, file]) => ["--format", `${name}:out/${file}`]),
    ]);
  });

  it("are written together, beside the pretty one on standard output", () => {
    expect(ended).to.include({ code: 1, stdout: project.read("out/r.txt") });
    for (const file of Object.values(FILES))
      expect(project.read(`out/${file}`), file).to.include("alert(1)");
  });

  it("hold no control character, and lose nothing in JSON", () => {
    for (const file of ["r.txt", "r.json", "r.xml", "r.md", "c.json", "c.xml", "c.txt"]) {
      expect(project.read(`out/${file}`), file).to.not.match(/[^\P{Cc}\n]/u);
    }
    expect(JSON.parse(project.read("out/r.json")).implementation.name).to.equal(HOSTILE);
  });

  it("keep a candidate's markup as text", () => {
    for (const file of ["r.xml", "r.md", "r.html"])
      expect(project.read(`out/${file}`), file).to.not.include("<script>alert");
    expect(project.read("out/r.md")).to.not.match(/^# heading|\[link\]\(|`x`/m);
  });

  it("name the seed", () => {
    for (const file of ["r.txt", "r.md"]) expect(project.read(`out/${file}`)).to.include("seed 1");
    expect(project.read("out/r.xml")).to.include('<property name="seed" value="1"/>');
  });

  it("agree on the counts", () => {
    const { passed, failed, unsupported } = JSON.parse(project.read("out/r.json")).summary;
    expect(project.read("out/r.xml")).to.include(
      `tests="${passed + failed + unsupported}" failures="${failed}" errors="0" skipped="${unsupported}"`,
    );
    expect(project.read("out/r.md")).to.include(
      `${passed} passed, ${failed} failed, ${unsupported} unsupported`,
    );
    expect(project.read("out/c.txt")).to.include(
      `(${failed} failed, ${unsupported} skipped, ${passed} passed)`,
    );
  });

  it("are well-formed as XML", needs("xmllint"), async () => {
    expect(await project.shell("xmllint --noout out/r.xml out/c.xml")).to.include({
      code: 0,
      stderr: "",
    });
  });

  it("give the root of JUnit only the attributes that Jenkins' xUnit plugin takes", () => {
    expect(project.read("out/r.xml")).to.match(
      /^<testsuites name="[^"]*" tests="\d+" failures="\d+" errors="0">$/m,
    );
  });

  it("use colour only where it is wanted", async () => {
    expect((await project.seqspec(args, { FORCE_COLOR: "1", NO_COLOR: "" })).stdout).to.include(
      "\u001b[31m✗",
    );
    expect(
      (await project.seqspec(args, { FORCE_COLOR: "1", NO_COLOR: "1" })).stdout,
    ).to.not.include("\u001b");
  });

  it("draw a progress bar that fits the terminal, and wipe it", () => {
    let written = "";
    const bar = new ProgressDisplay({
      isTTY: true,
      columns: 36,
      write: (text) => (written += text),
    });
    bar.update({ done: 1, total: 4, calls: 1234 });
    bar.close();
    expect(written).to.equal(`\r[######------------------] 1/4 jobs\r${" ".repeat(35)}\r`);
  });
});
