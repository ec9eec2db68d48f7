/** Builds the release that the speed-ups are measured against, from this repository's history. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../test/support/project.mjs";

export const BEFORE = "b29b670";

export function buildBefore() {
  const directory = join(tmpdir(), `seqspec-${BEFORE}`);
  if (existsSync(join(directory, "dist/plans"))) return directory;
  mkdirSync(directory, { recursive: true });
  const input = execFileSync("git", ["archive", BEFORE], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync("tar", ["-x", "-C", directory], { input });
  const modules = join(directory, "node_modules");
  if (!existsSync(modules)) symlinkSync(join(ROOT, "node_modules"), modules);
  execFileSync("npm", ["run", "--silent", "build:unchecked"], { cwd: directory, stdio: "inherit" });
  return directory;
}
