import { it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "./project.mjs";

/** A few calls of the algorithm that the starters bind. */
export const FEW = ["--algorithm", "is_palindrome", "--tags", "not @sweep"];

/** No test may reach a registry. */
export const OFFLINE = { CARGO_NET_OFFLINE: "true", GOPROXY: "off" };

/** Runs a fixture whose overloads of `remove_if` fail, each with its own message, or pass. */
export async function expectFaults(fixture, expected) {
  const project = new Project({
    "faults.feature": `Feature: faults
  Scenario: a range with neighbours
    Given every range of up to 2 elements over 2 keys
    And ranges inside larger buffers
    When remove_if is called with the test "is odd"
    Then every rule holds`,
  });
  const adapter = `${ROOT}/test/fixtures/${fixture}`;
  const { failed, report } = await project.run(["--adapter", adapter, "--features", "."], OFFLINE);
  const passing = report.results.filter(({ status }) => status === "passed");
  expect(passing.map(({ label }) => label)).to.include("right");
  expect([...new Set(failed.map(({ label }) => label))]).to.have.members(Object.keys(expected));
  for (const [label, message] of Object.entries(expected)) {
    const messages = failed.filter((each) => each.label === label).map((each) => each.message);
    expect(messages.join("\n")).to.match(message);
  }
}

/** Runs the examples of these algorithms, which a fixture gets right. */
export async function expectExamplesToPass(fixture, algorithms) {
  const selection = algorithms.flatMap((name) => ["--algorithm", name]);
  const adapter = ["--adapter", `${ROOT}/test/fixtures/${fixture}`];
  const args = [...adapter, ...selection, "--tags", "not @sweep"];
  const { failed, report } = await new Project().run(args, OFFLINE);
  expect(failed).to.deep.equal([]);
  const passing = report.results.filter(({ status }) => status === "passed");
  expect([...new Set(passing.map(({ algorithm }) => algorithm))]).to.have.members(algorithms);
}

/** Declares a test that an adapter with this text is refused with this message. */
export function itRefuses(what, [name, text], message, env = {}) {
  it(`explains ${what}`, async () => {
    const project = new Project({ [name]: text });
    const { code, stderr } = await project.run(["--adapter", name, ...FEW], { ...OFFLINE, ...env });
    expect(code).to.equal(2);
    expect(stderr).to.match(message);
  });
}

/** The fixture binds apply_permutation for a real range of strings too. */
export async function expectIndexesToStayNumbers(fixture) {
  const { report } = await new Project().run(
    [
      "--adapter",
      `${ROOT}/test/fixtures/${fixture}`,
      "--only",
      "apply_permutation.unchanged/real-ranges",
    ],
    OFFLINE,
  );
  const onStrings = report.results.filter(({ label }) => /string/i.test(label));
  expect(onStrings.map(({ status }) => status)).to.deep.equal(["passed"]);
}
