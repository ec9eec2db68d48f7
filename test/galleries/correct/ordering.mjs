import { ascending, comparator, fill, lengthOf, merged, reverse, split, swap } from "../arrays.mjs";

/** The values with the `nth` in its place, and none greater before it. */
function selected(values, nth, compare, pivotOf) {
  if (nth >= values.length) return values;
  const pivot = pivotOf(values, compare);
  const groups = [[], [], []];
  for (const value of values) groups[compare(value, pivot) + 1].push(value);
  const [below, tied, above] = groups;
  if (nth < below.length) return selected(below, nth, compare, pivotOf).concat(tied, above);
  const passed = below.length + tied.length;
  return below.concat(tied, nth < passed ? above : selected(above, nth - passed, compare, pivotOf));
}

/** The same, with a pass of its own for each of the three groups. */
function filtered(values, nth, compare) {
  if (nth >= values.length) return values;
  if (values.length <= 5) return values.sort(compare);
  const medians = [];
  for (let at = 0; at < values.length; at += 5) {
    const five = values.slice(at, at + 5).sort(compare);
    medians.push(five[five.length >> 1]);
  }
  const pivot = filtered(medians, medians.length >> 1, compare)[medians.length >> 1];
  const [below, tied, above] = [-1, 0, 1].map((sign) =>
    values.filter((value) => compare(value, pivot) === sign),
  );
  if (nth < below.length) return filtered(below, nth, compare).concat(tied, above);
  const passed = below.length + tied.length;
  return below.concat(tied, nth < passed ? above : filtered(above, nth - passed, compare));
}

function medianOfMedians(values, compare) {
  const medians = [];
  for (let at = 0; at < values.length; at += 5) {
    const five = values.slice(at, at + 5).sort(compare);
    medians.push(five[five.length >> 1]);
  }
  const centre = medians.length >> 1;
  return medians.length === 1
    ? medians[0]
    : selected(medians, centre, compare, medianOfMedians)[centre];
}

const scattered = (values) => values[((values.length * 7919 + 13) % 104729) % values.length];

const selectsThenSorts =
  (pivotOf) =>
  ({ range, middle, less }) => {
    const values = selected([...range], middle, comparator(less), pivotOf);
    fill(
      range,
      values.slice(0, middle).sort(comparator(less)).concat(values.slice(middle).reverse()),
    );
  };

function shellSort({ range: { items }, less = ascending }) {
  const values = [...items];
  for (const gap of [19930, 8858, 3937, 1750, 701, 301, 132, 57, 23, 10, 4, 1]) {
    for (let next = gap; next < values.length; next++) {
      const held = values[next];
      let at = next;
      for (; at >= gap && less(held, values[at - gap]); at -= gap) values[at] = values[at - gap];
      values[at] = held;
    }
  }
  fill({ items }, values);
}

export default {
  partition: {
    "reverses both groups": ({ range, test }) => {
      const [passing, failing] = split(range.items.toReversed(), test);
      fill(range, passing.concat(failing));
      return passing.length;
    },
  },
  stable_partition: {
    "tests from the back": ({ range, test }) => {
      const [passing, failing] = split(range.items.toReversed(), test);
      fill(range, failing.concat(passing).reverse());
      return range.first.advance(passing.length);
    },
    "works in place, by reversals": ({ range: { items }, test }) => {
      function partition(from, to) {
        if (to - from <= 1) return from < to && test(items[from]) ? to : from;
        const middle = (from + to) >> 1;
        const [left, right] = [partition(from, middle), partition(middle, to)];
        for (const stretch of [
          [left, middle],
          [middle, right],
          [left, right],
        ])
          reverse(items, ...stretch);
        return left + right - middle;
      }
      return partition(0, items.length);
    },
  },
  nth_element: {
    "takes the median of medians": ({ range, middle, less }) =>
      fill(range, selected([...range], middle, comparator(less), medianOfMedians)),
    "takes the median of medians, with three filters": ({ range, middle, less }) =>
      fill(range, filtered([...range], middle, comparator(less))),
    "is quadratic on sorted input": ({ range: { items }, middle, less = ascending }) => {
      for (let [low, high] = [0, items.length]; low <= middle && middle < high;) {
        const pivot = items[low];
        const gather = (from, belongs) => {
          for (let at = from; at < high; at++) if (belongs(items[at])) swap(items, at, from++);
          return from;
        };
        const tied = gather(low, (x) => less(x, pivot));
        const above = gather(tied, (x) => !less(pivot, x));
        [low, high] = middle < tied ? [low, tied] : [above, high];
      }
    },
  },
  partial_sort: {
    "selects, sorts, and reverses the tail": selectsThenSorts(scattered),
    "selects by the median of medians, and sorts": selectsThenSorts(medianOfMedians),
    "selects with three filters, and sorts": ({ range, middle, less }) => {
      const values = filtered([...range], middle, comparator(less));
      fill(range, values.slice(0, middle).sort(comparator(less)).concat(values.slice(middle)));
    },
  },
  sort: {
    "is a Shell sort": shellSort,
    "reverses the order of ties": ({ range, less }) =>
      fill(range, range.items.toReversed().sort(comparator(less))),
  },
  stable_sort: {
    "sorts keys, with positions to break ties": ({ range, less }) => {
      const keyed = range.items.map((x, at) => [less ? less.key(x) : x, at, x]).reverse();
      keyed.sort(([x, i], [y, j]) => (x < y ? -1 : y < x ? 1 : i - j));
      fill(
        range,
        keyed.map((entry) => entry[2]),
      );
    },
  },
  merge: {
    "works from the back": ({ a, b, target, less = ascending }) => {
      fill(
        target,
        merged(b.items.toReversed(), a.items.toReversed(), (y, x) => less(y, x)).reverse(),
      );
      return lengthOf(a) + lengthOf(b);
    },
  },
  inplace_merge: {
    "sorts it all again, stably": ({ range, less }) => range.items.sort(comparator(less)),
  },
};
