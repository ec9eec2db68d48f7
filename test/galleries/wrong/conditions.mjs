/** Faults that show only under one condition of the call, and counts that are a little too high. */
import { lengthOf, orEnd } from "../arrays.mjs";
import { countsOften, followedBy, spoilt, withPredicate } from "./spoil.mjs";

const scanning = (args) => {
  const { range, value, less, project = (x) => x } = args;
  let at = range.first;
  while (!at.equals(range.last) && (less ? less(project(at.get()), value) : at.get() < value))
    at = at.next();
  return at;
};

const scansWith = (condition, applies) =>
  spoilt("lower_bound.comparisons", `scans when it has ${condition}`, (args, right) =>
    applies(args) ? scanning(args) : right(args),
  );

const asking = (times) => (predicate) => (x, y) =>
  Array.from({ length: times }, () => predicate(x, y))[0];

export default [
  scansWith("a projection", ({ project }) => project),
  scansWith("a sentinel", ({ sentinel }) => sentinel),
  spoilt("count_if.predicate_calls", "tests twice when it has a sentinel", (args, right) =>
    right(args.sentinel ? withPredicate(args, asking(2)) : args),
  ),
  spoilt("sort.sorted", "only returns its range in the range form", (args, right) =>
    args.returns ? [0, lengthOf(args.range)] : right(args),
  ),
  spoilt("for_each.projection", "visits backwards when it has a projection", (args, right) =>
    args.project
      ? args.range.items.toReversed().forEach((x) => args.visit(args.project(x)))
      : right(args),
  ),
  spoilt("clamp.projection", "projects its value for each comparison", (args, right) => {
    const { range, less, project } = args;
    if (!project) return right(args);
    const [value, low, high] = range;
    if (less(project(value), project(low))) return low;
    return less(project(high), project(value)) ? high : value;
  }),
  followedBy("lower_bound.projection", "projects every element once", ({ range, project }) =>
    range.items.forEach((element) => project?.(element)),
  ),
  spoilt("mismatch.early_exit", "compares all the pairs first", ({ a, b, equals }) => {
    const pairs = a.items.slice(0, lengthOf(b));
    const matches = pairs.map((x, at) => (equals ? equals(x, b.items[at]) : x === b.items[at]));
    const at = orEnd(matches.indexOf(false), { start: 0, end: pairs.length });
    return [at, at];
  }),
  ...["is_sorted", "is_sorted_until"].map((name) =>
    spoilt(`${name}.comparisons`, "makes four calls a pair", (args, right) =>
      right(withPredicate(args, asking(4))),
    ),
  ),
  ...["replace", "erase"].map(countsOften),
];
