import { cpSync } from "node:fs";
import { expect } from "chai";
import { FEW, OFFLINE } from "./compiled_kit.mjs";
import { Project, ROOT } from "./project.mjs";

/** A project with what `init` of 0.2.0 wrote, and with the kit of that release. */
export function releasedStarter(language, files) {
  const project = new Project(files);
  const from = `${ROOT}/test/fixtures/released/starters-0.2.0/${language}`;
  cpSync(from, project.directory, { recursive: true });
  return project;
}

/** The sweeps are in, since they send the kinds of call that a kit might not know. */
export async function expectToPass(project, ...candidate) {
  const args = [...candidate, ...FEW.slice(0, 2), "--jobs", "1"];
  const { code, stderr, report } = await project.run(args, OFFLINE);
  expect(code, stderr).to.equal(0);
  expect(report.summary.passed).to.be.above(20);
  return report;
}
