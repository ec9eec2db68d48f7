import { describe, it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

describe("the Python kit", needs("python"), () => {
  it("catches wrong candidates, and passes the right one", async () => {
    const only = ["kept", "bounds", "completes"].flatMap((name) => [
      "--only",
      `remove_if.${name}/every-short-input`,
    ]);
    const { failed } = await new Project().run([
      "--adapter",
      `${ROOT}/test/fixtures/wrong.py`,
      ...only,
    ]);
    const messages = Object.fromEntries(failed.map(({ label, message }) => [label, message]));
    const expected = {
      unordered: /kept, in order/,
      "out-of-bounds": /read range\[4\]/,
      endless: /budget/,
      recursive: /RecursionError/,
      printing: /printed.*debug/,
      exiting: /sys.exit\(0\)/,
      dying: /SIGABRT/,
    };
    expect(messages).to.have.all.keys(expected);
    for (const [label, message] of Object.entries(expected))
      expect(messages[label]).to.match(message);
  });

  it("passes no work that was done on a copy", async () => {
    const { report } = await new Project().run([
      ...["--adapter", `${ROOT}/test/fixtures/wrong.py`],
      ...["--only", "rotate.work/a-long-range"],
    ]);
    const resultOf = (label) => report.results.find((each) => each.label === label);
    expect(resultOf("none").status).to.equal("passed");
    expect(resultOf("on-a-copy").status).to.equal("unsupported");
    expect(resultOf("on-a-copy").message).to.include("on a copy");
  });

  it("hands over ranges that offer what a list does", async () => {
    const { report, failed } = await new Project().run([
      ...["--adapter", `${ROOT}/test/fixtures/lists.py`],
      ...[
        "reverse.reversed",
        "reverse.bounds",
        "reverse.unchanged",
        "is_palindrome.result",
      ].flatMap((clause) => ["--only", `${clause}/every-short-input`]),
    ]);
    expect([...new Set(failed.map(({ label }) => label))]).to.deep.equal(["losing"]);
    expect(failed.map(({ message }) => message).join()).to.match(/length of range from 1 to 0/);
    const others = report.results.filter(({ label }) => label !== "losing");
    expect(others.map(({ status }) => status)).to.deep.equal(Array(16).fill("passed"));
  });

  it("runs under the project's virtual environment, though it is not activated", async () => {
    const project = new Project();
    await project.seqspec(["init", "--language", "python"]);
    project.write("a.py", `import installed\n${project.read("seqspec_adapter.py")}`);
    const script = `python3 -m venv --without-pip .venv; cd .venv/lib/*/site-packages; touch installed.py`;
    expect(await project.shell(script)).to.include({ code: 0 });
    const args = ["--adapter", "a.py", "--tags", "not @sweep"];
    expect(await project.run(args, { PYTHON: "", VIRTUAL_ENV: "" })).to.include({ code: 0 });
  });

  it("has a starter that passes, as an adapter and as a command", async () => {
    const project = new Project();
    await project.seqspec(["init", "--language", "python"]);
    expect((await project.run(["--adapter", "seqspec_adapter.py"])).code).to.equal(0);
    expect((await project.run(["--command", "python3 seqspec_adapter.py"])).code).to.equal(0);
  });
});
