import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { OFFLINE } from "./compiled_kit.mjs";
import { CLI, execute, ROOT } from "./project.mjs";

const cwd = join(ROOT, "test/fixtures/planted");

/** The library marks each bug with a comment. The summary must name each of those lines. */
export async function expectToBeLedToEachBug(adapter, library, firstInput) {
  const args = [CLI, "run", "--adapter", adapter, "--features", "planted.feature", "--jobs", "1"];
  const { code, stdout, stderr } = await execute(process.execPath, [...args, "--timeout", "500"], {
    cwd,
    env: OFFLINE,
  });
  expect(code, stderr).to.equal(1);
  const lines = readFileSync(join(cwd, library), "utf8").split("\n");
  const bugs = lines.flatMap((line, at) =>
    /(#|\/\/) (throws|overruns|loops|hangs)\b/.test(line) ? `${library}:${at + 1}` : [],
  );
  expect(bugs.length).to.be.at.least(3);
  expect(stdout.match(/(?<=^ +at +)\S+/gm), stdout).to.have.members(bugs);
  expect(stdout).to.include(firstInput);
}
