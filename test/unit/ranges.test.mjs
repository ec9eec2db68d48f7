import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { candidateOf } from "../support/judge.mjs";

const SEEDED = { seed: 1, numRuns: 300 };
const CATEGORIES = ["input", "forward", "bidirectional", "random-access"];
const values = fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 8 });
const placed = fc.record({ before: values, inside: values, after: values });

/** Hands one range to a function, and gives what was observed. */
function observe(
  { before = [], inside, after = [] },
  use,
  { category = "random-access", writable = true, ...more } = {},
) {
  const range = {
    name: "range",
    buffer: 0,
    start: before.length,
    end: before.length + inside.length,
    category,
    writable,
  };
  const call = {
    algorithm: "sort",
    buffers: [[...before, ...inside, ...after]],
    ranges: [range],
    ...more,
  };
  return candidateOf("sort", (args) => void use(args.range, args)).observeOne(0, call);
}

const kinds = ({ violations }) => violations.map(({ kind }) => kind);

describe("a range", () => {
  it("shows the same elements in every way", () => {
    fc.assert(
      fc.property(placed, (given) => {
        const views = [];
        const seen = observe(given, (range) => {
          const walked = [];
          for (let at = range.first; !at.equals(range.last); at = at.next()) walked.push(at.get());
          views.push(
            walked,
            [...range],
            range.items.slice(),
            range.buffer.slice(range.start, range.end),
            Object.values(range.items),
          );
          views.push(JSON.parse(JSON.stringify(range.items)), [].concat(range.items));
        });
        expect(views).to.deep.equal(Array(7).fill(given.inside));
        expect(seen.counts).to.include({ reads: 7 * given.inside.length, writes: 0 });
      }),
      SEEDED,
    );
  });

  it("changes under array methods as an array does, and nothing around it changes", () => {
    const index = fc.integer({ min: -9, max: 9 });
    const method = fc.oneof(
      fc.constant((items) => items.reverse()),
      fc.constant((items) => items.sort((x, y) => x - y)),
      fc.constant((items) => items.splice(0, items.length, ...items.toReversed())),
      fc.tuple(index, index).map(
        ([from, to]) =>
          (items) =>
            items.fill(7, from, to),
      ),
      fc.tuple(index, index).map(
        ([to, from]) =>
          (items) =>
            items.copyWithin(to, from),
      ),
    );
    fc.assert(
      fc.property(placed, fc.array(method, { maxLength: 4 }), (given, methods) => {
        const model = [...given.inside];
        methods.forEach((apply) => apply(model));
        const seen = observe(given, ({ items }) => methods.forEach((apply) => apply(items)));
        expect(seen).to.deep.include({
          violations: [],
          failure: undefined,
          after: [[...given.before, ...model, ...given.after]],
        });
      }),
      SEEDED,
    );
  });

  it("records each access outside it, even one that is caught", () => {
    const accesses = [
      (range, at) => range.items[at],
      (range, at) => (range.items[at] = 0),
      (range, at) => range.buffer[range.start + at],
      (range, at) => (range.buffer[range.start + at] = 0),
      (range, at) => range.first.advance(at).get(),
    ];
    fc.assert(
      fc.property(
        placed,
        fc.integer({ min: -3, max: 10 }),
        fc.constantFrom(...accesses),
        (given, at, access) => {
          const seen = observe(given, (range) => {
            try {
              access(range, at);
            } catch {
              // A candidate may do the same.
            }
          });
          expect(kinds(seen)).to.deep.equal(at >= 0 && at < given.inside.length ? [] : ["bounds"]);
        },
      ),
      SEEDED,
    );
  });

  it("has a fixed length and whole indexes", () => {
    const misuses = [
      (a) => a.push(1),
      (a) => a.pop(),
      (a) => (a.length = 0),
      (a) => a[0.5],
      (a) => a[NaN],
      (a) => a[undefined],
    ];
    for (const misuse of misuses)
      expect(kinds(observe({ inside: [1, 2] }, ({ items }) => misuse(items)))).to.deep.equal([
        "bounds",
      ]);
  });

  it("refuses writes to an input", () => {
    for (const write of [
      (r) => (r.items[0] = 1),
      (r) => (r.buffer[0] = 1),
      (r) => r.first.set(1),
      (r) => Object.defineProperty(r.items, 0, { value: 1 }),
    ]) {
      expect(kinds(observe({ inside: [1] }, write, { writable: false }))).to.deep.equal(["write"]);
    }
  });

  it("keeps elements opaque in the predicate form, and tells equal ones apart", () => {
    let text;
    const seen = observe(
      { inside: [4, 4] },
      ({ items }) => (text = JSON.stringify(items.reverse())),
      { predicate: "ascending" },
    );
    expect(text).to.equal("[{},{}]");
    expect(seen).to.deep.include({ after: [[4, 4]], origins: [[1, 0]] });
  });

  it("gives one order as a predicate, a comparator and a key", () => {
    const order = fc.constantFrom("ascending", "descending", "by parity", "by tens", "all tied");
    fc.assert(
      fc.property(
        fc.integer({ min: -30, max: 30 }),
        fc.integer({ min: -30, max: 30 }),
        order,
        (a, b, predicate) => {
          let answers;
          const ask = ({ items: [x, y] }, { less }) =>
            (answers = [
              less(x, y),
              less.compare(x, y) < 0,
              less.compare(y, x) > 0,
              less.key(x) < less.key(y),
            ]);
          expect(observe({ inside: [a, b] }, ask, { predicate }).counts).to.include({
            comparisons: 3,
            keys: 2,
          });
          expect(new Set(answers).size).to.equal(1);
        },
      ),
      SEEDED,
    );
  });

  it("stops a call at its budget", () => {
    const endless = ({ items }) => {
      for (;;) items[0] = items[1];
    };
    expect(observe({ inside: [1, 2] }, endless).failure.kind).to.equal("budget");
  });
});

