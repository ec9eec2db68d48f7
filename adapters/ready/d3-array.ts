import { defineAdapter, type Less, type Overload, type Range } from "../api";
import { bound, boundByName } from "./array_functions";
import { projectLibrary } from "./project_library";
import { COPY, DEFAULT_FORM, INDEX, PREDICATE_FORM } from "./translation";

type Compare = Less<unknown>["compare"];
type Key = Less<unknown>["key"];
type Bisect = (array: unknown[], value: unknown) => number;

/** The part of d3-array that is bound here. Its own types allow only primitive elements. */
interface D3 {
  ascending: Compare;
  bisector(compare: Compare): { left: Bisect; right: Bisect };
  minIndex(array: unknown[], key?: Key): number;
  maxIndex(array: unknown[], key?: Key): number;
  leastIndex(array: unknown[], compare?: Compare): number;
  greatestIndex(array: unknown[], compare?: Compare): number;
  quickselect(array: unknown[], k: number, left?: number, right?: number, compare?: Compare): void;
  min(array: unknown[]): unknown;
  max(array: unknown[]): unknown;
  least(array: unknown[], compare: Compare): unknown;
  greatest(array: unknown[], compare: Compare): unknown;
  extent(array: unknown[]): unknown[];
  cumsum(array: number[]): number[];
  reverse(array: unknown[]): unknown[];
  shuffler(random?: () => number): (array: unknown[], start: number, end: number) => unknown;
  sort(array: unknown[], compare?: Compare): unknown[];
}

const { library: d3, version } = projectLibrary<D3>("d3-array");

const SELF_COMPARISON = {
  differs: {
    comparisons: "it compares the first element with itself, to skip one that has no order",
  },
};

const bisect =
  (side: "left" | "right") =>
  ({
    range,
    value,
    less,
  }: {
    range: Range<unknown>;
    value: unknown;
    less?: Less<unknown>;
  }): number =>
    d3.bisector(less?.compare ?? d3.ascending)[side](range.items, value);

function extremes(
  byKey: "minIndex" | "maxIndex",
  byComparator: "leastIndex" | "greatestIndex",
): Overload<"min_element">[] {
  return [
    { label: byKey, ...INDEX, run: ({ range, less }) => d3[byKey](range.items, less?.key) },
    {
      label: byComparator,
      ...SELF_COMPARISON,
      ...INDEX,
      run: ({ range, less }) => d3[byComparator](range.items, less?.compare),
    },
  ];
}

export default defineAdapter({
  name: "d3-array",
  version,
  algorithms: {
    ...boundByName(d3, ["every", "some", "reduce", "map", "filter"]),
    ...bound({ toReversed: d3.reverse }),
    lower_bound: bisect("left"),
    upper_bound: bisect("right"),
    min_element: extremes("minIndex", "leastIndex"),
    max_element: extremes("maxIndex", "greatestIndex"),
    min: {
      ...SELF_COMPARISON,
      run: ({ range: { items }, less }) => (less ? d3.least(items, less.compare) : d3.min(items)),
    },
    max: {
      ...SELF_COMPARISON,
      run: ({ range: { items }, less }) =>
        less ? d3.greatest(items, less.compare) : d3.max(items),
    },
    minmax: {
      ...DEFAULT_FORM,
      differs: { ties: "extent gives two values, and does not say which of equal ones" },
      run: ({ range }) => d3.extent(range.items),
    },
    partial_sum: { ...DEFAULT_FORM, ...COPY, run: ({ source }) => d3.cumsum(source.items) },
    shuffle: {
      differs: {
        swaps: "it promises no count, and ends by swapping the first element with itself",
      },
      ...PREDICATE_FORM,
      run: ({ range: { buffer, start, end }, random }) => d3.shuffler(random)(buffer, start, end),
    },
    nth_element: ({ range: { buffer, start, end }, middle, less }) =>
      d3.quickselect(buffer, start + middle, start, end - 1, less?.compare),
    sort: { ...COPY, run: ({ range, less }) => d3.sort(range.items, less?.compare) },
  },
});
