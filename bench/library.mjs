/**
 * `node bench/library.mjs [LIBRARY]...` holds `--library` against the ready adapters: the share of
 * their algorithms that it binds, and any `wrong` that their baselines lack. With `--bind-only` it
 * makes no run. It exits 1 if a target is missed.
 */
import { readFileSync } from "node:fs";
import { run } from "../dist/harness/index.js";
import { locateAdapter } from "../dist/harness/languages/locate.js";
import { Library } from "../dist/harness/library/library.js";
import { Pool } from "../dist/harness/run/pool/pool.js";

/** For each ready adapter, the modules that it takes its functions from. */
const TARGETS = {
  lodash: ["lodash"],
  "es-toolkit": ["es-toolkit", "es-toolkit/compat"],
  underscore: ["underscore"],
  ramda: ["ramda"],
  remeda: ["remeda"],
  "d3-array": ["d3-array"],
  tstl: ["tstl"],
  "js-sdsl": ["js-sdsl"],
  numpy: ["numpy"],
  "more-itertools": ["more_itertools"],
  python: "builtins bisect heapq itertools functools operator random collections".split(" "),
};
const IN_PYTHON = ["numpy", "more-itertools", "python"];
const cwd = process.cwd();

async function boundByHand(adapter) {
  const pool = await Pool.open(await locateAdapter(adapter, { cwd }), { jobs: 1 });
  await pool.close();
  return Object.keys(pool.description.algorithms);
}

async function outcomeOf(library, language) {
  if (!process.argv.includes("--bind-only")) {
    const { report } = await run({ library, language, depth: "quick", jobs: 1 });
    const wrong = report.results.filter(
      ({ status, severity }) => status === "failed" && severity === "wrong",
    );
    return { bound: report.library.bound, wrong };
  }
  const bound = await Library.bind({ library, language }, { cwd, timeout: 2000 });
  bound.remove();
  return { bound: bound.binding.bound, wrong: [] };
}

const named = process.argv.slice(2).filter((word) => !word.startsWith("--"));
for (const adapter of named.length > 0 ? named : Object.keys(TARGETS)) {
  const outcomes = [];
  for (const target of TARGETS[adapter])
    outcomes.push(await outcomeOf(target, IN_PYTHON.includes(adapter) ? "python" : "js"));
  const bound = new Set(outcomes.flatMap((each) => each.bound.map(({ algorithm }) => algorithm)));
  const wanted = await boundByHand(adapter);
  const lacking = wanted.filter((algorithm) => !bound.has(algorithm));
  const share = 1 - lacking.length / wanted.length;
  const known = readFileSync(`baselines/${adapter}.txt`, "utf8");
  // Where the kit's own range stops a call for going out of bounds, an ordinary array lets it go on.
  const isKnown = (clause) =>
    new RegExp(`^${clause.replace(/completes$/, "(completes|bounds)")}\\b`, "m").test(known);
  const news = new Set(
    outcomes
      .flatMap(({ wrong }) => wrong)
      .filter(
        ({ clause, counterexample }) =>
          !isKnown(clause) && !isKnown(counterexample?.cause ?? clause),
      )
      .map(({ clause, label, counterexample }) => `${counterexample?.cause ?? clause}@${label}`),
  );
  const isMet = share >= 0.8 && news.size === 0;
  if (!isMet) process.exitCode = 1;
  console.log(
    `${isMet ? "met   " : "MISSED"} ${adapter}: ${wanted.length - lacking.length} of ${wanted.length} (${Math.round(100 * share)}%)`,
    `\n  not bound: ${lacking.join(" ") || "none"}\n  wrong, and not in its baseline: ${[...news].join(" ") || "none"}`,
  );
}
