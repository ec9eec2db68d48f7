import { expect } from "chai";
import { OFFLINE } from "./compiled_kit.mjs";

/** As each runner's own list of strings. The examples alone keep these tests quick. */
export const FLAGS = '"--tags", "not @sweep"';

/** Runs a project's tests: green, then red with the finding once `plant` has made a bug. */
export async function expectGreenThenRed(project, command, plant, named) {
  const green = await project.shell(command, OFFLINE);
  expect(green.code, green.stdout + green.stderr).to.equal(0);
  plant();
  const { code, stdout, stderr } = await project.shell(command, OFFLINE);
  expect(code, stdout + stderr).not.to.equal(0);
  expect(stdout + stderr)
    .to.match(named)
    .and.to.include("is_palindrome.result");
}

export const replacing = (project, file, right, wrong) => () =>
  project.write(file, project.read(file).replace(right, wrong));

/** Runs `init`, and returns the code that it printed for the runner, with `FLAGS` added. */
export async function initialised(project, ...args) {
  const { code, stdout, stderr } = await project.seqspec(["init", "--language", ...args]);
  expect(code, stderr).to.equal(0);
  const [, ...lines] = stdout.match(/(?<=^ {2}).*/gm);
  return lines.join("\n").replace('"--adapter"', `${FLAGS}, "--adapter"`);
}
