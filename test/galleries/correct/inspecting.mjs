import { ascending, commonPrefix, lengthOf, same } from "../arrays.mjs";

const fromTheBack = ({ a, b, equals = same }) =>
  a.items.findLastIndex((x, at) => !equals(x, b.items[at])) < 0;

/** A knock-out: `winner(left, right)` takes two indexes. */
function tournament(indexes, winner) {
  if (indexes.length <= 1) return indexes[0] ?? 0;
  const half = indexes.length >> 1;
  return winner(
    tournament(indexes.slice(0, half), winner),
    tournament(indexes.slice(half), winner),
  );
}

export default {
  equal: {
    "compares from the back": (args) => lengthOf(args.a) === lengthOf(args.b) && fromTheBack(args),
    "copies both ranges first": ({ a, b, equals = same }) => {
      const [left, right] = [Array.from(a), b.items.slice()];
      return left.length === right.length && left.every((x, at) => equals(x, right[at]));
    },
  },
  equal_prefix: { "compares from the back": fromTheBack },
  is_palindrome: {
    "works outwards, the later element first": ({ range: { items }, equals = same }) => {
      for (let at = (items.length >> 1) - 1; at >= 0; at--)
        if (!equals(items.at(-1 - at), items[at])) return false;
      return true;
    },
  },
  is_permutation: {
    "crosses partners off a list": ({ a, b, equals = same }) => {
      if (lengthOf(a) !== lengthOf(b)) return false;
      const skipped = commonPrefix(a.items, b.items, equals);
      const unpaired = b.items.slice(skipped);
      return a.items.slice(skipped).every((x) => {
        const partner = unpaired.findIndex((y) => equals(y, x));
        return partner >= 0 && unpaired.splice(partner, 1).length === 1;
      });
    },
  },
  is_sorted_until: {
    "goes through all of it from the back": ({ range: { items }, less = ascending }) =>
      items.reduceRight(
        (found, x, at) => (at > 0 && less(x, items[at - 1]) ? at : found),
        items.length,
      ),
  },
  is_heap_until: {
    "goes parent by parent": ({ range: { items }, less = ascending }) => {
      for (let parent = 0; 2 * parent + 1 < items.length; parent++) {
        const misfit = [2 * parent + 1, 2 * parent + 2].find(
          (child) => child < items.length && less(items[parent], items[child]),
        );
        if (misfit) return misfit;
      }
      return items.length;
    },
  },
  min_element: {
    "holds a tournament": ({ range: { items }, less = ascending }) =>
      tournament([...items.keys()], (i, j) => (less(items[j], items[i]) ? j : i)),
  },
  max_element: {
    "scans from the back": ({ range: { items }, less = ascending }) => {
      let best = Math.max(items.length - 1, 0);
      for (let at = best - 1; at >= 0; at--) if (!less(items[at], items[best])) best = at;
      return best;
    },
  },
  minmax_element: {
    "holds a tournament of losers and one of winners": ({ range: { items }, less = ascending }) => {
      const pairs = [];
      for (let at = 0; at < items.length; at += 2) {
        const other = Math.min(at + 1, items.length - 1);
        pairs.push(other > at && less(items[other], items[at]) ? [other, at] : [at, other]);
      }
      return [
        tournament(
          pairs.map(([low]) => low),
          (i, j) => (less(items[j], items[i]) ? j : i),
        ),
        tournament(
          pairs.map(([, high]) => high),
          (i, j) => (less(items[j], items[i]) ? i : j),
        ),
      ];
    },
  },
};
