import { symlinkSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import {
  expectExamplesToPass,
  expectFaults,
  expectIndexesToStayNumbers,
  FEW,
  itRefuses,
  OFFLINE,
} from "../support/compiled_kit.mjs";
import { Project } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const MODULE = "module example.com/mylib\n\ngo 1.19\n";
const library = (operator) => `package mylib
func IsPalindrome[T comparable](s []T) bool {
  return len(s) < 2 || s[0] ${operator} s[len(s)-1] && IsPalindrome(s[1:len(s)-1])
}`;
const adapter = (binding, ...imports) => `//go:build ignore

package main
import (${["seqspec", ...imports].map((path) => `"${path}"`).join("; ")})
func main() {
  adapter := seqspec.NewAdapter("my-lib", "1.0")
  adapter.Bind(${binding})
  adapter.Serve()
}`;
const ADAPTER = adapter('"is_palindrome", mylib.IsPalindrome[int]', "example.com/mylib");

describe("Go without its toolchain", () => {
  itRefuses("what to install", ["a.go", ADAPTER], /^.*Cannot run "go". Install .*\n$/, {
    PATH: "",
  });
});

describe("the Go kit", needs("go"), () => {
  it("sees a stray append, a zero value, a slice from elsewhere and a panic", () =>
    expectFaults("slices.go", {
      appends: /Nothing outside the range changes/,
      zero: /used a zero value/,
      elsewhere: /a slice that does not start where range does/,
      panics: /panicked: no bin/,
    }));

  it("hands over each kind of argument", () =>
    expectExamplesToPass("slices.go", [
      "transform_reduce",
      "erase_if",
      "apply_permutation",
      "generate",
      "clamp",
    ]));

  it("keeps indexes as numbers beside strings", () => expectIndexesToStayNumbers("slices.go"));

  itRefuses("a compile error", ["a.go", adapter('"sort", gone')], /a\.go:7.*undefined: gone/);
  itRefuses(
    "a function that does not fit",
    ["a.go", adapter('"rotate", func(int) {}')],
    /Cannot bind rotate to a func\(int\). It takes: range as \[\]seqspec.Element.*middle as int/,
  );

  it("builds with the module around the adapter, and again when that changes", async () => {
    const project = new Project({ "go.mod": MODULE, "lib.go": library("=="), "a.go": ADAPTER });
    const run = () => project.run(["--adapter", "a.go", ...FEW], OFFLINE);
    expect(await run()).to.include({ code: 0 });
    project.write("lib.go", library("!="));
    expect(await run()).to.include({ code: 1 });
    expect(project.read("go.mod")).to.equal(MODULE);
  });

  it("builds in a directory that the shell reached by a symbolic link, as /tmp on macOS", async () => {
    const project = new Project({
      "go.mod": MODULE,
      "internal/mylib/lib.go": library("=="),
      "a.go": ADAPTER.replace("example.com/mylib", "example.com/mylib/internal/mylib"),
    });
    const PWD = new Project().path("link");
    symlinkSync(project.directory, PWD);
    const { code, stderr } = await project.run(["--adapter", "a.go", ...FEW], { ...OFFLINE, PWD });
    expect(code, stderr).to.equal(0);
  });

  it("works in a project's own build", async () => {
    const project = new Project({ "go.mod": MODULE, "lib.go": library("=="), "a.go": ADAPTER });
    const script = `go work init . node_modules/seqspec/adapters/kits/seqspec-go
go build -o conformance a.go`;
    const built = await project.link().shell(script, OFFLINE);
    expect(built.code, built.stderr).to.equal(0);
    const { report } = await project.run(["--command", "./conformance", ...FEW]);
    expect(report.summary.failed).to.equal(0);
    expect(report.summary.passed).to.be.above(0);
  });
});
