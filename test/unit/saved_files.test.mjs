import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { readBaseline, writeBaseline } from "../../dist/harness/report/baseline/file.js";
import { SetupError } from "../../dist/harness/index.js";
import { loadReport } from "../../dist/harness/report/load.js";
import { badge } from "../../dist/harness/report/site/badge.js";
import { implementationsOf } from "../../dist/harness/report/site/implementation.js";
import { indexPage } from "../../dist/harness/report/site/index_page.js";
import { resultsSections } from "../../dist/harness/report/site/results_section.js";
import { ALGORITHMS } from "../../dist/spec/index.js";
import { Project, ROOT } from "../support/project.mjs";

const project = new Project();
const released = (name) => readFileSync(`${ROOT}/test/fixtures/released/${name}`, "utf8");
const forAll = (inputs, check) => fc.assert(fc.property(inputs, check), { seed: 9, numRuns: 400 });

/** What `read` makes of a file, or nothing if it refuses the file by name and gives a cause. */
function attempt(read, content) {
  project.write("saved", content);
  try {
    return read(project.path("saved"), "saved");
  } catch (error) {
    expect(error).to.be.instanceOf(SetupError);
    expect(error.message).to.match(/saved.+\w+ \w+ /s);
    return undefined;
  }
}

/** The text with some stretches of it replaced. */
function edited(text, pieces) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(6),
    fc.oneof(pieces, fc.string({ unit: "binary" })),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), text),
    );
}

describe("the files of edition 2", () => {
  const pathOf = (name) => `${ROOT}/test/fixtures/released/${name}`;

  it("open as a baseline, with its edition and its whole clause", () => {
    const { edition, entries } = readBaseline(pathOf("baseline-1-edition-2.txt"), "released");
    expect([edition, entries.map(({ id }) => id)]).to.deep.equal([2, ["reverse.reversed"]]);
  });

  it("open as a report, with every field", () => {
    const name = "report-1-edition-2.json";
    const report = loadReport(pathOf(name));
    expect(report).to.deep.equal(JSON.parse(released(name)));
    expect(report).to.include.keys("differences", "realRanges", "coverage");
  });
});

describe("any file, read as a baseline", () => {
  const pieces = fc.constantFrom(
    ...["\n", "\r", "#", " ", "@", "/", "9".repeat(30), " seed=-0", " depth=quick"],
    ...["\nseqspec-baseline 1\n", "\n# seqspec-edition 2\n", "\nsort.sorted\n"],
  );
  const meaning = ({ edition, entries }) => [
    edition,
    entries.map(({ id, seed, depth }) => `${id} ${seed} ${depth}`).sort(),
  ];

  it("is refused with a cause, or means the same when it is written again", () => {
    let accepted = 0;
    forAll(fc.oneof(fc.uint8Array(), edited(released("baseline-1.txt"), pieces)), (content) => {
      const baseline = attempt(readBaseline, content);
      if (!baseline) return;
      accepted++;
      expect(meaning(attempt(readBaseline, writeBaseline(baseline)))).to.deep.equal(
        meaning(baseline),
      );
    });
    expect(accepted).to.be.above(40);
  });
});

describe("any file, read as a report", () => {
  const report = JSON.parse(released("report-1.json"));
  report.differences = [{ algorithm: "partial_sort", needs: ["non-empty"], differs: { a: "b" } }];
  report.baseline = { file: "b", stale: [{ id: "a", line: 1, reason: "c" }] };
  report.shard = "1/2";
  Object.assign(report.results[0], { gap: "declared", unlock: "huge: true", unjudged: 2 });

  const pathsIn = (value) =>
    typeof value === "object"
      ? Object.keys(value).flatMap((key) => [
          [key],
          ...pathsIn(value[key]).map((rest) => [key, ...rest]),
        ])
      : [];
  const odd = fc.constantFrom(
    undefined,
    0,
    1e308,
    "",
    "__proto__",
    "constructor",
    "0/0",
    "<u>",
    [],
    {},
  );
  const changed = fc
    .tuple(fc.constantFrom(...pathsIn(report)), fc.oneof(odd, odd, fc.jsonValue({ maxDepth: 1 })))
    .map(([path, value]) => {
      const copy = structuredClone(report);
      path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
      return JSON.stringify(copy);
    });

  it("is refused with a cause, or makes a site", () => {
    const spoilt = edited(JSON.stringify(report), fc.constantFrom('"', "{", "]", ",", "null"));
    let accepted = 0;
    const others = fc.oneof(fc.uint8Array(), fc.json(), spoilt);
    forAll(
      fc.oneof({ arbitrary: changed, weight: 4 }, { arbitrary: others, weight: 1 }),
      (content) => {
        const loaded = attempt(loadReport, content);
        if (!loaded) return;
        accepted++;
        const [implementation] = implementationsOf([loaded], []);
        const sections = ALGORITHMS.map((each) => resultsSections([implementation], each).markup);
        const site = [indexPage([], [implementation]), badge(implementation), ...sections].join("");
        expect(site).to.not.match(/<u>|NaN|undefined/);
      },
    );
    expect(accepted).to.be.above(40);
  });
});
