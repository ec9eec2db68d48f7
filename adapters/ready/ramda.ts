import type * as Ramda from "ramda";
import { defineAdapter } from "../api";
import { bound } from "./array_functions";
import { projectLibrary } from "./project_library";
import { COPY, DEFAULT_FORM, PREDICATE_FORM, withOptions } from "./translation";

const { library: R, version } = projectLibrary<typeof Ramda>("ramda");

/** These go by R.equals, for which 0 and -0 are different values. */
const byEquals = withOptions(
  { signedZeros: false },
  {
    ...bound({
      indexOf: (items, value) => R.indexOf(value, items),
      lastIndexOf: (items, value) => R.lastIndexOf(value, items),
      includes: (items, value) => R.includes(value, items),
      without: (items, value) => R.without([value], items),
    }),
    equal: { ...DEFAULT_FORM, needs: ["reflexive"], run: ({ a, b }) => R.equals(a.items, b.items) },
    starts_with: { ...DEFAULT_FORM, run: ({ a, b }) => R.startsWith(b.items, a.items) },
    ends_with: { ...DEFAULT_FORM, run: ({ a, b }) => R.endsWith(b.items, a.items) },
    unique_copy: {
      ...COPY,
      run: ({ source: { items }, equals }) =>
        equals ? R.dropRepeatsWith(equals, items) : R.dropRepeats(items),
    },
  },
);

export default defineAdapter({
  name: "ramda",
  version,
  algorithms: {
    ...byEquals,
    ...bound({
      findIndex: (items, test) => R.findIndex(test, items),
      findLastIndex: (items, test) => R.findLastIndex(test, items),
      every: (items, test) => R.all(test, items),
      some: (items, test) => R.any(test, items),
      forEach: (items, visit) => R.forEach(visit, items),
      reduce: (items, operation, init) => R.reduce(operation, init, items),
      map: (items, transform) => R.map(transform, items),
      filter: (items, test) => R.filter(test, items),
      reject: (items, test) => R.reject(test, items),
      takeWhile: (items, test) => R.takeWhile(test, items),
      toReversed: (items) => R.reverse(items),
    }),
    ...withOptions(
      { differs: { predicate_calls: "it promises no count, and is a filter and a reject" } },
      bound({ partition: (items, test) => R.partition(test, items) }),
    ),
    none_of: ({ range, test }) => R.none(test, range.items),
    count_if: ({ range, test }) => R.count(test, range.items),
    fold_right: ({ range, init, operation }) => R.reduceRight(operation, init, range.items),
    clamp: { ...DEFAULT_FORM, run: ({ range: [value, low, high] }) => R.clamp(low, high, value) },
    sort: {
      ...PREDICATE_FORM,
      ...COPY,
      run: ({ range, less }) => less && R.sort(less.compare, range.items),
    },
  },
});
