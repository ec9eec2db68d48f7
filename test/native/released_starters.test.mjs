import { describe, it } from "node:test";
import { expect } from "chai";
import { OFFLINE } from "../support/compiled_kit.mjs";
import { expectToPass, releasedStarter } from "../support/released.mjs";
import { needs } from "../support/toolchains.mjs";

describe("the starter of 0.2.0 still passes, on its own copy of the kit", () => {
  for (const [language, file] of [
    ["cpp", "seqspec.adapter.cpp"],
    ["python", "seqspec_adapter.py"],
    ["java", "SeqspecAdapter.java"],
  ]) {
    it(`in ${language}`, needs(language), () =>
      expectToPass(releasedStarter(language), "--adapter", file),
    );
  }

  it("in go, and on today's kit", needs("go"), async () => {
    await expectToPass(releasedStarter("go"), "--adapter", "seqspec_adapter.go");
    const project = releasedStarter("go", { "go.mod": "module mine\n\ngo 1.19\n" });
    const script = "go work init . seqspec-go && go build -o own seqspec_adapter.go";
    expect(await project.shell(script, OFFLINE)).to.include({ code: 0 });
    await expectToPass(project, "--command", "./own");
  });

  it("in rust, and on today's kit", needs("rust"), async () => {
    const project = releasedStarter("rust");
    await expectToPass(project, "--adapter", "seqspec_adapter.rs");
    const own = '// dependency: seqspec = { path = "seqspec-rust" }';
    project.write("own.rs", `${own}\n${project.read("seqspec_adapter.rs").replace("//!", "//")}`);
    await expectToPass(project, "--adapter", "own.rs");
  });
});
