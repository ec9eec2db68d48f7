import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { execute, Project, ROOT } from "../support/project.mjs";
import { actionlint, needs } from "../support/toolchains.mjs";

const WORKFLOWS = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .flatMap((name) => [
    ...readFileSync(join(ROOT, "docs", name), "utf8").matchAll(/^```yaml\n([^]*?)^```$/gm),
  ])
  .map(([, code]) => code)
  .filter((code) => /^jobs:/m.test(code));

function lint(code) {
  const { directory } = new Project({ "workflow.yml": code });
  return execute(actionlint(), ["workflow.yml"], { cwd: directory });
}

describe("actionlint", needs("actionlint"), () => {
  it("finds no fault in the docs' GitHub jobs", async () => {
    expect(WORKFLOWS).to.have.length.of.at.least(2);
    for (const code of WORKFLOWS) expect(await lint(code)).to.include({ stdout: "", code: 0 });
  });

  it("would find one", async () => {
    const { code, stdout } = await lint(WORKFLOWS[0].replace("node-version", "node-release"));
    expect(code).to.equal(1);
    expect(stdout).to.include('"node-release" is not defined');
  });
});
