/**
 * npm's `prepare`, which it runs after an install in a checkout, before it packs, and twice for an
 * install from a git URL: once it has installed in its own clone, and again to pack that.
 */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";

/** These steps make much garbage, and are over before V8's costlier optimizations would pay. */
const V8_FLAGS = [
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  "--single-threaded-gc",
  "--no-turbo-inlining",
];

const { _PACOTE_NO_PREPARE_, npm_config_local_prefix, npm_command, npm_execpath } = process.env;
const isNpm = npm_execpath?.endsWith("npm-cli.js");
/** Whether npm was started for this package, and not for a project that depends on it. */
const isTop = realpathSync(npm_config_local_prefix ?? ".") === realpathSync(".");
const isPacking = !isTop || npm_command === "pack" || npm_command === "publish";

/**
 * All goes to standard error, as scripts read the name of the file from the output of `npm pack`.
 * @param {string} doing
 * @param {string[]} args of Node
 */
function step(doing, args) {
  console.error(`seqspec: ${doing}`);
  const { status } = spawnSync(process.execPath, args, { stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function lacksDependencies() {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).some(
    (name) => !existsSync(join("node_modules", name)),
  );
}

/**
 * @param {string} what
 * @param {string[]} flags
 */
function install(what, flags) {
  if (!isNpm) {
    console.error("seqspec: run `npm ci` first.");
    process.exit(1);
  }
  // These undo what the flags of the outer command would pass on.
  const plain = ["--include=dev", "--no-global", "--no-dry-run", "--no-package-lock-only"];
  const quiet = ["--ignore-scripts", "--no-save", "--no-audit", "--no-fund"];
  step(`installing ${what}`, [npm_execpath, "install", ...flags, ...plain, ...quiet]);
}

// The second call, which npm is sure to make, does the work.
if (isTop && _PACOTE_NO_PREPARE_) process.exit(0);

if (!isPacking && isNpm)
  install("the tools of the tests", ["--workspaces", "--include-workspace-root"]);
else if (lacksDependencies()) install("what the build needs", []);
step("compiling", [...V8_FLAGS, "tools/package/compile.mjs"]);
step("planning the features", [
  ...V8_FLAGS,
  "--no-opt",
  "dist/harness/plan/features/precompiled.js",
]);
