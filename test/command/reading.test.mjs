import { describe, it } from "node:test";
import { expect } from "chai";
import { CLAUSES } from "../../dist/spec/index.js";
import { Project } from "../support/project.mjs";

describe("list, explain and init", () => {
  const project = new Project();

  it("list shows every clause", async () => {
    const { stdout } = await project.seqspec(["list"]);
    expect(stdout).to.include("partial_sort(range, middle, less?)");
    expect(stdout.match(/^ {2}\S+/gm).map((id) => id.trim())).to.deep.equal(
      CLAUSES.map(({ id }) => id),
    );
  });

  it("explain shows one clause with its source and examples", async () => {
    const { stdout } = await project.seqspec(["explain", "stable_partition.stable"]);
    expect(stdout)
      .to.include("Both groups keep their order")
      .and.include("https://www.boost.org/")
      .and.include("Then the range is [1, 3, 4, 2]");
    expect(stdout).to.not.include("stable_partition.grouped");
  });

  it("explain shows a whole algorithm", async () => {
    const { stdout } = await project.seqspec(["explain", "equal_prefix"]);
    expect(stdout)
      .to.include("Requires:")
      .and.include("equal_prefix.early_exit")
      .and.include("the call is refused");
  });

  for (const language of ["js", "ts"]) {
    it(`init writes a ${language} adapter that passes, and overwrites nothing`, async () => {
      const own = new Project().link();
      const { stdout } = await own.seqspec(["init", "--language", language]);
      expect((await own.shell(`${/npx .*/.exec(stdout)[0]} --depth quick`)).code).to.equal(0);
      expect(await own.seqspec(["init", "--language", language]))
        .to.include({ code: 2 })
        .and.to.have.property("stderr")
        .that.includes("exists already");
    });
  }
});
