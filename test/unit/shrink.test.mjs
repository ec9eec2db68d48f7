import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { shrink } from "../../dist/harness/judge/shrink.js";
import { assemble, layoutOf } from "../../dist/harness/generate/assemble.js";
import { elementsOf } from "../../dist/spec/call.js";
import { algorithmNamed } from "../../dist/spec/index.js";
import { refusal } from "../../dist/spec/validity.js";

const SEEDED = { seed: 1, numRuns: 60 };
const breach = { status: "broken", expected: "", actual: "" };
const numbers = (minLength) =>
  fc.array(fc.integer({ min: 0, max: 50 }), { minLength, maxLength: 60 });

/** Shrinks a call while `fails` holds of it. Every call tried must be a valid one. */
async function shrunk(name, ranges, scalars, fails) {
  const algorithm = algorithmNamed(name);
  const variant = { categories: algorithm.ranges.map(({ weakest }) => weakest), padded: true };
  const call = assemble(algorithm, layoutOf(ranges), scalars, variant);
  const judge = {
    faultOf: (tried, seen) => (fails(tried) ? { call: tried, seen, breach } : undefined),
  };
  const stream = async (calls, sink) =>
    calls.every(
      (tried) => expect(refusal(algorithm, tried)).to.equal(undefined) && sink(tried, {}),
    );
  return (
    await shrink(algorithm, { call, seen: {}, breach }, judge, {
      stream,
      obstacleTo: () => undefined,
    })
  ).call;
}

describe("the shrinker", () => {
  it("finds the one descent in a range, on the plainest values and iterators", async () => {
    const hasDescent = (values) => values.some((x, at) => x < values[at - 1]);
    await fc.assert(
      fc.asyncProperty(numbers(2).filter(hasDescent), async (values) => {
        const call = await shrunk("unique", [values], {}, (tried) => hasDescent(elementsOf(tried)));
        expect(call.buffers).to.deep.equal([[1, 0]]);
        expect(call.ranges[0].category).to.equal("random-access");
      }),
      SEEDED,
    );
  });

  it("spends few calls on a stack overflow that needs a long input", async () => {
    const algorithm = algorithmNamed("sort");
    const values = new Array(12_000).fill(1);
    const call = assemble(algorithm, layoutOf([values]), {}, { categories: ["random-access"] });
    const overflow = { failure: { kind: "threw", message: "it overflowed the stack" } };
    let longCalls = 0;
    const observed = (tried) => {
      if (elementsOf(tried).length > 2000) longCalls++;
      return elementsOf(tried).length > 5000 ? overflow : {};
    };
    const smallest = await shrink(
      algorithm,
      { call, seen: overflow, breach },
      { faultOf: (tried, seen) => seen.failure && { call: tried, seen, breach } },
      {
        stream: async (calls, sink) => calls.every((tried) => sink(tried, observed(tried))),
        obstacleTo: () => undefined,
      },
    );
    expect(elementsOf(smallest.call).length).to.be.within(5001, 6000);
    expect(longCalls).to.be.below(30);
  });

  it("finds the exact length at which a fault sets in", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 700 }),
        fc.integer({ min: 0, max: 900 }),
        async (threshold, more) => {
          const values = Array.from({ length: threshold + more }, (_, at) => at);
          const call = await shrunk(
            "sort",
            [values],
            {},
            (tried) => elementsOf(tried).length >= threshold,
          );
          expect(call.buffers).to.deep.equal([Array(threshold).fill(0)]);
        },
      ),
      { ...SEEDED, numRuns: 15 },
    );
  });

  it("keeps to the preconditions", async () => {
    const sorted = numbers(2).map((values) => values.sort((x, y) => x - y));
    await fc.assert(
      fc.asyncProperty(sorted, sorted, async (a, b) => {
        const isWide = (tried) => tried.middle >= 2 && elementsOf(tried).length - tried.middle >= 2;
        const call = await shrunk("inplace_merge", [[...a, ...b]], { middle: a.length }, isWide);
        expect(call).to.deep.include({ buffers: [[0, 0, 0, 0]], middle: 2 });
      }),
      SEEDED,
    );
  });

  it("shrinks two ranges in step", async () => {
    await fc.assert(
      fc.asyncProperty(numbers(1), fc.nat(), async (a, place) => {
        const differ = (tried) =>
          elementsOf(tried, 0).length === elementsOf(tried, 1).length &&
          String(elementsOf(tried, 0)) !== String(elementsOf(tried, 1));
        const call = await shrunk("equal", [a, a.with(place % a.length, 99)], {}, differ);
        expect(call.buffers.flat()).to.have.members([0, 1]);
      }),
      SEEDED,
    );
  });

  it("keeps what the fault needs", async () => {
    const call = await shrunk(
      "unique",
      [[5, 2 ** 40, 7]],
      {},
      (tried) =>
        tried.ranges[0].start > 0 &&
        tried.ranges[0].category === "forward" &&
        elementsOf(tried).some((x) => x >= 2 ** 40),
    );
    expect(call.buffers).to.deep.equal([[0, 2 ** 40]]);
    expect(call.ranges[0]).to.include({ start: 1, category: "forward" });
  });
});
