import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/harness/cli/main.js");

const PROGRESS = /^(Progress|Found): .*\n/gm;

export function execute(program, args, { env, ...options } = {}) {
  // A nested node:test run must not take itself for a part of this one.
  const inherited = { ...process.env, NODE_TEST_CONTEXT: undefined, FORCE_COLOR: undefined };
  const child = spawn(program, args, {
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...inherited, ...env },
    ...options,
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  // Whether a run lasts long enough to tell of its progress depends on the machine.
  const ended = (code) => ({ code, ...output, stderr: output.stderr.replace(PROGRESS, "") });
  const done = new Promise((resolve) => child.on("close", (code) => resolve(ended(code))));
  return Object.assign(done, { child });
}

/** A user's project in a temporary directory, whose path has a space in it. */
export class Project {
  constructor(files = {}, prefix = "seqspec test-") {
    this.directory = mkdtempSync(join(tmpdir(), prefix));
    process
      .setMaxListeners(0)
      .on("exit", () => rmSync(this.directory, { recursive: true, force: true }));
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  path(name) {
    return join(this.directory, name);
  }

  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  /** Links this checkout, and libraries from it, as if they were installed. */
  link(...libraries) {
    mkdirSync(this.path("node_modules/.bin"), { recursive: true });
    symlinkSync(ROOT, this.path("node_modules/seqspec"));
    writeFileSync(this.path("node_modules/.bin/seqspec"), `#!/bin/sh\nexec node "${CLI}" "$@"\n`, {
      mode: 0o755,
    });
    for (const name of libraries)
      symlinkSync(join(ROOT, "node_modules", name), this.path(`node_modules/${name}`));
    return this;
  }

  seqspec(args, env) {
    return execute(process.execPath, [CLI, ...args], { cwd: this.directory, env });
  }

  shell(script, env) {
    return execute("sh", ["-ec", script], { cwd: this.directory, env });
  }

  /** A quick run, with its JSON report. */
  async run(args, env) {
    const ended = await this.seqspec(["run", "--depth", "quick", "--format", "json", ...args], env);
    const report = ended.stdout === "" ? undefined : JSON.parse(ended.stdout);
    return {
      ...ended,
      report,
      failed: report?.results.filter(({ status }) => status === "failed"),
    };
  }
}

/** The text of an adapter whose `is_palindrome` first runs `prelude`, and is right otherwise. */
export function palindromeAdapter(prelude = "", name = "my-lib") {
  return `import fs from "node:fs";
export default {
  name: ${JSON.stringify(name)},
  algorithms: {
    is_palindrome: ({ range: { items }, equals = (x, y) => x === y }) => {
      ${prelude};
      for (let i = 0, j = items.length - 1; i < j; i++, j--) if (!equals(items[i], items[j])) return false;
      return true;
    },
    find_if_backward: ({ range: { items }, test }) => {
      const index = items.findLastIndex(test);
      return index < 0 ? items.length : index;
    },
  },
};`;
}
