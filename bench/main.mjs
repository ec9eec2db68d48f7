/** `npm run bench -- [PART]...`. Each figure is a ratio within one run; docs/performance.md has the method. */
import { locateAdapter } from "../dist/harness/languages/locate.js";
import { CLI, Project } from "../test/support/project.mjs";
import arrays from "./array_adapter.mjs";
import { measure, median, report } from "./measure.mjs";
import { againstFastCheck, pipelining } from "./rates.mjs";
import { SPEEDUPS } from "./speedups.mjs";

const ELEVEN = Object.keys(arrays.algorithms).flatMap((name) => ["--algorithm", name]);
const CUCUMBER = "node_modules/@cucumber/cucumber/bin/cucumber.js";

const whole = (number) => Math.round(number).toLocaleString("en-US");
const race = ([ours, theirs]) =>
  `${whole(ours)} calls a second against ${whole(theirs)}, ${(ours / theirs).toFixed(1)} times`;

async function yardstick() {
  const seconds = [];
  const command = [process.execPath, CUCUMBER, "--config", "bench/empty/cucumber.json"];
  for (let round = 0; round < 9; round++) seconds.push((await measure(command)).seconds);
  return median(seconds);
}

const PARTS = {
  ...SPEEDUPS,

  /** `init --library` does all that a run does before its first scenario. */
  async binding() {
    const [unit, fixtures] = [await yardstick(), "test/fixtures/library"];
    for (const target of [`${fixtures}/sound.mjs`, `${fixtures}/sound.py`, "lodash", "heapq"]) {
      const seconds = [];
      for (let round = 0; round < 5; round++) {
        const command = [CLI, "init", new Project().directory, "--library", target];
        seconds.push((await measure([process.execPath, ...command])).seconds);
      }
      const ratio = median(seconds) / unit;
      report(`binding ${target}`, `${ratio.toFixed(1)} yardsticks`, "3", ratio <= 3);
    }
  },

  async memory() {
    if (process.platform !== "linux") return;
    const watch = (...args) =>
      measure([process.execPath, CLI, "run", ...ELEVEN, ...args], { watchMemory: true });
    const runs = [await watch(), await watch("--depth", "deep")];
    const figures = runs.map(
      ({ megabytes, calls }) => `${whole(megabytes)} MB for ${whole(calls)} calls`,
    );
    const isFlat = runs[1].megabytes <= 1.1 * runs[0].megabytes;
    report(
      "memory of eleven algorithms, standard and deep",
      figures.join(", "),
      "10% more",
      isFlat,
    );
  },

  async comparisons() {
    console.log(`       the yardstick, one empty scenario: ${(await yardstick()).toFixed(2)} s`);
    console.log(
      `       judging on one thread, against fast-check: ${race(await againstFastCheck())}`,
    );
    const starter = "adapters/starters/seqspec.adapter.cpp";
    const rates = await pipelining((await locateAdapter(starter, { cwd: process.cwd() })).command);
    report(
      "pipelined, against one round trip a call",
      race(rates),
      "3 times",
      rates[0] >= 3 * rates[1],
    );
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const stranger = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (stranger) {
  console.error(`There is no part "${stranger}". Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
for (const name of wanted) await PARTS[name]();
