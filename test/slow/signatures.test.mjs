import { describe, it } from "node:test";
import { expect } from "chai";
import { algorithmNamed } from "../../dist/spec/index.js";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

describe("the rarer kinds of argument and result", () => {
  const algorithms = ["erase_if", "minmax", "inner_product", "generate_n", "apply_permutation"];
  for (const [file, toolchain] of Object.entries({
    "signatures.py": "python",
    "Signatures.java": "java",
  })) {
    it(file, needs(toolchain), async () => {
      const { failed, report } = await new Project().run([
        ...["--adapter", `${ROOT}/test/fixtures/signatures/${file}`],
        ...algorithms.flatMap((name) => [
          "--features",
          `${ROOT}/features/${algorithmNamed(name).family}/${name}.feature`,
        ]),
      ]);
      expect(failed).to.deep.equal([]);
      const passed = report.results.filter(({ status }) => status === "passed");
      expect(passed.map(({ algorithm }) => algorithm)).to.include.members(algorithms);
    });
  }

  it("keeps values and products exact on Python's arrays of floats", needs("python"), async () => {
    const { failed, report } = await new Project().run([
      ...["--adapter", `${ROOT}/test/fixtures/signatures/signatures.py`],
      ...["--only", "count.result/real-ranges", "--only", "transform.output/real-ranges"],
    ]);
    expect(failed).to.deep.equal([]);
    const passed = report.results.filter(({ status }) => status === "passed").map(({ id }) => id);
    expect(passed).to.include.members([
      "count.result/real-ranges@array-f",
      "transform.output/real-ranges@array-d",
    ]);
  });
});
