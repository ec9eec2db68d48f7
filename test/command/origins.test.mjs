import { describe, it } from "node:test";
import { expect } from "chai";
import { cucumberIn } from "../support/cucumber.mjs";
import { Project } from "../support/project.mjs";

const BACKWARDS = `export default {
  name: "backwards",
  algorithms: { sort: ({ range, less }) => range.items.sort(less?.compare ?? ((x, y) => (x < y ? -1 : 1))).reverse() },
};`;

describe("a filter on one origin still fails a sort that sorts backwards", () => {
  const project = new Project({ "mine.mjs": BACKWARDS }).link();

  for (const tags of ["@iso", "@boost", "not @boost", "not @iso"]) {
    it(`under --tags "${tags}"`, async () => {
      const filter = ["--algorithm", "sort", "--tags", `(${tags}) and not @sweep`];
      const { code, report } = await project.run(["--adapter", "mine.mjs", ...filter]);
      const failed = report.results.filter(({ status }) => status === "failed");
      expect(failed.map(({ clause }) => clause)).to.include("sort.sorted");
      expect(code).to.equal(1);
    });
  }

  it("under plain cucumber-js", async () => {
    const { scenarios } = await cucumberIn(
      project,
      [
        "node_modules/seqspec/features/ordering/sort.feature",
        ...["--require", "node_modules/seqspec/dist/steps/dedicated.js"],
        ...["--tags", "@iso and not @sweep"],
      ],
      { adapter: "mine.mjs" },
    );
    expect(scenarios[0]).to.include({ ending: "failed", step: "the range is [1, 2, 3]" });
  });
});
