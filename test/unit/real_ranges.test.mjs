import { describe, it } from "node:test";
import { expect } from "chai";
import { realRangesOutline } from "../../dist/harness/report/formats/real_ranges.js";
import { ALGORITHMS } from "../../dist/spec/index.js";

describe("the summary of real ranges", () => {
  it("names the few overloads that differ, and counts the many that are alike", () => {
    const overloads = ALGORITHMS.map(({ name }) => ({
      algorithm: name,
      tried: name === "sort" ? ["Array"] : [],
    }));
    const realRanges = { kinds: ["Array", "Int8Array"], option: "realRanges: true", overloads };
    expect(realRangesOutline({ realRanges }).items).to.deep.equal([
      { title: "sort", facts: ["tried on: Array", "not tried on: Int8Array"] },
      {
        title: `the other ${ALGORITHMS.length - 1} overloads`,
        facts: ["tried on: none", "not tried on: Array, Int8Array"],
      },
    ]);
  });
});
