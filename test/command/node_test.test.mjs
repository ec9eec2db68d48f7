import { describe, it } from "node:test";
import { expect } from "chai";
import { palindromeAdapter, Project } from "../support/project.mjs";
import { expectGreenThenRed } from "../support/runners.mjs";

describe("a test of each algorithm", () => {
  it("runs under node:test", async () => {
    const project = new Project({
      "a.mjs": palindromeAdapter(),
      "a.test.mjs": `import { test } from "node:test";
import { algorithmTests } from "seqspec";
await algorithmTests(test, { adapter: "a.mjs", tags: "not @sweep", jobs: 1 });`,
    }).link();
    await expectGreenThenRed(
      project,
      "node --test --test-reporter=tap a.test.mjs",
      () => project.write("a.mjs", palindromeAdapter("return true")),
      /^ok \d - find_if_backward[^]*^not ok \d - is_palindrome/m,
    );
  });

  it("is listed for an algorithm that only the baseline still knows", async () => {
    const project = new Project({ "a.mjs": palindromeAdapter() });
    const args = ["run", "--adapter", "a.mjs", "--baseline", "known.txt", "--tags", "not @sweep"];
    await project.seqspec([...args, "--update-baseline"]);
    project.write("a.mjs", palindromeAdapter().replace("find_if_backward", "find_if"));
    const { stdout } = await project.seqspec([...args, "--list"]);
    expect(stdout.split("\n")).to.include.members(["find_if", "find_if_backward"]);
    expect(await project.seqspec([...args, "--algorithm", "find_if_backward"])).not.to.include({
      code: 0,
    });
  });
});
