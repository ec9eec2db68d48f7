import { symlinkSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { BackdatedProject } from "../support/stale.mjs";
import { needs } from "../support/toolchains.mjs";

// Each adapter has its extension in capitals, which its own toolchain would not take.

describe("a Python adapter", needs("python"), () => {
  it("is not served stale bytecode", async () => {
    const project = new BackdatedProject("A.PY", {
      "lib.py": "ANSWER = 1 == 1",
      "A.PY": `import lib, seqspec_kit
adapter = seqspec_kit.Adapter("x")
adapter.bind("is_palindrome", lambda args: lib.ANSWER)
adapter.serve()`,
    });
    expect(await project.shell("python3 -m compileall -q lib.py")).to.include({ code: 0 });
    await project.expectEditToShow("lib.py");
  });
});

describe("a Java adapter is built again", needs("java"), () => {
  const library = (answer) =>
    `package lib; public class Lib { public static final boolean ANSWER = ${answer}; }`;
  const ADAPTER = `public class A {
  public static void main(String[] unused) throws Exception {
    var adapter = new seqspeckit.Adapter("x", null);
    adapter.bind(seqspeckit.Algorithms.IS_PALINDROME, args -> lib.Lib.ANSWER);
    adapter.serve();
  }
}`;

  it("for a constant in a jar that a manifest names, and for a source that hides it", async () => {
    const project = new BackdatedProject("app/A.JAVA", {
      "app/A.JAVA": ADAPTER,
      "manifest.txt": "Class-Path: inner.jar\n",
      "elsewhere/Lib.java": library("true"),
    });
    const pack = async (answer) => {
      project.write("src/Lib.java", library(answer));
      const script = `javac -d out src/Lib.java && jar c0f inner.jar -C out lib
touch -d @1000000000 inner.jar; [ -f outer.jar ] || jar cfm outer.jar manifest.txt`;
      expect(await project.shell(script)).to.include({ code: 0 });
    };
    const env = { CLASSPATH: "outer.jar" };
    await pack("true");
    await project.expectCode(0, env);
    await pack("false");
    await project.expectCode(1, env);
    symlinkSync(project.path("elsewhere"), project.path("app/lib"));
    await project.expectCode(0, env);
  });
});

describe("a Go adapter is built again", needs("go"), () => {
  const adapter = (library) => `package main
import ("seqspec"; lib "${library}")
var flag = ""
func main() {
  adapter := seqspec.NewAdapter("x", "1")
  adapter.Bind("is_palindrome", func([]int) bool { return lib.Answer() && flag == "" })
  adapter.Serve()
}`;

  it("for a flag of the linker, and for a module that the workspace replaces", async () => {
    const project = new BackdatedProject("app/A.GO", {
      "go.work": "go 1.19\nuse ./app\nreplace example.com/lib => ./fork\n",
      "app/go.mod": "module app\ngo 1.19\nrequire example.com/lib v1.0.0\n",
      "app/A.GO": adapter("example.com/lib"),
      "fork/go.mod": "module example.com/lib\ngo 1.19\n",
      "fork/lib.go": "package lib\nfunc Answer() bool { return 1 == 1 }\n",
    });
    await project.expectCode(0);
    await project.expectCode(1, { GOFLAGS: "-ldflags=-X=main.flag=set" });
    await project.expectEditToShow("fork/lib.go");
  });

  it("for a header that its C code takes from elsewhere", needs("cpp"), () =>
    new BackdatedProject("a.go", {
      "go.mod": "module app\ngo 1.19\n",
      "a.go": adapter("app/lib"),
      "lib/lib.go": `package lib
// #include "../include/answer.h"
import "C"
func Answer() bool { return C.answer() != 0 }`,
      "include/answer.h": "static int answer(void) { return 1 == 1; }\n",
    }).expectEditToShow("include/answer.h"),
  );
});

describe("a Rust adapter is built again", needs("rust"), () => {
  const manifest = (name) => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n`;

  it("for a backdated edit to a crate that the workspace patches in", () =>
    new BackdatedProject("A.RS", {
      "Cargo.toml": `${manifest("mine")}[dependencies]\ninner = "1"
[patch.crates-io]\ninner = { path = "fork" }\n`,
      "src/lib.rs": "pub use inner::answer;",
      "fork/Cargo.toml": manifest("inner"),
      "fork/src/lib.rs": "pub fn answer() -> bool { 1 == 1 }",
      "A.RS": `fn main() {
  let mut adapter = seqspec::Adapter::new("x", "1");
  seqspec::bind!(adapter, is_palindrome, |range| !range.is_empty() && mine::answer());
  adapter.serve();
}`,
    }).expectEditToShow("fork/src/lib.rs"));
});
