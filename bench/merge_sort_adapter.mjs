/** A merge sort that takes ties from the wrong run, and so is unstable beyond 16 elements. */
const ascending = (x, y) => x < y;

function byInsertion(values, less) {
  for (let next = 1; next < values.length; next++) {
    const held = values[next];
    let at = next;
    for (; at > 0 && less(held, values[at - 1]); at--) values[at] = values[at - 1];
    values[at] = held;
  }
  return values;
}

function sorted(values, less) {
  if (values.length <= 16) return byInsertion(values, less);
  const middle = values.length >> 1;
  const left = sorted(values.slice(0, middle), less);
  const right = sorted(values.slice(middle), less);
  const merged = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length)
    merged.push(less(left[i], right[j]) ? left[i++] : right[j++]);
  return merged.concat(left.slice(i), right.slice(j));
}

export default {
  name: "merge sort",
  algorithms: {
    stable_sort({ range: { items }, less = ascending }) {
      sorted(items.slice(), less).forEach((element, at) => (items[at] = element));
    },
  },
};
