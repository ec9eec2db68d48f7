import { ascending, bisect, comparator, lengthOf, not, orEnd, same } from "../arrays.mjs";

/** Bisects by powers of two, with no midpoint at all. */
function byBits(items, test) {
  let passed = 0;
  for (let step = 2 ** Math.floor(Math.log2(items.length)); step >= 1; step /= 2) {
    if (passed + step <= items.length && test(items[passed + step - 1])) passed += step;
  }
  return passed;
}

const keyOf = (less) => less?.key ?? ((x) => x);
const inReversedCopy = (range, matches) => {
  const distance = [...range].reverse().findIndex(matches);
  return distance < 0 ? range.last : lengthOf(range) - 1 - distance;
};

export default {
  equal_range: {
    "narrows both ends together": ({ range: { items }, value, less = ascending }) => {
      let [low, high] = [0, items.length];
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (less(items[middle], value)) low = middle + 1;
        else if (less(value, items[middle])) high = middle;
        else
          return [
            bisect(items, (x) => less(x, value), low, middle),
            bisect(items, (x) => !less(value, x), middle + 1, high),
          ];
      }
      return [low, low];
    },
    "takes the value's key at every step, in the buffer": ({
      range: { buffer, start, end },
      value,
      less,
    }) => {
      const key = keyOf(less);
      return [(x) => key(x) < key(value), (x) => key(x) <= key(value)].map(
        (test) => bisect(buffer, test, start, end) - start,
      );
    },
  },
  lower_bound: {
    "bisects by powers of two": ({ range, value, less = ascending }) =>
      byBits(range.items, (x) => less(x, value)),
    "scans the last 32 elements": ({ range: { items }, value, less = ascending }) => {
      let [low, high] = [0, items.length];
      while (high - low > 32) {
        const middle = Math.floor((low + high) / 2);
        [low, high] = less(items[middle], value) ? [middle + 1, high] : [low, middle];
      }
      while (low < high && less(items[low], value)) low++;
      return low;
    },
  },
  upper_bound: {
    "uses the comparator the other way round": ({ range, value, less }) =>
      bisect(range.items, (x) => comparator(less)(value, x) >= 0),
  },
  binary_search: {
    "stops at the first hit": ({ range: { items }, value, less }) => {
      for (let low = 0, high = items.length; low < high;) {
        const middle = Math.floor((low + high) / 2);
        const sign = comparator(less)(items[middle], value);
        if (sign === 0) return true;
        [low, high] = sign < 0 ? [middle + 1, high] : [low, middle];
      }
      return false;
    },
  },
  find_backward: {
    "searches a reversed copy": ({ range, value }) => inReversedCopy(range, (x) => x === value),
  },
  find_not_backward: {
    "reads each element twice": ({ range, value }) =>
      orEnd(
        range.items.findLastIndex((x, at) => x !== value && range.items[at] !== value),
        range,
      ),
  },
  find_if_backward: {
    "searches a reversed copy": ({ range, test }) => inReversedCopy(range, test),
    "asks twice at the match": ({ range, test }) =>
      orEnd(
        range.items.findLastIndex((x) => test(x) && test(x)),
        range,
      ),
  },
  find_if_not_backward: {
    "negates the test": ({ range, test }) => orEnd(range.items.findLastIndex(not(test)), range),
  },
  search: {
    "compares the pattern from its back": ({
      a: { items: text },
      b: { items: pattern },
      equals = same,
    }) => {
      for (let at = 0; at + pattern.length <= text.length; at++) {
        if (pattern.findLastIndex((y, offset) => !equals(text[at + offset], y)) < 0) return at;
      }
      return text.length;
    },
  },
  search_n: {
    "skips ahead, and looks back": ({ range: { items }, count, value, equals = same }) => {
      for (let start = 0, known = 0; start + count <= items.length;) {
        let at = start + count - 1;
        while (at >= start + known && equals(items[at], value)) at--;
        if (at < start + known) return start;
        [start, known] = [at + 1, start + count - 1 - at];
      }
      return items.length;
    },
  },
  mismatch: {
    "reads all the pairs first": ({ a, b, equals = same }) => {
      const pairs = a.items.slice(0, lengthOf(b)).map((x, at) => [x, b.items[at]]);
      const found = pairs.findIndex(([x, y]) => !equals(x, y));
      const at = found < 0 ? pairs.length : found;
      return [a.first.advance(at), at];
    },
  },
};
