import { ascending, comparator, fill, lengthOf, merged, reverse, split, swap } from "../arrays.mjs";
import { followedBy, spoilt, wrong } from "./spoil.mjs";

const sorted = ({ range, less }) => [...range].sort(comparator(less));
const takingTiesFromSecond = (a, b, less = ascending) => merged(a, b, (x, y) => !less(x, y));

function selectionSort({ range: { items }, middle = items.length, less = ascending }) {
  for (let front = 0; front < middle; front++) {
    let smallest = front;
    for (let at = front + 1; at < items.length; at++)
      if (less(items[at], items[smallest])) smallest = at;
    swap(items, front, smallest);
  }
}

/** Ties go to both sides, so that only the choice of pivot can make it slow. */
function quicksort(items, less, low, high, pivotOf) {
  while (high - low > 1) {
    const pivot = pivotOf(items[low], items[(low + high) >> 1], items[high - 1]);
    let [i, j] = [low, high - 1];
    while (i <= j) {
      while (less(items[i], pivot)) i++;
      while (less(pivot, items[j])) j--;
      if (i <= j) swap(items, i++, j--);
    }
    quicksort(items, less, low, j + 1, pivotOf);
    low = i;
  }
}

const duplicates = (algorithm) =>
  followedBy(
    `${algorithm}.permutation`,
    "copies where it should swap",
    ({ range: { items } }) => items.length > 1 && (items[items.length - 1] = items.at(-2)),
  );

const partitions = ["partition", "stable_partition"].flatMap((name) => [
  followedBy(`${name}.grouped`, "puts the failing elements first", ({ range }) =>
    range.items.reverse(),
  ),
  wrong(`${name}.position`, "returns the last that passes", ({ range, test }) => {
    const [passing, failing] = split(range, test);
    fill(range, passing.concat(failing));
    return Math.max(passing.length - 1, 0);
  }),
]);

export default [
  ...[
    "partition",
    "stable_partition",
    "nth_element",
    "partial_sort",
    "sort",
    "stable_sort",
    "inplace_merge",
  ].map(duplicates),
  ...partitions,
  wrong("stable_partition.stable", "swaps in one pass", ({ range: { items }, test }) =>
    items.reduce(
      (boundary, _, at) => (test(items[at]) ? (swap(items, boundary, at), boundary + 1) : boundary),
      0,
    ),
  ),
  wrong("stable_partition.stable", "is stable up to 64 elements only", ({ range, test }) => {
    const [passing, failing] = split(range, test);
    fill(range, passing.concat(lengthOf(range) > 64 ? failing.reverse() : failing));
    return passing.length;
  }),
  wrong(
    "stable_partition.swaps",
    "bubbles each element into place",
    ({ range: { items }, test }) => {
      let boundary = 0;
      for (let next = 0; next < items.length; next++) {
        if (!test(items[next])) continue;
        for (let at = next; at > boundary; at--) swap(items, at, at - 1);
        boundary++;
      }
      return boundary;
    },
  ),
  followedBy("stable_partition.work", "never ends on a long range", ({ range }) => {
    while (lengthOf(range) > 1500) range.first.get();
  }),
  spoilt("stable_partition.buffered_swaps", "never takes a buffer", (args, right) =>
    right({ ...args, lowMemory: true }),
  ),
  spoilt("stable_partition.range_return", "confuses next and found", (args, right) =>
    right({ ...args, returns: args.returns?.replace("next", "found") }),
  ),

  spoilt(
    "nth_element.nth",
    "splits the range but selects nothing",
    (args) =>
      fill(args.range, sorted(args)) &&
      reverse(args.range.items, args.middle, lengthOf(args.range)),
  ),
  wrong("nth_element.split", "only swaps the right element into place", (args) => {
    if (args.middle < lengthOf(args.range))
      swap(args.range.items, args.middle, args.range.items.indexOf(sorted(args)[args.middle]));
  }),
  wrong("nth_element.growth", "sorts everything", (args) => fill(args.range, sorted(args))),
  wrong("partial_sort.smallest", "sorts the prefix alone", ({ range, middle, less }) =>
    fill(range, range.items.slice(0, middle).sort(comparator(less))),
  ),
  followedBy(
    "partial_sort.sorted_prefix",
    "leaves the prefix in descending order",
    ({ range, middle }) => reverse(range.items, 0, middle),
  ),
  wrong("partial_sort.comparisons", "selects one element at a time", selectionSort),
  wrong("partial_sort.growth", "sorts everything", (args) => fill(args.range, sorted(args))),

  ...["sort", "stable_sort"].map((name) =>
    wrong(`${name}.sorted`, "sorts numbers as text", ({ range, less }) =>
      range.items.sort(less?.compare),
    ),
  ),
  wrong("sort.comparisons", "is a selection sort", selectionSort),
  wrong(
    "sort.comparisons",
    "is a median-of-three quicksort with no way out",
    ({ range: { items }, less = ascending }) =>
      quicksort(items, less, 0, items.length, (...three) => three.sort(comparator(less))[1]),
  ),
  wrong("stable_sort.stable", "is stable for short ranges only", (args) => {
    const { range, less = ascending } = args;
    if (lengthOf(range) <= 32) fill(range, sorted(args));
    else quicksort(range.items, less, 0, lengthOf(range), (_, centre) => centre);
  }),

  wrong(
    "merge.merged",
    "drops what is left of the second range",
    ({ a, b, target, less = ascending }) =>
      fill(
        target,
        merged(a.items, b.items, (x, y) => less(y, x)).slice(
          0,
          Math.max(lengthOf(a) + lengthOf(b) - 1, 0),
        ),
      ),
  ),
  wrong("merge.stable", "takes ties from the second range", ({ a, b, target, less }) =>
    fill(target, takingTiesFromSecond(a.items, b.items, less)),
  ),
  spoilt(
    "merge.position",
    "returns the end of the target",
    (args, right) => (right(args), args.target.last),
  ),
  followedBy("merge.rest_untouched", "clears the rest of the target", ({ a, b, target }) =>
    target.items.fill(0, lengthOf(a) + lengthOf(b)),
  ),
  wrong("inplace_merge.stable", "takes ties from the second stretch", ({ range, middle, less }) =>
    fill(
      range,
      takingTiesFromSecond(range.items.slice(0, middle), range.items.slice(middle), less),
    ),
  ),
  spoilt("inplace_merge.sorted", "ignores the order given", (args, right) =>
    right({ ...args, less: args.less && (() => false) }),
  ),
];
