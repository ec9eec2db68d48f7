import { readdirSync, truncateSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { KNOWN_TAGS } from "../../dist/harness/run/selectors.js";
import { scenarios } from "../support/judge.mjs";
import { CLI, palindromeAdapter, Project } from "../support/project.mjs";

const project = new Project({ "good.mjs": palindromeAdapter() });
const ONE = "is_palindrome.completes/a-single-element";
const RUN = ["run", "--adapter", "good.mjs"];

describe("a selector that names nothing known", () => {
  const CASES = {
    'Did you mean "is_palindrome.result"': ["--only", ONE, "--only", "is_palindrome.reslt"],
    [`Did you mean "${ONE}"`]: ["--only", ONE, "--only", `${ONE}s`],
    "no overload of is_palindrome has one": ["--only", `${ONE}@ranges`],
    "that --algorithm leaves out": ["--algorithm", "find", "--only", "find.result", "--only", ONE],
    'Did you mean "@iso"': ["--tags", "@boost or @isoo"],
    'Did you mean "@clause:sort.sorted"': ["--tags", "not @clause:sort.sortd"],
    '--adapter is given twice, as "good.mjs" and "tstl"': ["--adapter", "tstl"],
    'Did you mean "wrong"': ["--fail-on", "wrng"],
  };
  for (const [message, flags] of Object.entries(CASES)) {
    it(`is exit 2: ${flags.join(" ")}`, async () => {
      const { code, stderr } = await project.seqspec([...RUN, ...flags]);
      expect([code, stderr]).to.satisfy(() => code === 2 && stderr.includes(message));
    });
  }

  it("is told from every tag of the specification", () => {
    const tags = new Set(scenarios.flatMap((scenario) => scenario.tags));
    expect(KNOWN_TAGS).to.include.members([...tags].filter((tag) => !tag.startsWith("@clause:")));
  });
});

describe("a file beyond its limit, under a small heap", () => {
  const CASES = [
    ["big.txt", 85, "8 MB, the limit for a baseline", [...RUN, "--baseline"]],
    ["big.json", 155, "the limit for a report", ["report", "--out", "site"]],
    ["big.feature", 32, "2 MB, the limit for a feature", [...RUN, "--features"]],
  ];
  for (const [name, megabytes, message, args] of CASES) {
    it(`is refused: ${name}`, async () => {
      project.write(name, "");
      truncateSync(project.path(name), megabytes * 2 ** 20);
      const env = { NODE_OPTIONS: "--max-old-space-size=256" };
      const { code, stderr } = await project.seqspec([...args, name], env);
      expect(code).to.equal(2);
      expect(stderr).to.include(message);
    });
  }
});

describe("a CI service's command in a user's text", () => {
  const TEXT = String.raw`"\n::error::x\n  ::stop-commands::y\n ##[error]z ##vso[task.x]"`;
  const PRELUDES = {
    throws: `throw new Error(${TEXT})`,
    "writes to standard error": `fs.writeSync(2, ${TEXT}); process.abort()`,
  };
  for (const [deed, prelude] of Object.entries(PRELUDES)) {
    for (const format of deed === "throws" ? ["pretty", "json", "junit", "summary"] : ["pretty"]) {
      it(`is inert in ${format} when the adapter ${deed}`, async () => {
        project.write("loud.mjs", palindromeAdapter(prelude));
        const args = ["run", "--adapter", "loud.mjs", "--only", ONE, "--format", format];
        const { code, stdout, stderr } = await project.seqspec(args);
        expect(code).to.equal(1);
        expect(stdout + stderr)
          .to.include("error::x")
          .and.not.match(/^\s*::|##\w*\[/m);
      });
    }
  }
});

describe("an output", { skip: process.platform === "win32" }, () => {
  it("is left as it was if the new one cannot be written whole", async () => {
    const small = new Project({ "good.mjs": palindromeAdapter(), "out/results.json": "former" });
    const flags = `--adapter good.mjs --algorithm is_palindrome --depth quick --format json:out/results.json`;
    const { code, stderr } = await small.shell(
      `trap '' XFSZ; ulimit -f 8; node "${CLI}" run ${flags}`,
    );
    expect(code).to.equal(2);
    expect(stderr).to.include("Cannot write");
    expect(small.read("out/results.json")).to.equal("former");
    expect(readdirSync(small.path("out"))).to.deep.equal(["results.json"]);
  });

  it("names a feature by the user's own path", async () => {
    const feature = `Feature: f\n  Example: e\n    Given the range [1]\n    When is_palindrome is called\n    Then the result is false\n`;
    project.write("my specs/a_b.feature", feature);
    project.write("deep/empty", "");
    const script = `cd deep; node "${CLI}" run --features "../my specs/a_b.feature" --format rerun`;
    expect((await project.shell(script)).stdout.trim()).to.equal("../my specs/a_b.feature:2");
  });
});
