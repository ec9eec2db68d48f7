/** The functions that most libraries for arrays have, and the algorithm that each one is. */
import type { Overload, Test } from "../api";
import { COPY, DEFAULT_FORM, INDEX, type Entries } from "./translation";

type Items = unknown[];
type Operation = (x: number, y: number) => number;

/** Each takes the array first. Those that return an array return a new one. */
export interface ArrayFunctions {
  indexOf(items: Items, value: unknown): number;
  lastIndexOf(items: Items, value: unknown): number;
  includes(items: Items, value: unknown): boolean;
  findIndex(items: Items, test: Test<unknown>): number;
  findLastIndex(items: Items, test: Test<unknown>): number;
  every(items: Items, test: Test<unknown>): boolean;
  some(items: Items, test: Test<unknown>): boolean;
  forEach(items: Items, visit: (element: unknown) => void): unknown;
  reduce(items: number[], operation: Operation, init: number): unknown;
  /** The operation gets the total so far, then the element. */
  reduceRight(items: number[], operation: Operation, init: number): unknown;
  map(items: number[], transform: (x: number) => number): number[];
  filter(items: Items, test: Test<unknown>): Items;
  reject(items: Items, test: Test<unknown>): Items;
  without(items: Items, value: unknown): Items;
  takeWhile(items: Items, test: Test<unknown>): Items;
  toReversed(items: Items): Items;
  partition(items: Items, test: Test<unknown>): Items[];
  shuffle(items: Items): Items;
}

const BINDINGS: { [Name in keyof ArrayFunctions]: (f: ArrayFunctions[Name]) => Entries } = {
  indexOf: (f) => ({ find: { ...INDEX, run: ({ range, value }) => f(range.items, value) } }),
  lastIndexOf: (f) => ({
    find_backward: { ...INDEX, run: ({ range, value }) => f(range.items, value) },
  }),
  includes: (f) => ({ contains: ({ range, value }) => f(range.items, value) }),
  findIndex: (f) => ({ find_if: { ...INDEX, run: ({ range, test }) => f(range.items, test) } }),
  findLastIndex: (f) => ({
    find_if_backward: { ...INDEX, run: ({ range, test }) => f(range.items, test) },
  }),
  every: (f) => ({ all_of: ({ range, test }) => f(range.items, test) }),
  some: (f) => ({ any_of: ({ range, test }) => f(range.items, test) }),
  forEach: (f) => ({ for_each: ({ range, visit }) => f(range.items, visit) }),
  reduce: (f) => ({ fold_left: ({ range, init, operation }) => f(range.items, operation, init) }),
  reduceRight: (f) => ({
    fold_right: ({ range, init, operation }) =>
      f(range.items, (total, x) => operation(x, total), init),
  }),
  map: (f) => ({
    transform: { ...COPY, run: ({ source, transform }) => f(source.items, transform) },
  }),
  filter: (f) => ({ copy_if: { ...COPY, run: ({ source, test }) => f(source.items, test) } }),
  reject: (f) => ({
    remove_copy_if: { ...COPY, run: ({ source, test }) => f(source.items, test) },
  }),
  without: (f) => ({
    remove_copy: { ...COPY, run: ({ source, value }) => f(source.items, value) },
  }),
  takeWhile: (f) => ({ copy_while: { ...COPY, run: ({ source, test }) => f(source.items, test) } }),
  toReversed: (f) => ({ reverse_copy: { ...COPY, run: ({ source }) => f(source.items) } }),
  partition: (f) => {
    const split: Overload<"partition"> = {
      gives: "two lists",
      run: ({ range, test }) => f(range.items, test),
    };
    return { partition: split, stable_partition: split };
  },
  shuffle: (f) => ({
    shuffle: {
      ...DEFAULT_FORM,
      ...COPY,
      run: ({ range }) => f(range.items),
    },
  }),
};

/** Binds the functions that are given. */
export function bound(functions: Partial<ArrayFunctions>): Entries {
  const entries = Object.entries(functions).map(([name, f]) =>
    BINDINGS[name as keyof ArrayFunctions](f as never),
  );
  return Object.assign({}, ...entries);
}

/** Binds the functions of a library that have the usual names and arguments. */
export function boundByName(library: object, names: readonly (keyof ArrayFunctions)[]): Entries {
  const functions = library as ArrayFunctions;
  return bound(Object.fromEntries(names.map((name) => [name, functions[name]])));
}
