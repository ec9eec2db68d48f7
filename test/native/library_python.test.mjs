import { describe, it } from "node:test";
import { expect } from "chai";
import {
  BRIEFLY,
  expectMatches,
  faultsOf,
  filesIn,
  linesOf,
  projectWith,
} from "../support/library.mjs";
import { execute, Project } from "../support/project.mjs";
import { needs, SYSTEM_PYTHON } from "../support/toolchains.mjs";

const ONE_RESULT = ["--only", "sort.sorted", ...BRIEFLY];

describe("run --library in Python", needs("python"), () => {
  it("binds correct functions by their conventions, and blames none", async () => {
    const project = projectWith("sound.py");
    const { code, report } = await project.run(["--library", "sound.py", ...BRIEFLY]);
    expectMatches(linesOf(report), {
      sort: /^sort \(items\) or \(items, key\), returns a new sequence; it needs a real array/,
      lower_bound: /^lower_bound \(array, value, low, end\)/,
      index_of: /^find .*an index, or an error/,
      take_while: /^copy_while \(test, items\)/,
      counting_sort: /whole numbers from 0 to/,
      "Lists.rotate": /^rotate \(items, k to the right\), in place/,
    });
    expect(report.library.unbound.map(({ name }) => name)).to.deep.equal(["Lists.reverse"]);
    expect(code).to.equal(0);
    expect(filesIn(project, ".")).to.deep.equal(["sound.py"]);
  });

  it("writes tests that fail until each fault is mended", needs("pytest"), async () => {
    const project = projectWith("faulty.py");
    const { code, failed } = await project.run([
      "--library",
      "faulty.py",
      "--format",
      "tests:tests",
      ...BRIEFLY,
    ]);
    expect(code).to.equal(1);
    expectMatches(faultsOf(failed), {
      binary_search: /completes/,
      bisect_left: /result/,
      stable_sort: /stable_sort.stable/,
      merge_sort: /permutation/,
      heap_sort: /completes/,
    });
    const pytest = (MENDED) =>
      execute(SYSTEM_PYTHON, ["-m", "pytest", "-q", "tests"], {
        cwd: project.directory,
        env: { MENDED },
      });
    expect((await pytest("0")).stdout).to.match(/^5 failed in/m);
    expect((await pytest("1")).stdout).to.match(/^5 passed in/m);

    // As on Windows.
    project.write("tests/conftest.py", "import signal\ndel signal.SIGALRM, signal.alarm\n");
    expect((await pytest("1")).stdout).to.match(/^5 passed in/m);
  });

  it("finds the modules of a package, by path and by name, and init writes what runs", async () => {
    const project = new Project({
      "src/pack/__init__.py": "",
      "src/pack/order.py": "def arranged(items):\n    return sorted(items)\n",
      "src/pack/sorting.py":
        "from .order import arranged\n\ndef sort(items):\n    return arranged(items)\n",
      "src/pack/broken.py": "import absent_module\n",
    });
    for (const [target, name] of [
      ["pack.sorting", "sort"],
      ["src/pack/sorting.py", "sort"],
    ]) {
      const { code, report, stderr } = await project.run(["--library", target, ...ONE_RESULT]);
      expect(code, stderr).to.equal(0);
      expect(linesOf(report)).to.have.all.keys(name);
    }
    const { stdout } = await project.seqspec(["init", "checks", "--library", "pack"]);
    expect(stdout).to.match(/sorting.sort +sort[^]*broken +it would not load: ModuleNotFoundError/);
    expect(
      (await project.run(["--adapter", "checks/seqspec_adapter.py", ...ONE_RESULT])).code,
    ).to.equal(0);
  });

  it("takes a file that has the name of a standard module", async () => {
    const project = new Project({ "bisect.py": "def heap_sort(items):\n    items.sort()\n" });
    const { report } = await project.run(["--library", "bisect.py", ...ONE_RESULT]);
    expect(linesOf(report)).to.have.all.keys("heap_sort");
  });

  it("says why a module would not load, and asks which language is meant", async () => {
    const project = new Project({ "asks.py": "\nname = input()\n", "both.py": "", "both.js": "" });
    const asks = await project.run(["--library", "asks.py"]);
    expect(asks.stderr).to.match(/asks.py would not load: EOFError.*asks.py:2/);
    const both = await project.run(["--library", "both"]);
    expect(both.stderr).to.include("Add --language js or --language python");
    expect([asks.code, both.code]).to.deep.equal([2, 2]);
  });
});
