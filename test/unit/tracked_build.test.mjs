import { rmSync, writeFileSync } from "node:fs";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "chai";
import { trackedBuild } from "../../dist/harness/languages/tracked_build.js";
import { Project } from "../support/project.mjs";

function tracking(inputsOf) {
  const project = new Project({ "a.h": "one", "found/b.h": "" });
  process.env.SEQSPEC_CACHE_DIR = project.path("cache");
  const isBuilt = async () => {
    let built = false;
    await trackedBuild("test", ["key"], async () => ((built = true), inputsOf(project)));
    return built;
  };
  return { project, isBuilt };
}

describe("a tracked build", () => {
  const usual = (project) => ({
    read: [project.path("a.h")],
    sought: [project.path("first/deep/a.h"), project.path("found/b.h")],
  });

  it("goes by the contents of what it read", async () => {
    const { project, isBuilt } = tracking(usual);
    expect([await isBuilt(), await isBuilt()]).to.eql([true, false]);
    project.write("a.h", "two");
    expect([await isBuilt(), await isBuilt()]).to.eql([true, false]);
    project.write("a.h", "one");
    expect(await isBuilt()).to.equal(false);
  });

  it("is made again when a file that it sought comes or goes", async () => {
    const { project, isBuilt } = tracking(usual);
    await isBuilt();
    project.write("first/deep/a.h", "");
    expect([await isBuilt(), await isBuilt()]).to.eql([true, false]);
    rmSync(project.path("found/b.h"));
    expect(await isBuilt()).to.equal(true);
  });

  it("is made every time if it cannot tell its inputs", async () => {
    const { isBuilt } = tracking(() => undefined);
    expect([await isBuilt(), await isBuilt()]).to.eql([true, true]);
  });

  it("is not kept if a file changed while it was being made", async () => {
    let edits = 1;
    const { isBuilt } = tracking(async (project) => {
      await pause(30);
      if (edits-- > 0) writeFileSync(project.path("a.h"), "edited");
      return usual(project);
    });
    expect([await isBuilt(), await isBuilt(), await isBuilt()]).to.eql([true, true, false]);
  });
});
