/** Times this checkout and an earlier release in turn. */
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { CLI, Project, ROOT } from "../test/support/project.mjs";
import { BEFORE, buildBefore } from "./before.mjs";
import { measure, median, report } from "./measure.mjs";

const ROUNDS = 3;
/** One algorithm of each family. */
const SAMPLE = [
  ...["lower_bound", "find", "equal", "count", "clamp", "sort", "make_heap", "set_union"],
  ...["rotate", "copy", "transform", "accumulate", "shuffle"],
];
const MERGE_SORT = ["--adapter", join(ROOT, "bench/merge_sort_adapter.mjs")];

const before = buildBefore();
const PROGRAMS = [join(before, "dist/harness/cli/main.js"), CLI];

/** The median seconds before and now. */
async function inTurn(args, { rounds = ROUNDS, prepare, ...options } = {}) {
  const runs = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const [at, program] of PROGRAMS.entries()) {
      prepare?.();
      const command = [process.execPath, program, "run", ...args];
      runs[at].push(await measure(command, options));
    }
  }
  const [then, now] = runs.map((some) => median(some.map(({ seconds }) => seconds)));
  return { then, now, last: runs[1].at(-1) };
}

function reportRow(name, { then, now }, least) {
  const figures = `${now.toFixed(2)} s against ${then.toFixed(2)} s for ${BEFORE}, ${(then / now).toFixed(1)} times as fast`;
  report(name, figures, `${least} times`, then >= least * now);
}

export const SPEEDUPS = {
  async one() {
    const pairs = [];
    for (const name of SAMPLE) pairs.push(await inTurn(["--algorithm", name]));
    const [then, now] = ["then", "now"].map((side) => median(pairs.map((pair) => pair[side])));
    reportRow("one algorithm, median over the families", { then, now }, 2);
    reportRow("sort", pairs[SAMPLE.indexOf("sort")], 3);
  },

  async merge() {
    const whole = await inTurn(MERGE_SORT, { exitCode: 1 });
    reportRow("an unstable merge sort", whole, 3);
    const bailing = [];
    for (let round = 0; round < ROUNDS; round++)
      bailing.push(
        await measure([process.execPath, CLI, "run", ...MERGE_SORT, "--bail"], { exitCode: 1 }),
      );
    const now = median(bailing.map(({ seconds }) => seconds));
    reportRow("the same with --bail, against that whole run", { then: whole.then, now }, 6);
  },

  async all() {
    const { ALGORITHM_NAMES } = await import(join(before, "dist/spec/index.js"));
    const flags = ALGORITHM_NAMES.flatMap((name) => ["--algorithm", name]);
    const pair = await inTurn(flags, { rounds: 1, watchMemory: true });
    const { calls, megabytes } = pair.last;
    reportRow(`the ${ALGORITHM_NAMES.length} released algorithms, ${calls} calls`, pair, 2.5);
    if (megabytes > 0)
      report("its peak memory", `${megabytes.toFixed(0)} MB`, "400 MB", megabytes < 400);
  },

  async cpp() {
    const project = new Project();
    cpSync(join(ROOT, "bench/cpp"), project.directory, { recursive: true });
    let edits = 0;
    // A comment would not make the earlier release compile again.
    const prepare = () =>
      appendFileSync(project.path("library.hpp"), `inline constexpr int edit_${++edits} = 0;\n`);
    const args = ["--adapter", "adapter.cpp", "--algorithm", "sort", "--depth", "quick"];
    await inTurn(args, { rounds: 1, cwd: project.directory });
    reportRow(
      "C++, after an edit to the header",
      await inTurn(args, { prepare, cwd: project.directory }),
      3,
    );
  },
};
