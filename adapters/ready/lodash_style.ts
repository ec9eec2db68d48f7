import type { LoDashStatic } from "lodash";
import type { Overload, Signatures } from "../api";
import { boundByName } from "./array_functions";
import { extremeByKey, unorderedSample } from "./selections";
import { COPY, DEFAULT_FORM, INDEX, PREDICATE_FORM, type Entries } from "./translation";

type Sought = Signatures<unknown>["lower_bound"][0];

/** The algorithms of lodash, and of the libraries that share its names. */
export function lodashStyle(_: LoDashStatic, { extremesTakeStrings = true } = {}): Entries {
  const lower = ({ range, value, less }: Sought): number =>
    less ? _.sortedIndexBy(range.items, value, less.key) : _.sortedIndex(range.items, value);
  const upper = ({ range, value, less }: Sought): number =>
    less
      ? _.sortedLastIndexBy(range.items, value, less.key)
      : _.sortedLastIndex(range.items, value);

  const equal: Overload<"equal"> = {
    // An array equals itself without a look at its elements.
    needs: ["reflexive"],
    run: ({ a, b, equals }) =>
      equals
        ? // The customizer is asked about the two arrays first, and leaves them to the library.
          _.isEqualWith(a.items, b.items, (x, y) => (x === a.items ? undefined : equals(x, y)))
        : _.isEqual(a.items, b.items),
  };
  const sortBy: Overload<"sort"> = {
    ...PREDICATE_FORM,
    ...COPY,
    run: ({ range, less }) => _.sortBy(range.items, [less?.key]),
  };
  const extreme = (find: LoDashStatic["minBy"]): Overload<"min_element"> => ({
    ...PREDICATE_FORM,
    strings: extremesTakeStrings,
    gives: "element or nothing",
    run: ({ range, less }) => find(range.items, less?.key),
  });

  return {
    ...boundByName(_, [
      "indexOf",
      "lastIndexOf",
      "includes",
      "findIndex",
      "findLastIndex",
      "every",
      "some",
      "forEach",
      "reduce",
      "reduceRight",
      "map",
      "filter",
      "reject",
      "without",
      "takeWhile",
      "partition",
      "shuffle",
    ]),
    lower_bound: lower,
    upper_bound: upper,
    binary_search: {
      ...DEFAULT_FORM,
      ...INDEX,
      run: ({ range, value }) => _.sortedIndexOf(range.items, value),
    },
    equal,
    min_element: extreme(_.minBy),
    max_element: extreme(_.maxBy),
    min: { ...extremeByKey(_.minBy, _.min), strings: extremesTakeStrings },
    max: { ...extremeByKey(_.maxBy, _.max), strings: extremesTakeStrings },
    fill: ({ range: { buffer, start, end }, value }) => _.fill(buffer, value, start, end),
    reverse: ({ range }) => _.reverse(range.items),
    sample: unorderedSample(_.sampleSize),
    erase: { gives: "nothing", run: ({ range, value }) => _.pullAll(range.items, [value]) },
    erase_if: { gives: "removed elements", run: ({ range, test }) => _.remove(range.items, test) },
    sort: sortBy,
    stable_sort: sortBy,
    // It shortens its array, so here it is given a copy. Its cost shows in erase_if.
    remove_if: {
      ...COPY,
      unobserved: ["reads"],
      run: ({ range, test }) => {
        const items = [...range.items];
        _.remove(items, test);
        return items;
      },
    },
  };
}
