/** One member for each kind of fault that a shipped library has had. */
import {
  ascending,
  commonPrefix,
  fill,
  lengthOf,
  not,
  runStarts,
  same,
  split,
  swap,
} from "../arrays.mjs";
import { followedBy, spoilt, unless, wrong } from "./spoil.mjs";

export default [
  spoilt("equal.length_shortcut", "Boost.Range: one overload lacks the shortcut", (args, right) =>
    args.equals
      ? commonPrefix(args.a.items, args.b.items, args.equals) ===
        Math.max(lengthOf(args.a), lengthOf(args.b))
      : right(args),
  ),
  wrong(
    "upper_bound.work",
    "d3-array: the midpoint wraps at 32 bits",
    ({ range: { items }, value, less = ascending }) => {
      let [low, high] = [0, items.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (less(value, items[middle])) high = middle;
        else low = middle + 1;
      }
      return low;
    },
  ),
  followedBy(
    "stable_partition.predicate_calls",
    "libc++: without a buffer, an element is tested twice",
    ({ range, test, lowMemory }) => lowMemory && lengthOf(range) >= 4 && test(range.items[0]),
  ),
  wrong(
    "stable_partition.bounds",
    "swift-algorithms: the whole length is used for a sub-range",
    ({ range: { buffer, start }, test }) => {
      const [passing, failing] = split(buffer.slice(start), test);
      passing.concat(failing).forEach((x, at) => (buffer[start + at] = x));
      return passing.length;
    },
  ),
  followedBy(
    "partial_sort.smallest",
    "vector-algorithms: the chosen element leaves the prefix",
    ({ range, middle }) => middle === 1 && lengthOf(range) > 4 && swap(range.items, 0, 1),
  ),
  wrong(
    "copy_backward.bounds",
    "range-v3: reads forwards, and writes past the end",
    ({ source, target }) => fill(target, [...source], lengthOf(target)),
  ),
  wrong("copy_backward.copied", "tstl: drops the last element", ({ source, target }) => {
    const kept = source.items.slice(0, -1);
    return lengthOf(target) - fill(target, kept, lengthOf(target) - kept.length);
  }),
  unless(
    "stable_partition.grouped",
    "tstl: gives up if the first element fails",
    ({ range, test }) => (lengthOf(range) > 0 && !test(range.items[0]) ? range.last : undefined),
  ),
  unless("is_palindrome.c_string", "Boost.Algorithm: the terminator counts", ({ cString }) =>
    cString ? false : undefined,
  ),
  wrong("find_backward.last_match", "Ramda: skips position 0", ({ range: { items }, value }) => {
    for (let at = items.length - 1; at > 0; at--) if (items[at] === value) return at;
    return items.length;
  }),
  followedBy("find_backward.completes", "Ramda: never returns on an empty range", ({ range }) => {
    while (lengthOf(range) === 0) range.first.advance(0);
  }),
  wrong("find_if_backward.bounds", "mout: tests position -1", ({ range: { items }, test }) => {
    for (let at = items.length - 1; at >= -1; at--) if (test(items[at])) return at;
    return items.length;
  }),
  followedBy(
    "nth_element.split",
    "range-v3: wrong from length 8 on, and with ties only",
    ({ range: { items }, middle, less = ascending }) => {
      const hasTies =
        items.length >= 8 && middle === 4 && !less(items[0], items[2]) && !less(items[4], items[7]);
      if (hasTies) swap(items, 0, 7);
    },
  ),
  wrong("search.result", "MSVC STL: shifts too far on a periodic pattern", ({ a, b, equals }) => {
    for (let at = 0; at + lengthOf(b) <= lengthOf(a);) {
      const matched = commonPrefix(a.items.slice(at, at + lengthOf(b)), b.items, equals);
      if (matched === lengthOf(b)) return at;
      at += matched === 0 ? 1 : lengthOf(b);
    }
    return lengthOf(a);
  }),
  spoilt("is_permutation.result", "ETL: the predicate is ignored", (args, right) =>
    right({ ...args, equals: same }),
  ),
  unless("rotate.position", "ETL: returns the start when middle is the start", ({ middle }) =>
    middle === 0 ? 0 : undefined,
  ),
  wrong(
    "remove_if.kept",
    "ETL: moves an element onto itself, which destroys it",
    ({ range: { items }, test }) => {
      let out = 0;
      for (let at = 0; at < items.length; at++) {
        if (!not(test)(items[at])) continue;
        items[out++] = items[at];
        items[at] = undefined;
      }
      return out;
    },
  ),
  wrong("unique.position", "Boost.Range: one overload drops the predicate", ({ range }) =>
    fill(range, runStarts([...range])),
  ),
  followedBy(
    "inplace_merge.permutation",
    "MSVC STL: loses an element when one side has only one",
    ({ range: { items }, middle }) =>
      middle === 1 && items.length > 2 && (items[items.length - 1] = items[0]),
  ),
];