describe("a cursor", () => {
  it("moves as an index does, and fails exactly when that leaves the range", () => {
    fc.assert(
      fc.property(
        placed,
        fc.array(fc.integer({ min: -2, max: 3 }), { maxLength: 6 }),
        (given, moves) => {
          const positions = [];
          const seen = observe(given, ({ first }) => {
            moves.reduce((at, by) => {
              const next = by === 1 ? at.next() : by === -1 ? at.prev() : at.advance(by);
              positions.push(first.distanceTo(next));
              return next;
            }, first);
          });
          const sums = moves.map((_, at) => moves.slice(0, at + 1).reduce((a, b) => a + b));
          const exit = sums.findIndex((sum) => sum < 0 || sum > given.inside.length);
          expect(positions).to.deep.equal(exit < 0 ? sums : sums.slice(0, exit));
          expect(kinds(seen)).to.deep.equal(exit < 0 ? [] : ["bounds"]);
          expect(seen.counts.steps).to.equal(positions.length);
        },
      ),
      SEEDED,
    );
  });

  it("offers what its category has, and no more", () => {
    const needing = {
      input: [(r) => r.first.next().get(), (r) => [...r]],
      forward: [(r) => [r.first.next(), r.first.get()], (r) => [[...r], [...r]]],
      bidirectional: [(r) => r.last.prev()],
      "random-access": [
        (r) => r.first.advance(1),
        (r) => r.first.distanceTo(r.last),
        (r) => r.items,
        (r) => r.buffer,
      ],
    };
    for (const [needed, uses] of Object.entries(needing)) {
      for (const category of CATEGORIES) {
        const expected =
          CATEGORIES.indexOf(category) < CATEGORIES.indexOf(needed) ? ["category"] : [];
        for (const use of uses)
          expect(
            kinds(observe({ inside: [1, 2] }, use, { category })),
            `${category}: ${use}`,
          ).to.deep.equal(expected);
      }
    }
  });

  it("is write-only and single-pass as an output", () => {
    const use = (act) =>
      observe({ inside: [1, 2] }, ({ first }) => act(first), { category: "output" });
    expect(use((at) => [at.set(8), at.next().set(9)])).to.deep.include({
      after: [[8, 9]],
      violations: [],
    });
    expect(kinds(use((at) => at.get()))).to.deep.equal(["category"]);
    expect(kinds(use((at) => [at.next(), at.set(8)]))).to.deep.equal(["category"]);
  });
});
