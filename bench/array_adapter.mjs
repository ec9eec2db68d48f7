/** The first eleven algorithms as plain array code, the way a typical library has them. */
const same = (x, y) => x === y;
const ascending = (x, y) => x < y;

function bisect(items, test) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

function findLast(items, test) {
  for (let at = items.length - 1; at >= 0; at--) if (test(items[at])) return at;
  return items.length;
}

function startsWith({ a: { items: a }, b: { items: b }, equals = same }) {
  for (let at = 0, end = a.length; at < end; at++) if (!equals(a[at], b[at])) return false;
  return true;
}

function partialSort({ range: { items }, middle, less = ascending }) {
  const [smallest, rest] = [[], []];
  for (let at = 0, end = items.length; at < end; at++) {
    const element = items[at];
    smallest.splice(
      bisect(smallest, (other) => !less(element, other)),
      0,
      element,
    );
    if (smallest.length > middle) rest.push(smallest.pop());
  }
  smallest.concat(rest).forEach((element, at) => (items[at] = element));
}

export default {
  name: "arrays",
  algorithms: {
    equal: (args) => args.a.items.length === args.b.items.length && startsWith(args),
    equal_prefix: startsWith,
    equal_range: ({ range: { items }, value, less = ascending }) => [
      bisect(items, (x) => less(x, value)),
      bisect(items, (x) => !less(value, x)),
    ],
    stable_partition: ({ range: { items }, test }) => {
      const [passing, failing] = [[], []];
      for (let at = 0, end = items.length; at < end; at++) {
        const element = items[at];
        (test(element) ? passing : failing).push(element);
      }
      passing.concat(failing).forEach((element, at) => (items[at] = element));
      return passing.length;
    },
    partial_sort: partialSort,
    copy_backward: ({ source: { items: from }, target: { items: to } }) => {
      let out = to.length;
      for (let at = from.length - 1; at >= 0; at--) to[--out] = from[at];
      return out;
    },
    is_palindrome: ({ range: { items }, equals = same }) => {
      for (let i = 0, j = items.length - 1; i < j; i++, j--)
        if (!equals(items[i], items[j])) return false;
      return true;
    },
    find_backward: ({ range, value }) => findLast(range.items, (x) => x === value),
    find_not_backward: ({ range, value }) => findLast(range.items, (x) => x !== value),
    find_if_backward: ({ range, test }) => findLast(range.items, test),
    find_if_not_backward: ({ range, test }) => findLast(range.items, (x) => !test(x)),
  },
};
