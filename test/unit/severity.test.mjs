import { describe, it } from "node:test";
import { expect } from "chai";
import { assemble, layoutOf } from "../../dist/harness/generate/assemble.js";
import { severityOf } from "../../dist/spec/clause.js";
import { Trend } from "../../dist/spec/clauses/trend.js";
import { algorithmNamed, findClause } from "../../dist/spec/index.js";

function callOf(id, length) {
  const algorithm = algorithmNamed(id.split(".")[0]);
  const layout = layoutOf([Array.from({ length }, (_, at) => at)]);
  return assemble(algorithm, layout, { value: 1 }, { categories: ["random-access"] });
}

function severityFor(id, length, comparisons) {
  const verdict = findClause(id).check(callOf(id, length), { counts: { comparisons } });
  return verdict.status === "broken" ? severityOf(findClause(id), verdict) : verdict.status;
}

function hasWrongOrder(id, countFor, lengths = [9, 30, 100, 260, 1025]) {
  const trend = new Trend(algorithmNamed(id.split(".")[0]), findClause(id).cost);
  for (const n of lengths) trend.add(callOf(id, n), { counts: { comparisons: countFor(n) } });
  return trend.hasWrongOrder;
}

describe("a broken bound", () => {
  it("is strict for a count that is a few times too high, and slow for a gross one", () => {
    expect(severityFor("min_element.comparisons", 1000, 1000)).to.equal("strict");
    expect(severityFor("min_element.comparisons", 1000, 4000)).to.equal("strict");
    expect(severityFor("min_element.comparisons", 1000, 499_500)).to.equal("slow");
    expect(severityFor("lower_bound.comparisons", 1000, 40)).to.equal("strict");
    expect(severityFor("lower_bound.comparisons", 1000, 1000)).to.equal("slow");
  });

  it("is slow where the source gives only an order", () => {
    expect(severityFor("sort.comparisons", 1000, 200_000)).to.equal("slow");
  });

  it("has the wrong order if its share rises with the length", () => {
    expect(hasWrongOrder("min_element.comparisons", (n) => n * (Math.log2(n) - 1))).to.equal(true);
    expect(hasWrongOrder("lower_bound.comparisons", (n) => Math.log2(n) ** 2)).to.equal(true);
  });

  it("has the right order if only the factor is too great, also from some length on", () => {
    expect(hasWrongOrder("min_element.comparisons", (n) => 9 * n)).to.equal(false);
    expect(hasWrongOrder("min_element.comparisons", (n) => (n > 64 ? 2 : 1) * n)).to.equal(false);
    expect(hasWrongOrder("lower_bound.comparisons", (n) => 5 * Math.log2(n))).to.equal(false);
  });

  it("is not given an order by short inputs alone", () => {
    expect(hasWrongOrder("min_element.comparisons", (n) => n * n, [9, 30, 100])).to.equal(false);
  });
});
