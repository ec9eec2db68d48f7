import { describe, it } from "node:test";
import { expect } from "chai";
import { quoteWord } from "../../dist/adapters/process/words.js";
import { Project, ROOT } from "../support/project.mjs";

/** A repository with the files of this checkout, so that packing it rebuilds nothing here. */
const source = new Project();
const copied =
  source.shell(`(cd ${quoteWord(ROOT)} && git ls-files -z -co --exclude-standard | tar --null --ignore-failed-read -cT -) | tar -x
  git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy`);

const SPECIFIERS = {
  "npm pack": async () => {
    await source.shell(
      `ln -s ${quoteWord(`${ROOT}/node_modules`)} node_modules && npm pack --silent`,
    );
    return quoteWord(source.path(`seqspec-${JSON.parse(source.read("package.json")).version}.tgz`));
  },
  "a git URL": async () => {
    const bare = new Project({}, "seqspec-repository-");
    await bare.shell(`git clone -q --bare ${quoteWord(source.directory)} .`);
    return `git+file://${bare.directory}`;
  },
};

describe("in an empty project, seqspec finds tstl's faults when installed from", () => {
  for (const [name, specifier] of Object.entries(SPECIFIERS)) {
    it(name, async () => {
      expect((await copied).code).to.equal(0);
      const project = new Project({ "package.json": "{}" });
      const installed = await project.shell(
        `npm install --no-audit --no-fund ${await specifier()} tstl@3.0.0`,
      );
      expect(installed.code, installed.stderr).to.equal(0);

      const { code, stdout } = await project.shell(
        "npx seqspec run --adapter tstl --algorithm copy_backward --algorithm equal_range --format html:r.html --format json:r.json",
      );
      expect(code).to.equal(1);
      expect(stdout)
        .to.include("✓ equal_range")
        .and.match(
          /input +the source \[1\], the target \[0\]\n +expected +\[1\] in target\n +actual +\[0\]/,
        );
      const rest = await project.shell(
        "npx seqspec init --language ts && npx seqspec run --adapter seqspec.adapter.ts && npx seqspec report r.json --out site",
      );
      expect(rest.code, rest.stderr).to.equal(0);
    });
  }
});
