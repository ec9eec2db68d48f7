import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { quoteWord } from "../../dist/support/process/words.js";
import { cucumberIn, HOST, HOST_ENDINGS } from "../support/cucumber.mjs";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

/** A repository with the files of this checkout, so that packing it rebuilds nothing here. */
const source = new Project();
const copied =
  source.shell(`(cd ${quoteWord(ROOT)} && git ls-files -z -co --exclude-standard | tar --null --ignore-failed-read -cT -) | tar -x
  git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy`);

/** With nothing installed, and cloned as Git does on Windows. */
const clone = new Project();
const packing = copied.then(() =>
  clone.shell(`git clone -q -c core.autocrlf=true ${quoteWord(source.directory)} . && npm pack`),
);
const packed = packing.then(({ stdout }) =>
  quoteWord(clone.path(stdout.trim().split("\n").at(-1))),
);

describe("npm pack in a fresh clone", () => {
  it("installs what the build needs, and none of the tools of the tests", async () => {
    const { code, stderr } = await packing;
    expect(code, stderr).to.equal(0);
    expect(stderr).to.include("seqspec: installing what the build needs");
    const tools = JSON.parse(clone.read("tools/dev/package.json")).devDependencies;
    const isInstalled = (name) => existsSync(clone.path(`node_modules/${name}`));
    expect(["typescript", ...Object.keys(tools)].filter(isInstalled)).to.deep.equal(["typescript"]);
  });

  it("ships the code that the tests ran on, and every file that it reads", async () => {
    const shipped = (await clone.shell(`tar -tzf ${await packed}`)).stdout
      .split("\n")
      .map((path) => path.replace("package/", ""));
    const tracked = (await clone.shell("git ls-files")).stdout.trim().split("\n");
    const needed = tracked.filter((path) =>
      /^(adapters|cmake|docs|features|harness|schemas)\/(?!.*\.ts$)/.test(path),
    );
    expect(needed.filter((path) => !shipped.includes(path))).to.deep.equal([]);
    expect(clone.read("adapters/starters/seqspec_adapter.go")).not.to.include("\r");

    const code = shipped.filter((path) => /^dist\/.*\.js$/.test(path));
    const tested = (path) =>
      readFileSync(join(ROOT, path), "utf8").replace(/\/\/# sourceMappingURL=.*$/, "");
    expect(code).to.include("dist/harness/index.js");
    expect(code.filter((path) => clone.read(path) !== tested(path))).to.deep.equal([]);
    const declarations = shipped.filter((path) => path.endsWith(".d.ts"));
    expect(declarations.filter((path) => /: any\b/.test(clone.read(path)))).to.deep.equal([]);
  });
});

/** A user's module, which compiles only if the declarations are whole and say something. */
const TYPED = `import { run } from "seqspec";
import { cursorsOf } from "seqspec/reference";
import "seqspec/steps";
// @ts-expect-error
void run({ depth: "bottomless" });
// @ts-expect-error
cursorsOf(1);`;

const SPECIFIERS = {
  "npm pack": () => packed,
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
        `npm install --no-audit --no-fund --foreground-scripts ${await specifier()} tstl@3.0.0`,
      );
      expect(installed.code, installed.stderr).to.equal(0);
      expect(readdirSync(project.path("node_modules/seqspec/dist/plans"))).to.have.members(
        readdirSync(join(ROOT, "dist/plans")),
      );
      if (name === "a git URL") {
        expect(installed.stderr.match(/^seqspec: .*/gm)).to.deep.equal([
          "seqspec: compiling",
          "seqspec: planning the features",
        ]);
        project.write("typed.ts", TYPED);
        const modules = quoteWord(join(ROOT, "node_modules"));
        const checked = await project.shell(
          `${modules}/.bin/tsc --noEmit --strict --module node20 --lib es2023 --typeRoots ${modules}/@types --types node typed.ts`,
        );
        expect(checked).to.include({ stdout: "", code: 0 });
      }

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

/** Each makes the stand-in for is_palindrome skip a pair. */
const FAULTS = {
  js: ["seqspec.adapter.mjs", "front < back", "front + 1 < back"],
  cpp: [
    "seqspec.adapter.cpp",
    "if (!equals(*first, *last)) return false;",
    "return equals(*first, *last);",
  ],
  python: ["seqspec_adapter.py", "len(items) // 2", "(len(items) - 1) // 2"],
  java: ["SeqspecAdapter.java", "items.size() / 2", "(items.size() - 1) / 2"],
  rust: ["seqspec_adapter.rs", "items.len() / 2", "items.len().saturating_sub(1) / 2"],
  go: ["seqspec_adapter.go", "i < j", "i+1 < j"],
};

describe("from a packed install, a fault in the starter goes from a red run to a green gate in", () => {
  const project = new Project({ "package.json": "{}" });
  before(async () => {
    const { code, stderr } = await project.shell(
      `npm install --no-audit --no-fund ${await packed}`,
    );
    expect(code, stderr).to.equal(0);
  });

  for (const [language, [file, right, wrong]] of Object.entries(FAULTS)) {
    it(language, language === "js" ? {} : needs(language), async () => {
      const adapter = `${language}/${file}`;
      await project.shell(`npx seqspec init --language ${language} ${language}`);
      expect(project.read(adapter)).to.include(right);
      project.write(adapter, project.read(adapter).replace(right, wrong));

      const run = `npx seqspec run --adapter ${adapter} --algorithm is_palindrome --depth quick --tags "not @tuned"`;
      const red = await project.shell(run);
      expect(red.code, red.stderr).to.equal(1);
      expect(red.stdout).to.match(/input .*\n +expected .*\n +actual /);

      const gate = `${run} --baseline ${language}/known.txt`;
      await project.shell(`${gate} --update-baseline`);
      expect(project.read(`${language}/known.txt`)).to.include("\nis_palindrome.");
      const green = await project.shell(gate);
      expect(green.code, green.stdout).to.equal(0);
    });
  }
});

/** npm puts seqspec's own Cucumber under seqspec, as neither of these versions will do for it. */
const HOSTS = {
  "12.0.0": { packages: "" },
  // It needs a later Node than seqspec does.
  13: { packages: "node@22", node: "node_modules/node/bin/node" },
};

describe("seqspec/steps, installed from npm pack beside a project's own Cucumber", () => {
  for (const [version, { packages, node }] of Object.entries(HOSTS)) {
    it(version, async () => {
      const project = new Project({
        ...HOST,
        "package.json": "{}",
        "steps.cjs": 'require("seqspec/steps");',
      });
      const installed = await project.shell(
        `npm install --no-audit --no-fund ${await packed} @cucumber/cucumber@${version} ${packages}`,
      );
      expect(installed.code, installed.stderr).to.equal(0);
      expect(
        existsSync(project.path("node_modules/seqspec/node_modules/@cucumber/cucumber")),
      ).to.equal(true);

      const endings = async (...args) => {
        const parameters = { adapter: "ecmascript", depth: "quick", site: "shop" };
        const host = { root: project.directory, node: node && project.path(node) };
        const { scenarios } = await cucumberIn(project, args, parameters, host);
        return scenarios.map(({ ending }) => ending);
      };
      expect(await endings()).to.deep.equal(HOST_ENDINGS);
      expect(await endings("--parallel", "2")).to.have.members(HOST_ENDINGS);
      const ours = await endings(
        "node_modules/seqspec/features",
        "--tags",
        "@clause:sort.sorted",
        "--require",
        "steps.cjs",
      );
      expect([...new Set(ours)]).to.deep.equal(["passed"]);
    });
  }
});
