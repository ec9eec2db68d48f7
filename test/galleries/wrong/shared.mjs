/** Faults that can be added to any algorithm, for the clauses that many have. */
import { ALGORITHMS, findClause } from "../../../dist/spec/index.js";
import { lengthOf } from "../arrays.mjs";
import { firstRange, followedBy, spoilt, withPredicate } from "./spoil.mjs";

function repeatsComparisons(id) {
  // A bound with a wide constant is not broken by a doubling.
  const times = findClause(id).severity === "slow" || /search|bound|equal_range/.test(id) ? 100 : 2;
  const repeated = (predicate) => (x, y) => Array.from({ length: times }, () => predicate(x, y))[0];
  return spoilt(id, `makes each comparison ${times} times`, (args, right) =>
    right(withPredicate(args, repeated)),
  );
}

function rewrites(id) {
  return followedBy(id, "writes each element back, again and again", (args) => {
    const { items } = args.target ?? firstRange(args);
    for (let pass = 0; pass < items.length; pass++)
      items.forEach((element, at) => (items[at] = element));
  });
}

function rescans(id) {
  return followedBy(id, "walks the range again for each element", (args) => {
    const { items } = firstRange(args);
    const passes = items.length * (id.startsWith("is_permutation") ? 40 : 1);
    for (let pass = 0; pass < passes; pass++) items.forEach(() => {});
  });
}

function changesInput(id, algorithm) {
  if (algorithm.ranges[0].access === "read") {
    return followedBy(id, "writes to its input", (args) => firstRange(args).items.reverse());
  }
  // Instrumented ranges stop such a write, so this is what an adapter without them would report.
  const tamper = (call, seen) => ({
    ...seen,
    violations: undefined,
    after: seen.after.map((values) =>
      values.map((value, at) => (at === call.ranges[0].end ? 99 : value)),
    ),
  });
  return { ...followedBy(id, "writes just past the range, unwatched", () => {}), tamper };
}

function keepsState(id, { predicates }) {
  let isBusy = false;
  const seen = new Set();
  if (!predicates) {
    return spoilt(id, "skips the work for an input that it has met before", (args, right) => {
      const key = JSON.stringify([...firstRange(args)]);
      return seen.has(key) ? 0 : (seen.add(key), right(args));
    });
  }
  return spoilt(
    id,
    "keeps its work in one place, which a nested or abandoned call finds taken",
    (args, right) => {
      if (isBusy) throw new Error("the scratch space is in use");
      isBusy = true;
      const result = right(args);
      isBusy = false;
      return result;
    },
  );
}

const takingErrorsForFalse = (predicate) => (x, y) => {
  try {
    return predicate(x, y);
  } catch {
    return false;
  }
};

const FAULTS = {
  completes: (id) =>
    followedBy(id, "throws on a short range", (args) => {
      if (lengthOf(firstRange(args)) <= 3) throw new RangeError("short");
    }),
  bounds: (id) => followedBy(id, "reads at the end", (args) => firstRange(args).last.get()),
  unchanged: changesInput,
  iterators: (id) =>
    followedBy(id, "assumes random access", (args) => firstRange(args).last.advance(0), {
      cursors: true,
    }),
  exception: (id, { predicates }) =>
    spoilt(id, "takes an exception for false", (args, right) =>
      predicates
        ? right(withPredicate(args, takingErrorsForFalse))
        : takingErrorsForFalse(right)(args),
    ),
  stateless: keepsState,
  work: rescans,
  comparisons: (id, { predicates }) => (predicates ? repeatsComparisons(id) : rescans(id)),
  buffered_comparisons: repeatsComparisons,
  predicate_calls: repeatsComparisons,
  equal_ranges: repeatsComparisons,
  average_work: rescans,
  average_comparisons: repeatsComparisons,
  best_case: repeatsComparisons,
  range_return: (id) =>
    spoilt(id, "takes next for found", (args, right) =>
      right({ ...args, returns: args.returns?.replace("found", "next") }),
    ),
  returns_range: (id) =>
    spoilt(id, "returns an empty range", (args, right) => {
      const result = right(args);
      return args.returns ? [0, 0] : result;
    }),
  mixed_types: (id) =>
    followedBy(id, "checks that an element equals itself", (args) =>
      firstRange(args).items.forEach((x) => (args.equals ?? args.less)?.(x, x)),
    ),
  sentinel: (id) =>
    followedBy(id, "subtracts from the end", (args) =>
      firstRange(args).first.distanceTo(firstRange(args).last),
    ),
  projection: (id) =>
    followedBy(id, "projects each element again and again", (args) => {
      for (const element of firstRange(args).items)
        for (let turn = 0; turn < 200; turn++) args.project?.(element);
    }),
  robust: (id) =>
    spoilt(id, "holds an element in hand while it asks the order", (args, right) => {
      const { items } = args.range;
      if (items.length > 1 && args.less) {
        const held = items[1];
        items[1] = items[0];
        args.less(held, items[0]);
        items[1] = held;
      }
      return right(args);
    }),
  growth: (id) =>
    spoilt(id, "sorts a copy of the range first", (args, right) => {
      const { items } = firstRange(args);
      const length = id.startsWith("nth_element") ? items.length / 2 : items.length;
      if (args.less) items.slice(0, length).sort(args.less.compare);
      return right(args);
    }),
  halving: (id) =>
    spoilt(id, "asks twice at each step", (args, right) =>
      right(withPredicate(args, (less) => (x, y) => (less(x, y), less(x, y)))),
    ),
  swaps: rewrites,
  assignments: rewrites,
  argument_order: (id) =>
    spoilt(id, "swaps the predicate's arguments", (args, right) =>
      right(withPredicate(args, (equals) => (x, y) => equals(y, x))),
    ),
};

export default ALGORITHMS.flatMap((algorithm) =>
  algorithm.clauses.flatMap(({ id, name }) => FAULTS[name]?.(id, algorithm) ?? []),
);
