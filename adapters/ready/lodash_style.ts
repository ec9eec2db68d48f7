import type { LoDashStatic } from "lodash";
import type { Adapter, Overload, Range, Run, Signatures } from "../api";
import { COPIED_BACK, copyInto, DEFAULT_FORM, orEnd, PREDICATE_FORM } from "./translation";

type Sought = Signatures<unknown>["lower_bound"][0];

/** The algorithms of lodash, and of the libraries that share its names. */
export function lodashStyle(_: LoDashStatic): Adapter["algorithms"] {
  const lower = ({ range, value, less }: Sought): number =>
    less ? _.sortedIndexBy(range.items, value, less.key) : _.sortedIndex(range.items, value);
  const upper = ({ range, value, less }: Sought): number =>
    less
      ? _.sortedLastIndexBy(range.items, value, less.key)
      : _.sortedLastIndex(range.items, value);

  const equal: Run<"equal"> = ({ a, b, equals }) => {
    if (!equals) return _.isEqual(a.items, b.items);
    // isEqualWith is asked about the two arrays first. They must be two, or it stops there.
    const others = a === b ? new Proxy(b.items, {}) : b.items;
    return _.isEqualWith(a.items, others, (x, y) => (x === a.items ? undefined : equals(x, y)));
  };
  const partition: Overload<"partition"> = {
    ...COPIED_BACK,
    run: ({ range, test }) => {
      const [passing, failing] = _.partition(range.items, test);
      copyInto(range, passing.concat(failing));
      return passing.length;
    },
  };
  const sortBy: Overload<"sort"> = {
    ...PREDICATE_FORM,
    ...COPIED_BACK,
    run: ({ range, less }) => copyInto(range, _.sortBy(range.items, [less?.key])),
  };
  const extreme = (find: LoDashStatic["minBy"]): Overload<"min_element"> => ({
    ...PREDICATE_FORM,
    // Its keys are documented to be numbers.
    strings: false,
    run: ({ range, less }) => positionOf(find(range.items, less?.key), range),
  });

  return {
    equal_range: (args) => [lower(args), upper(args)],
    lower_bound: lower,
    upper_bound: upper,
    binary_search: {
      ...DEFAULT_FORM,
      run: ({ range, value }) => _.sortedIndexOf(range.items, value) !== -1,
    },
    find_backward: ({ range, value }) => orEnd(_.lastIndexOf(range.items, value), range),
    find_if_backward: ({ range, test }) => orEnd(_.findLastIndex(range.items, test), range),
    find_if_not_backward: ({ range, test }) =>
      orEnd(_.findLastIndex(range.items, _.negate(test)), range),
    equal,
    min_element: extreme(_.minBy),
    max_element: extreme(_.maxBy),
    partition,
    stable_partition: partition,
    sort: sortBy,
    stable_sort: sortBy,
    // Not _.remove: it shortens its array, so it could only be given a copy, on which nothing is counted.
    remove_if: {
      ...COPIED_BACK,
      run: ({ range, test }) => copyInto(range, _.reject(range.items, test)),
    },
  };
}

function positionOf(element: unknown, range: Range<unknown>): number {
  return orEnd(range.items.indexOf(element), range);
}
