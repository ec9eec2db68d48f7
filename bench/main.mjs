/** `npm run bench`. Each figure is a ratio within this one run; docs/performance.md has the method. */
import { locateAdapter } from "../dist/adapters/locate.js";
import arrays from "./array_adapter.mjs";
import { median, runNode } from "./measure.mjs";
import { againstFastCheck, pipelining } from "./rates.mjs";

const ROUNDS = 3;
const RUN = ["dist/harness/cli/main.js", "run"];
const ELEVEN = Object.keys(arrays.algorithms).flatMap((name) => ["--algorithm", name]);
const CUCUMBER = [
  "node_modules/@cucumber/cucumber/bin/cucumber.js",
  "--config",
  "bench/empty/cucumber.json",
];

const TIMED = {
  empty: [...CUCUMBER, "--require-module", "ts-node/register", "--require", "bench/empty/steps.ts"],
  bare: CUCUMBER,
  "eleven functions, arrays": [...RUN, ...ELEVEN, "--adapter", "bench/array_adapter.mjs"],
  "eleven functions, reference": [...RUN, ...ELEVEN],
  "all functions, reference": RUN,
};

const whole = (number) => Math.round(number).toLocaleString("en-US");

function report(name, figures, target, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"} ${name}: ${figures} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

async function wholeRuns() {
  const runs = Object.fromEntries(Object.keys(TIMED).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, args] of Object.entries(TIMED)) runs[name].push(await runNode(args));
  }
  const secondsFor = (name) => median(runs[name].map(({ seconds }) => seconds));
  console.log(
    `One empty scenario: ${secondsFor("empty").toFixed(2)} s with ts-node, ${secondsFor("bare").toFixed(2)} s without`,
  );
  for (const name of Object.keys(TIMED).slice(2)) {
    const [ratio, { calls }, most] = [
      secondsFor(name) / secondsFor("empty"),
      runs[name][0],
      name.startsWith("all") ? 20 : 6,
    ];
    const figures = `${whole(calls)} calls in ${secondsFor(name).toFixed(1)} s, ${ratio.toFixed(1)} times the empty scenario`;
    report(name, figures, `250,000 calls, ${most} times`, calls >= 250_000 && ratio <= most);
  }
}

async function memory() {
  const watch = (...args) => runNode([...RUN, ...args], { watchMemory: true });
  const [standard, deep, all] = [
    await watch(...ELEVEN),
    await watch(...ELEVEN, "--depth", "deep"),
    await watch(),
  ];
  const describe = ({ megabytes, calls }) => `${whole(megabytes)} MB for ${whole(calls)} calls`;
  report(
    "peak memory, eleven functions",
    describe(standard),
    "400 MB",
    standard.megabytes > 0 && standard.megabytes < 400,
  );
  report(
    "peak memory, deep",
    describe(deep),
    "no more, within the 10% that runs differ by",
    deep.megabytes <= 1.1 * standard.megabytes,
  );
  report("peak memory, all functions", describe(all), "400 MB", all.megabytes < 400);
}

function reportRace(name, [ours, theirs], least) {
  report(
    name,
    `${whole(ours)} calls a second against ${whole(theirs)}, ${(ours / theirs).toFixed(1)} times`,
    `${least} times`,
    ours >= least * theirs,
  );
}

await wholeRuns();
if (process.platform === "linux") await memory();
reportRace("judging, against fast-check", await againstFastCheck(), 1);
const { command } = await locateAdapter("adapters/starters/seqspec.adapter.cpp", process.cwd());
reportRace("pipelined, against one round trip a call", await pipelining(command), 3);
