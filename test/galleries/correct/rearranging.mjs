import { fill, lengthOf, reverse, runStarts, same, split, swap } from "../arrays.mjs";

export default {
  copy_backward: {
    "reads everything first": ({ source, target }) => {
      const values = [...source];
      let at = lengthOf(target);
      while (values.length > 0) target.items[--at] = values.pop();
      return at;
    },
  },
  rotate: {
    "reverses three times": ({ range: { items }, middle }) => {
      for (const stretch of [
        [0, middle],
        [middle, items.length],
        [0, items.length],
      ])
        reverse(items, ...stretch);
      return items.length - middle;
    },
  },
  unique: {
    "leaves rubbish in the tail": ({ range, equals }) => {
      const end = fill(range, runStarts([...range], equals));
      range.items.fill(undefined, end);
      return end;
    },
  },
  unique_copy: {
    "compares the later element with the earlier": ({ source, target, equals = same }) =>
      fill(
        target,
        runStarts([...source], (x, y) => equals(y, x)),
      ),
  },
  remove_if: {
    "keeps the removed elements in the tail": ({ range, test }) => {
      const [removed, kept] = split(range, test);
      fill(range, kept.concat(removed));
      return kept.length;
    },
  },
  shift_left: {
    "uses copyWithin": ({ range: { items }, count }) => {
      items.copyWithin(0, count);
      return Math.max(items.length - count, 0);
    },
  },
  shift_right: {
    swaps: ({ range: { items }, count }) => {
      for (let at = items.length - 1; at >= count; at--) swap(items, at, at - count);
      return Math.min(count, items.length);
    },
  },
};
