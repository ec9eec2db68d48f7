import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { ALGORITHM_NAMES } from "../../dist/spec/index.js";
import { Project, ROOT } from "../support/project.mjs";

const project = new Project({
  "two.mjs": `export default {
    name: "two",
    algorithms: {
      reverse: { realRanges: ["Array", "Int8Array"], run: ({ range }) => range.items.reverse() },
      fill: ({ range, value }) => range.items.fill(value),
    },
  };`,
  "gone.txt": "seqspec-baseline 1\nshuffle.completes/nothing-to-work-on\n",
});
const OPTIONS = ["--adapter", "two.mjs", "--jobs", "1"];
const STATED = [...OPTIONS, "--tags", "not @sweep"];
const RELEASED = JSON.parse(readFileSync(`${ROOT}/test/fixtures/released/ids.json`, "utf8"));
const LACKING = ALGORITHM_NAMES.filter(
  (name) => name !== "reverse" && name !== "fill" && !RELEASED[`${name}.completes`],
);

describe("an adapter that offers a few algorithms", () => {
  it("gets one result for each newer one that it lacks, in one shard alone", async () => {
    const lacking = [];
    for (const shard of ["1/2", "2/2"]) {
      const { code, report } = await project.run([...STATED, "--shard", shard]);
      expect(code).to.equal(0);
      lacking.push(...report.results.filter(({ algorithm }) => LACKING.includes(algorithm)));
    }
    expect(lacking.map(({ algorithm }) => algorithm)).to.have.members(LACKING);
    expect([...new Set(lacking.map(({ status, gap }) => `${status}, ${gap}`))]).to.deep.equal([
      "unsupported, not-offered",
    ]);
  });

  it("still has a baseline's entry for one of the others found stale", async () => {
    const { code, report } = await project.run([...STATED, "--baseline", "gone.txt"]);
    expect(code).to.equal(1);
    expect(report.baseline.stale[0].reason).to.include("the adapter does not offer shuffle");
  });

  it("keeps every released id, and is summed up by family and by real range", async () => {
    const formats = ["--format", "json:all.json", "--verbose"];
    const { stdout } = await project.seqspec(["run", "--depth", "quick", ...OPTIONS, ...formats]);
    const ids = new Set(JSON.parse(project.read("all.json")).results.map(({ id }) => id));
    const released = Object.entries(RELEASED).flatMap(([clause, slugs]) =>
      slugs.map((slug) => `${clause}/${slug}`),
    );
    expect(released.filter((id) => !ids.has(id))).to.deep.equal([]);
    expect(stdout)
      .to.match(/^rearranging\n✓ reverse .*\nwriting\n✓ fill .*\n– unsupported: 133 algorithms \(/m)
      .and.match(/reverse\n +tried on: Array, Int8Array\n +not tried on: HoleyArray, Uint8Array,/)
      .and.match(/fill\n +tried on: none\n +not tried on: Array, /)
      .and.include("realRanges: true");
  });
});
