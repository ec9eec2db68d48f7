/** `npm run bench`. Each figure is a ratio within this one run; docs/performance.md has the method. */
import { locateAdapter } from "../dist/harness/languages/locate.js";
import { ALGORITHM_NAMES } from "../dist/spec/index.js";
import { CLI } from "../test/support/project.mjs";
import arrays from "./array_adapter.mjs";
import { measure, median } from "./measure.mjs";
import { againstFastCheck, pipelining } from "./rates.mjs";

const ROUNDS = 5;
const ELEVEN = Object.keys(arrays.algorithms).flatMap((name) => ["--algorithm", name]);
/** One of each cost: logarithmic, linear on one range and on two, and N log N. */
const ALONE = ["lower_bound", "rotate", "equal", "unique", "sort"];
const UNTUNED = ["--tags", "not @tuned"];

const seqspec = (args, options) => measure([process.execPath, CLI, "run", ...args], options);
const empty = () =>
  measure([
    process.execPath,
    "node_modules/@cucumber/cucumber/bin/cucumber.js",
    "--config",
    "bench/empty/cucumber.json",
  ]);

const whole = (number) => Math.round(number).toLocaleString("en-US");

function report(name, figures, target, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"} ${name}: ${figures} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

async function medianSeconds(commands) {
  const seconds = [];
  for (const command of commands) seconds.push((await command()).seconds);
  return median(seconds);
}

async function runs() {
  const yardstick = await medianSeconds(Array(2 * ROUNDS - 1).fill(empty));
  console.log(`The yardstick, one empty scenario: ${yardstick.toFixed(2)} s`);
  for (const [scope, filter] of [
    ["", []],
    [", without @tuned", UNTUNED],
  ]) {
    const { seconds, calls, megabytes } = await seqspec(filter, { watchMemory: true });
    const each = seconds / ALGORITHM_NAMES.length / yardstick;
    const figures = `${each.toFixed(2)} yardsticks (${whole(calls)} calls in ${seconds.toFixed(0)} s)`;
    report(`a standard run, for each algorithm${scope}`, figures, "0.4", each <= 0.4);
    if (megabytes > 0)
      report(`its peak memory`, `${whole(megabytes)} MB`, "400 MB", megabytes < 400);
    const alone =
      (await medianSeconds(ALONE.map((name) => () => seqspec([...filter, "--algorithm", name])))) /
      yardstick;
    report(`one algorithm alone${scope}`, `${alone.toFixed(1)} yardsticks`, "2", alone <= 2);
  }
}

async function flatMemory() {
  const watch = (...args) => seqspec([...ELEVEN, ...args], { watchMemory: true });
  const [standard, deep] = [await watch(), await watch("--depth", "deep")];
  const figures = [standard, deep].map(
    ({ megabytes, calls }) => `${whole(megabytes)} MB for ${whole(calls)} calls`,
  );
  report(
    "memory of eleven algorithms, standard and deep",
    figures.join(", "),
    "10% more",
    deep.megabytes <= 1.1 * standard.megabytes,
  );
}

function reportRace(name, [ours, theirs], least) {
  report(
    name,
    `${whole(ours)} calls a second against ${whole(theirs)}, ${(ours / theirs).toFixed(1)} times`,
    `${least} times`,
    ours >= least * theirs,
  );
}

await runs();
if (process.platform === "linux") await flatMemory();
reportRace("judging on one thread, against fast-check", await againstFastCheck(), 1.5);
const { command } = await locateAdapter("adapters/starters/seqspec.adapter.cpp", {
  cwd: process.cwd(),
});
reportRace("pipelined, against one round trip a call", await pipelining(command), 3);
