import { defineAdapter, type Less, type Overload, type Test } from "../api";
import { bound, boundByName } from "./array_functions";
import { projectLibrary } from "./project_library";
import { clampOnNumbers, orderedSample } from "./selections";
import { COPY, DEFAULT_FORM, PREDICATE_FORM } from "./translation";

type Items = unknown[];
type Key = Less<unknown>["key"];
type Bisection = "sortedIndex" | "sortedLastIndex";

/** The part of Remeda that is bound here. Its own types follow the shape of each array. */
interface Remeda
  extends
    Record<Bisection, (items: Items, value: unknown) => number>,
    Record<`${Bisection}By`, (items: Items, value: unknown, key: Key) => number> {
  sortedIndexWith(items: Items, test: Test<unknown>): number;
  isIncludedIn(value: unknown, items: Items): boolean;
  isDeepEqual(a: Items, b: Items): boolean;
  firstBy(items: Items, rule: [Key | undefined, "asc" | "desc"]): unknown;
  clamp(value: number, limits: { min: number; max: number }): number;
  reverse(items: Items): Items;
  sort(items: Items, compare?: Less<unknown>["compare"]): Items;
  sortBy(items: Items, key?: Key): Items;
  sample(items: Items, count: number): Items;
}

const { library: R, version } = projectLibrary<Remeda>("remeda");

const bisect = (name: Bisection): Overload<"lower_bound"> => ({
  run: ({ range: { items }, value, less }) =>
    less ? R[`${name}By`](items, value, less.key) : R[name](items, value),
});

const first = (direction: "asc" | "desc"): Overload<"min"> => ({
  ...PREDICATE_FORM,
  run: ({ range, less }) => R.firstBy(range.items, [less?.key, direction]),
});

const SORTING = { ...PREDICATE_FORM, ...COPY };

export default defineAdapter({
  name: "remeda",
  version,
  algorithms: {
    ...boundByName(R, [
      "findIndex",
      "findLastIndex",
      "forEach",
      "reduce",
      "map",
      "filter",
      "takeWhile",
      "partition",
      "shuffle",
    ]),
    ...bound({ includes: (items, value) => R.isIncludedIn(value, items), toReversed: R.reverse }),
    lower_bound: bisect("sortedIndex"),
    upper_bound: bisect("sortedLastIndex"),
    partition_point: ({ range, test }) => R.sortedIndexWith(range.items, test),
    equal: {
      ...DEFAULT_FORM,
      needs: ["reflexive"],
      run: ({ a, b }) => R.isDeepEqual(a.items, b.items),
    },
    min: first("asc"),
    max: first("desc"),
    clamp: clampOnNumbers((value, min, max) => R.clamp(value, { min, max })),
    sort: {
      ...SORTING,
      run: ({ range, less }) => R.sort(range.items, less?.compare),
    },
    stable_sort: {
      ...SORTING,
      run: ({ range, less }) => R.sortBy(range.items, less?.key),
    },
    sample: orderedSample(R.sample),
  },
});
