import { ascending, bisect, commonPrefix, lengthOf, not, orEnd, same } from "../arrays.mjs";
import { followedBy, spoilt, unless, wrong } from "./spoil.mjs";

const lower = ({ range, value, less = ascending }) => bisect(range.items, (x) => less(x, value));
const upper = ({ range, value, less = ascending }) => bisect(range.items, (x) => !less(value, x));

const insistsOnSorted = (algorithm) =>
  spoilt(
    `${algorithm}.partitioned`,
    "gives up on a range that is not fully sorted",
    (args, right) => {
      const { range, less = ascending } = args;
      const isUnsorted = range.items.some((x, at) => at > 0 && less(x, range.items[at - 1]));
      return isUnsorted
        ? ({ equal_range: [0, 0], binary_search: false }[algorithm] ?? 0)
        : right(args);
    },
  );

const MATCHES = {
  find_backward:
    ({ value }) =>
    (x) =>
      x === value,
  find_not_backward:
    ({ value }) =>
    (x) =>
      x !== value,
  find_if_backward: ({ test }) => test,
  find_if_not_backward: ({ test }) => not(test),
};

const backwardFinds = Object.entries(MATCHES).flatMap(([name, matcher]) => [
  wrong(`${name}.last_match`, "finds the first match", (args) =>
    orEnd(args.range.items.findIndex(matcher(args)), args.range),
  ),
  wrong(`${name}.not_found`, "returns -1", (args) => args.range.items.findLastIndex(matcher(args))),
  wrong(`${name}.from_back`, "scans from the front and remembers the last match", (args) =>
    args.range.items.reduce(
      (found, x, at) => (matcher(args)(x) ? at : found),
      lengthOf(args.range),
    ),
  ),
]);

export default [
  wrong("equal_range.result", "ends the run by == and not by the order", (args) => {
    let end = lower(args);
    while (end < lengthOf(args.range) && args.range.items[end] === args.value) end++;
    return [lower(args), end];
  }),
  wrong("equal_range.absent", "takes at least one element", (args) => [
    lower(args),
    Math.max(upper(args), lower(args) + 1),
  ]),
  wrong("equal_range.insertion_point", "gives the end for an absent value", (args) =>
    lower(args) === upper(args)
      ? [lengthOf(args.range), lengthOf(args.range)]
      : [lower(args), upper(args)],
  ),
  wrong("equal_range.comparisons", "walks along the run", (args) => {
    const { range, value, less = ascending } = args;
    const start = lower(args);
    let end = start;
    while (end < lengthOf(range) && !less(value, range.items[end])) end++;
    return [start, end];
  }),
  wrong("lower_bound.result", "is the upper bound", upper),
  wrong("upper_bound.result", "is the lower bound", lower),
  wrong(
    "binary_search.result",
    "confirms by ==",
    (args) => lower(args) < lengthOf(args.range) && args.range.items[lower(args)] === args.value,
  ),
  ...["equal_range", "lower_bound", "upper_bound", "binary_search"].map(insistsOnSorted),
  ...backwardFinds,
  followedBy(
    "find_if_backward.from_back",
    "goes on testing after the match",
    ({ range, test }) => range.items.length > 0 && test(range.items[0]),
  ),

  wrong("search.result", "misses an occurrence at the very end", ({ a, b, equals }) => {
    for (let at = 0; at + lengthOf(b) < lengthOf(a); at++) {
      if (commonPrefix(a.items.slice(at), b.items, equals) === lengthOf(b)) return at;
    }
    return lengthOf(a);
  }),
  unless("search.empty_pattern", "finds an empty pattern at the end", ({ a, b }) =>
    lengthOf(b) === 0 ? a.last : undefined,
  ),
  wrong(
    "search_n.result",
    "counts matches that are not consecutive",
    ({ range, count, value, equals = same }) => {
      const matches = range.items.flatMap((x, at) => (equals(x, value) ? at : []));
      return count === 0 ? 0 : matches.length >= count ? matches[0] : lengthOf(range);
    },
  ),
  unless("search_n.zero_count", "finds no run of length 0", ({ range, count }) =>
    count === 0 ? range.last : undefined,
  ),
  wrong("mismatch.result", "returns the places after the mismatch", ({ a, b, equals }) => {
    const at = Math.min(commonPrefix(a.items, b.items, equals) + 1, lengthOf(a), lengthOf(b));
    return [at, at];
  }),
  wrong("mismatch.no_mismatch", "returns both ends", ({ a, b, equals }) => {
    const at = commonPrefix(a.items, b.items, equals);
    return at < Math.min(lengthOf(a), lengthOf(b)) ? [at, at] : [a.last, b.last];
  }),
];
