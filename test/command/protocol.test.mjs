import { existsSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import Ajv from "ajv";
import { expect } from "chai";
import { OPTION_NAMES } from "../../dist/harness/call/capabilities.js";
import { quoteWord, splitWords } from "../../dist/support/process/words.js";
import { Project, ROOT } from "../support/project.mjs";

const FIXTURE = readFileSync(`${ROOT}/test/fixtures/results_only.mjs`, "utf8");
const SCHEMA = JSON.parse(readFileSync(`${ROOT}/schemas/protocol.schema.json`, "utf8"));
const SWEEP = [
  "--only",
  "is_palindrome.completes/every-short-input",
  "--only",
  "is_palindrome.trivial",
];

const withFixture = () => new Project({ "my adapter.mjs": FIXTURE });
const command = (misdeed = "") => ["--command", `node "my adapter.mjs" ${quoteWord(misdeed)}`];

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync(`/proc/${pid}`) || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

async function expectNoSurvivors(project) {
  const pids = project.read("pids").trim().split("\n").map(Number);
  for (let turn = 0; turn < 100 && pids.some(isRunning); turn++) await sleep(50);
  expect(pids.filter(isRunning)).to.deep.equal([]);
}

describe("the protocol", () => {
  it("judges an adapter that reports results alone, and passes nothing that it cannot see", async () => {
    const project = withFixture();
    const { code, report } = await project.run([...command(), "--algorithm", "is_palindrome"], {
      LOG: "log",
    });
    const passed = new Set(
      report.results
        .filter(({ status }) => status === "passed")
        .map(({ clause }) => clause.split(".")[1]),
    );
    expect(code).to.equal(0);
    expect([...passed]).to.have.members(["result", "trivial", "completes", "stateless"]);
    expect(project.read("pids").trim().split("\n")).to.have.length(1);

    const validate = new Ajv({ allowUnionTypes: true }).compile(SCHEMA);
    const lines = project.read("log").trim().split("\n");
    expect(
      lines.filter((line) => !validate(JSON.parse(line)) || /result|expect/.test(line)),
    ).to.deep.equal([]);
  });

  it("shrinks what such an adapter gets wrong", async () => {
    const { failed } = await withFixture().run([
      ...command("reply.result = true"),
      "--only",
      "is_palindrome.result/random-inputs",
      "--depth",
      "deep",
    ]);
    expect(failed[0].counterexample.call.buffers[0].toSorted()).to.deep.equal([0, 0, 0, 0, 1]);
  });

  it("carries every kind of call, as the reference shows", async () => {
    const served = [
      "node",
      `${ROOT}dist/harness/languages/javascript/kit/serve_module.js`,
      `${ROOT}dist/adapters/ready/reference.js`,
    ]
      .map(quoteWord)
      .join(" ");
    const { report } = await new Project().run([
      "--command",
      served,
      "--tags",
      "not @sweep or @clause:equal.stateless",
    ]);
    expect(report.summary).to.include({ failed: 0, unsupported: 0 });
  });

  it("passes no other clause of a sweep in which one input ends the process", async () => {
    const { report } = await withFixture().run([
      ...command('if (items.join("") === "01210") process.exit(101)'),
      ...["--only", "is_palindrome.completes/every-short-input"],
      ...["--only", "is_palindrome.result/every-short-input"],
    ]);
    expect(report.summary).to.include({ failed: 1, passed: 0, unsupported: 1 });
  });

  it("takes null for what a reply leaves out", async () => {
    const nulls = "Object.assign(reply, { after: null, counts: { reads: null }, failure: null })";
    const { report } = await withFixture().run([...command(nulls), ...SWEEP]);
    expect(report.summary).to.include({ failed: 0, passed: 3 });
  });

  const TROUBLES = {
    "a segmentation fault": [
      'fs.writeSync(2, "last words"); process.kill(process.pid, "SIGSEGV")',
      /SIGSEGV[^]*last words/,
    ],
    "an early exit": ["process.exit(0)", /exited with code 0/],
    "a hang": ["for (;;);", /it hung/],
    "a stray print": ['console.log("debug")', /printed to standard output.*"debug"/],
    "a truncated reply": ['console.log("{\\"id\\":")', /malformed/],
    "a reply to another call": ["reply.id += 7", /the id is/],
    "a reply that breaks the schema": [
      "reply.counts = { reads: -1 }",
      /malformed: \/counts\/reads/,
    ],
    "a reply of the wrong shape": ["reply.after = [[1]]", /lengths of the call's buffers/],
    "a result of the wrong type": ["reply.result = 1", /returned 1 in place of a boolean/],
    "an oversized reply": ['reply.note = "x".repeat(3e6)', /oversized/],
  };
  for (const [trouble, [misdeed, message]] of Object.entries(TROUBLES)) {
    it(`pins ${trouble} on its call, though replies are held back, and goes on`, async () => {
      const project = withFixture();
      const { failed, report } = await project.run(
        [...command(misdeed), ...SWEEP, "--timeout", "700"],
        { HOLD: "1" },
      );
      expect(failed[0].message).to.match(message).and.include("the range [0, 0, 0, 0, 0]");
      expect(report.summary).to.include({ failed: 1, passed: 2 });
      await expectNoSurvivors(project);
    });
  }

  for (const signal of ["SIGINT", "SIGKILL"]) {
    it(`leaves no process behind after ${signal}`, async () => {
      const project = withFixture();
      const hang =
        'fs.appendFileSync("pids", process.getBuiltinModule("child_process").spawn("sleep", ["100"]).pid + "\\n"); fs.writeFileSync("hanging", ""); for (;;);';
      const running = project.seqspec(["run", ...command(hang), ...SWEEP, "--timeout", "60000"]);
      while (!existsSync(project.path("hanging"))) await sleep(20);
      running.child.kill(signal);
      expect((await running).code).to.equal(signal === "SIGINT" ? 130 : null);
      await expectNoSurvivors(project);
    });
  }

  it("takes a handshake of megabytes, as many real ranges make", async () => {
    const padded = FIXTURE.replace("protocol:", 'padding: "x".repeat(3e6), protocol:');
    expect(padded).to.not.equal(FIXTURE);
    const project = new Project({ "my adapter.mjs": padded });
    const { code } = await project.run([...command(), "--only", "is_palindrome.trivial"]);
    expect(code).to.equal(0);
  });

  it("refuses another version", async () => {
    const { code, stderr } = await withFixture().run(command(), { PROTOCOL: "2" });
    expect([code, stderr]).to.deep.equal([
      2,
      "seqspec: The adapter speaks protocol 2, and this seqspec speaks 1.\n",
    ]);
  });

  it("runs a program whose unquoted path has spaces", async () => {
    const project = new Project({ "my dir/my adapter.mjs": `#!/usr/bin/env node\n${FIXTURE}` });
    await project.shell('chmod +x "my dir/my adapter.mjs"');
    expect(
      (await project.run(["--command", "my dir/my adapter.mjs", "--only", "is_palindrome.trivial"]))
        .code,
    ).to.equal(0);
  });

  it("has every option of an overload in its schema", () => {
    expect(Object.keys(SCHEMA.definitions.overload.properties)).to.have.members(OPTION_NAMES);
  });

  it("splits flags as a shell does", () => {
    expect(splitWords(`-I"my dir" '-DA=b c'  x\\ y ${quoteWord("it's")}`)).to.deep.equal([
      "-Imy dir",
      "-DA=b c",
      "x y",
      "it's",
    ]);
  });
});
