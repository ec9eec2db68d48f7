/** `npm run matrix` runs every adapter in full, or those that ADAPTERS names. CI runs a part of each. */
import { describe, it } from "node:test";
import { expect } from "chai";
import { READY_ADAPTERS } from "../../dist/harness/languages/locate.js";
import { run } from "../../dist/harness/index.js";
import { ROOT } from "../support/project.mjs";
import { needs, SYSTEM_PYTHON } from "../support/toolchains.mjs";

// The baselines are for the libraries of the system, which another Python on the path may hide.
process.env.PYTHON ??= SYSTEM_PYTHON;

const TOOLCHAINS = {
  boost: "boost",
  "boost-sort": "boost",
  pdqsort: "pdqsort",
  thrust: "thrust",
  vqsort: "vqsort",
  "libc++-22": "libc++-22",
  "libstdc++": "cpp",
  "libc++": "libc++",
  "range-v3": "range-v3",
  python: "python",
  rust: "rust",
  itertools: "itertools",
  go: "go",
  "go-x-exp": "go-x-exp",
  numpy: "numpy",
  "more-itertools": "more-itertools",
  jdk: "java",
  guava: "guava",
  fastutil: "fastutil",
  "commons-collections": "commons-collections",
};

const isWhole = process.env.MATRIX === "whole";
const named = process.env.ADAPTERS?.match(/[^\s,]+/g) ?? READY_ADAPTERS;
const quickly = (...algorithms) => ({ depth: "quick", algorithms });

/** C++ is slow to compile, so its parts are a few algorithms. The others get all their examples. */
const PARTS = {
  reference: quickly(),
  "libstdc++": quickly("stable_sort", "find_end"),
  "libc++": quickly("stable_partition"),
  "libc++-22": quickly("equal"),
  boost: quickly("is_permutation", "copy_n"),
  "range-v3": quickly("is_partitioned"),
  "boost-sort": { ...quickly("stable_sort"), tags: "not @sweep" },
  pdqsort: quickly("sort"),
  vqsort: quickly("sort"),
  thrust: quickly("min_element"),
};

describe(`each ready adapter meets its baseline${isWhole ? "" : ", in part"}`, () => {
  for (const adapter of named) {
    it(adapter, TOOLCHAINS[adapter] ? needs(TOOLCHAINS[adapter]) : {}, async () => {
      const scope = isWhole
        ? { formats: [`json:reports/${adapter}.json`] }
        : (PARTS[adapter] ?? { tags: "not @sweep" });
      const baseline = `baselines/${adapter}.txt`;
      const { exitCode, report, output } = await run({ adapter, baseline, cwd: ROOT, ...scope });
      expect(exitCode, output).to.equal(0);
      if (adapter === "reference" && isWhole) expect(report.summary.unsupported).to.equal(0);
    });
  }
});
