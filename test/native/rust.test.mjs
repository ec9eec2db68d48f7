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
import { CRATES, needs } from "../support/toolchains.mjs";

const MANIFEST = '[package]\nname = "my-lib"\nversion = "1.0.0"\nedition = "2021"\n';
const library = (operator) => `pub fn is_palindrome<T: PartialEq>(items: &[T]) -> bool {
  (0..items.len() / 2).all(|at| items[at] ${operator} items[items.len() - 1 - at])
}`;
const ADAPTER = `fn main() {
  let mut adapter = seqspec::Adapter::new("my-lib", "1.0");
  seqspec::bind!(adapter, is_palindrome, |range| my_lib::is_palindrome(range));
  adapter.serve();
}`;

describe("Rust without its toolchain", () => {
  itRefuses("what to install", ["a.rs", ADAPTER], /^.*Cannot run "cargo". Install .*\n$/, {
    PATH: "",
  });
});

describe("the Rust kit", needs("rust"), () => {
  it("sees an element that is leaked or dropped twice, and a panic", () =>
    expectFaults("ownership.rs", {
      leaks: /leaked 1 element/,
      "drops-twice": /dropped twice/,
      panics: /panicked: no bin/,
    }));

  it("hands over each kind of argument", () =>
    expectExamplesToPass("ownership.rs", [
      "inner_product",
      "copy_if_while",
      "apply_permutation",
      "shuffle",
    ]));

  it("keeps indexes as numbers beside strings", () => expectIndexesToStayNumbers("ownership.rs"));

  itRefuses("a compile error", ["a.rs", ADAPTER], /does not compile.\nerror.*my_lib[^]*a\.rs:3/);
  itRefuses(
    "a crate that it cannot get",
    ["a.rs", `// dependency: gone = { path = "gone" }\n${ADAPTER}`],
    /cannot get the crates[^]*gone/,
  );

  it("builds with the crate around the adapter, and again when that changes", async () => {
    const project = new Project({
      "Cargo.toml": MANIFEST,
      "src/lib.rs": library("=="),
      "check/adapter.rs": ADAPTER,
    });
    // Its path has a symbolic link, as /tmp is on macOS.
    const link = new Project().path("link");
    symlinkSync(project.directory, link);
    const run = () => project.run(["--adapter", `${link}/check/adapter.rs`, ...FEW], OFFLINE);
    expect(await run()).to.include({ code: 0 });
    project.write("src/lib.rs", library("!="));
    expect(await run()).to.include({ code: 1 });
  });

  it("works in a project's own build", async () => {
    const project = new Project({
      "Cargo.toml": `${MANIFEST}[dev-dependencies]
seqspec = { path = "seqspec-kit" }`,
      ".cargo/config.toml": `source.crates-io.replace-with = "debian"
source.debian.directory = "${CRATES}"
profile.dev.debug = false`,
      "src/lib.rs": library("=="),
      "examples/conformance.rs": ADAPTER,
    }).link();
    const built = await project.shell(
      `cp -R node_modules/seqspec/adapters/kits/seqspec-rust seqspec-kit
rm -r node_modules && cargo build --example conformance`,
      OFFLINE,
    );
    expect(built.code, built.stderr).to.equal(0);
    const command = ["--command", "target/debug/examples/conformance"];
    const { report } = await project.run([...command, ...FEW]);
    expect(report.summary.failed).to.equal(0);
    expect(report.summary.passed).to.be.above(0);
  });
});
