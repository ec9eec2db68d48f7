/**
 * Runs the code in the docs. A comment before each block says what it is:
 * `file NAME` is saved; `exit N` is run in a shell; `output` is found in what that printed;
 * `job` has its seqspec commands run; `elsewhere` is covered by another test or by CI itself;
 * `fragment` cannot run as it stands.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const TOOLCHAINS = {
  "docs/cpp.md": "cpp",
  "docs/library-cpp.md": "cpp",
  "docs/java.md": "java",
  "docs/python.md": "python",
  "docs/rust.md": "rust",
  "docs/go.md": "go",
  "docs/protocol.md": "python",
};
const JOB_VARIABLES = {
  CI_NODE_INDEX: "1",
  CI_NODE_TOTAL: "2",
  SHARD: "1",
  GITHUB_STEP_SUMMARY: "summary.md",
};

const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

function blocksOf(page) {
  const matches = textOf(page).matchAll(/(?:<!-- (\w+) ?(.*?) -->\n+)?^```(\w+)\n([^]*?)^```$/gm);
  return [...matches].map(([, kind, argument, language, code]) => ({
    kind,
    argument,
    language,
    code,
  }));
}

async function runBlocks(page) {
  const project = new Project().link("tstl");
  let printed = "";
  for (const { kind, argument, language, code } of blocksOf(page)) {
    expect(kind ?? language, code).to.be.oneOf([
      "file",
      "exit",
      "output",
      "job",
      "elsewhere",
      "fragment",
      "text",
    ]);
    if (kind === "file") project.write(argument, code);
    if (kind === "output") expect(printed).to.include(code);
    if (kind !== "exit" && kind !== "job") continue;
    const script =
      kind === "job"
        ? code
            .replace(/\n +(?=--)/g, " ")
            .match(/npx seqspec .*/g)
            .join("\n")
        : code;
    const ended = await project.shell(script, JOB_VARIABLES);
    printed = ended.stdout;
    expect(ended.code, `${script}\n${ended.stdout}${ended.stderr}`).to.equal(Number(argument));
  }
}

describe("the docs", () => {
  for (const page of PAGES.filter((each) => blocksOf(each).length > 0)) {
    it(`${page} has snippets that work`, TOOLCHAINS[page] ? needs(TOOLCHAINS[page]) : {}, () =>
      runBlocks(page),
    );
  }

  it("link to files that exist", () => {
    for (const page of PAGES) {
      const prose = textOf(page).replace(/^```[^]*?^```$/gm, "");
      for (const [, target] of prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        expect(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`).to.equal(true);
      }
    }
  });

  it("publish GitLab's pages from the default branch, even when the gate fails", () => {
    expect(textOf("docs/ci.md")).to.match(
      /^pages:\n(?: .*\n)* {2}rules:\n +- if: .*CI_DEFAULT_BRANCH\n +when: always$/m,
    );
  });

  it("name every flag of seqspec run", async () => {
    const { stdout } = await new Project().seqspec(["run", "--help"]);
    for (const flag of stdout.match(/(?<=^ {2})--[a-z-]+/gm))
      expect(textOf("docs/command-line.md")).to.include(`\`${flag}`);
  });
});
