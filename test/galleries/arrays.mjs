/** What the array-based members of the galleries share. */
export const same = (x, y) => x === y;
export const ascending = (x, y) => x < y;
export const not = (test) => (x) => !test(x);
export const comparator = (less = ascending) =>
  less.compare ?? ((x, y) => (less(x, y) ? -1 : less(y, x) ? 1 : 0));
export const lengthOf = ({ start, end }) => end - start;
export const orEnd = (index, range) => (index < 0 ? lengthOf(range) : index);

export function fill({ items }, values, offset = 0) {
  values.forEach((value, index) => (items[offset + index] = value));
  return values.length;
}

export function swap(items, i, j) {
  const held = items[i];
  items[i] = items[j];
  items[j] = held;
}

export function reverse(items, from, to) {
  for (let i = from, j = to - 1; i < j; i++, j--) swap(items, i, j);
}

/** The first index that fails the test, in items where those that pass come first. */
export function bisect(items, test, low = 0, high = items.length) {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function commonPrefix(a, b, equals = same) {
  let index = 0;
  while (index < a.length && index < b.length && equals(a[index], b[index])) index++;
  return index;
}

export function split(values, test) {
  const groups = [[], []];
  for (const value of values) groups[test(value) ? 0 : 1].push(value);
  return groups;
}

export function merged(a, b, takesSecond) {
  const values = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    values.push(i === a.length || (j < b.length && takesSecond(a[i], b[j])) ? b[j++] : a[i++]);
  }
  return values;
}

export const runStarts = (values, equals = same) =>
  values.filter((value, at) => at === 0 || !equals(values[at - 1], value));
