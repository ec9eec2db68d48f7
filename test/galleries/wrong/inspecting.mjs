import { ascending, commonPrefix, lengthOf, orEnd, same } from "../arrays.mjs";
import { spoilt, unless, wrong } from "./spoil.mjs";

const mismatches = (a, b, equals = same) => a.filter((x, at) => !equals(x, b[at])).length;
const best = (items, beats) =>
  items.reduce((found, x, at) => (at > 0 && beats(x, items[found]) ? at : found), 0);

const extremes = Object.entries({
  min_element: (less) => less,
  max_element: (less) => (x, y) => less(y, x),
}).flatMap(([name, beats]) => [
  wrong(`${name}.result`, "overlooks the last element", ({ range, less = ascending }) =>
    best(range.items.slice(0, -1), beats(less)),
  ),
  wrong(`${name}.ties`, "takes the last of several", ({ range, less = ascending }) =>
    best(range.items, (x, y) => !beats(less)(y, x)),
  ),
  unless(`${name}.empty`, "returns -1", ({ range }) => (lengthOf(range) === 0 ? -1 : undefined)),
]);

export default [
  wrong(
    "equal.result",
    "compares the elements joined into text",
    ({ a, b }) => a.items.join() === b.items.join(),
    { forms: ["default"] },
  ),
  unless("equal.result", "takes a range to equal itself", ({ a, b }) =>
    a === b ? true : undefined,
  ),
  spoilt("equal.result", "lets == overrule the predicate", (args, right) =>
    right({ ...args, equals: (x, y) => x === y || (args.equals?.(x, y) ?? false) }),
  ),
  wrong(
    "equal.result",
    "stops at a falsy element",
    ({ a, b }) => {
      for (let at = 0; at < lengthOf(a) && a.items[at]; at++)
        if (a.items[at] !== b.items[at]) return false;
      return true;
    },
    { forms: ["default"], lengths: "equal" },
  ),
  wrong(
    "equal.length",
    "ignores what the second range has beyond the first",
    ({ a, b, equals }) => commonPrefix(a.items, b.items, equals) === lengthOf(a),
  ),
  unless("equal.empty", "wants at least one match", ({ a }) =>
    lengthOf(a) === 0 ? false : undefined,
  ),
  wrong(
    "equal.early_exit",
    "counts every mismatch",
    ({ a, b, equals }) => lengthOf(a) === lengthOf(b) && mismatches(a.items, b.items, equals) === 0,
  ),
  unless("equal_prefix.result", "compares the lengths too", ({ a, b }) =>
    lengthOf(a) === lengthOf(b) ? undefined : false,
  ),
  wrong(
    "equal_prefix.early_exit",
    "counts every mismatch",
    ({ a, b, equals }) => mismatches(a.items, b.items, equals) === 0,
  ),

  wrong(
    "is_palindrome.result",
    "checks the outermost pair alone",
    ({ range: { items }, equals = same }) => items.length < 2 || equals(items[0], items.at(-1)),
  ),
  wrong(
    "is_palindrome.trivial",
    "compares the centre with itself",
    ({ range: { items }, equals = same }) =>
      items.slice(0, Math.ceil(items.length / 2)).every((x, at) => equals(x, items.at(-1 - at))),
  ),
  wrong(
    "is_palindrome.early_exit",
    "counts every mismatch",
    ({ range: { items }, equals }) =>
      mismatches(items.slice(0, items.length >> 1), items.toReversed(), equals) === 0,
  ),

  wrong(
    "is_permutation.result",
    "compares sets",
    ({ a, b, equals = same }) =>
      lengthOf(a) === lengthOf(b) && a.items.every((x) => b.items.some((y) => equals(x, y))),
  ),
  unless("is_permutation.length", "accepts a longer second range", ({ a, b }) =>
    lengthOf(a) < lengthOf(b) ? true : undefined,
  ),
  spoilt(
    "is_permutation.length_shortcut",
    "skips the common prefix first",
    (args, right) => (commonPrefix(args.a.items, args.b.items, args.equals), right(args)),
  ),

  wrong("is_sorted_until.result", "takes a tie for a descent", ({ range, less = ascending }) =>
    orEnd(
      range.items.findIndex((x, at) => at > 0 && !less(range.items[at - 1], x)),
      range,
    ),
  ),
  wrong("is_heap_until.result", "counts parents from 1", ({ range, less = ascending }) =>
    orEnd(
      range.items.findIndex((x, at) => at > 0 && less(range.items[at >> 1], x)),
      range,
    ),
  ),
  ...extremes,
  wrong(
    "max_element.result",
    "starts from 0 as the largest so far",
    ({ range: { items } }) => {
      let [found, largest] = [0, 0];
      items.forEach((x, at) => x > largest && ([found, largest] = [at, x]));
      return found;
    },
    { forms: ["default"], strings: false },
  ),
  wrong(
    "min_element.completes",
    "spreads the range into arguments",
    ({ range }) => orEnd(range.items.indexOf(Math.min(...range)), range),
    { forms: ["default"], strings: false },
  ),
  spoilt("minmax_element.result", "returns the largest first", (args, right) =>
    right(args).toReversed(),
  ),
  wrong("minmax_element.ties", "takes the first largest", ({ range, less = ascending }) => [
    best(range.items, less),
    best(range.items, (x, y) => less(y, x)),
  ]),
  unless("minmax_element.empty", "returns -1 twice", ({ range }) =>
    lengthOf(range) === 0 ? [-1, -1] : undefined,
  ),
];
