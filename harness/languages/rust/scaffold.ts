import { basename, dirname, join, relative, resolve } from "node:path";
import { forwardSlashed } from "../../../support/paths";
import { kitText, type NewFile, type Scaffold } from "../scaffold";
import { nearestFile } from "../toolchain";

/** Cargo compiles each file in these, and the adapter needs a crate that the package does not have. */
const TARGET_FOLDERS = ["tests", "examples", "benches", join("src", "bin")];

/** In a package, nothing is added that Cargo would compile until the user asks for it. */
export function rustScaffold(adapter: NewFile): Scaffold | undefined {
  const directory = resolve(dirname(adapter.path));
  const manifest = nearestFile(directory, "Cargo.toml");
  if (manifest === undefined) return undefined;
  const root = dirname(manifest);
  const isCompiled = TARGET_FOLDERS.includes(relative(root, directory));
  const name = basename(adapter.path);
  const path = isCompiled ? join(dirname(adapter.path), "seqspec", name) : adapter.path;
  const inTests = (...parts: string[]): string => relative(".", join(root, "tests", ...parts));
  const given = JSON.stringify(forwardSlashed(relative(root, path)));
  return {
    adapter: { ...adapter, path },
    others: [
      {
        path: inTests("seqspec", "mod.rs"),
        text: kitText("runners", "seqspec.rs"),
        isShared: true,
      },
    ],
    advice: [
      `For cargo test, put this in ${inTests("algorithms.rs")}:`,
      "",
      "  mod seqspec;",
      `  seqspec::tests!(["--adapter", ${given}], is_palindrome);`,
    ],
  };
}
