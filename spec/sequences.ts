import type { Value } from "./call";
import { sortKeyOf } from "./predicates";
import { narrowSpan, ranked } from "./ranking";

export type Less = (x: Value, y: Value) => boolean;

/** Up to this length, a table takes longer to make than it saves. */
const SHORT = 32;

export function tabulate<T>(length: number, at: (index: number) => T): T[] {
  const values = new Array<T>(length);
  for (let index = 0; index < length; index++) values[index] = at(index);
  return values;
}

/** Like `values.with`, which takes ten times as long on Node 20. */
export function replaced(values: readonly Value[], index: number, value: Value): Value[] {
  const copy = values.slice();
  copy[index] = value;
  return copy;
}

/** The first index in `(from, to)` whose element is less than the one before it, or else `to`. */
export function firstDescent(
  values: readonly Value[],
  less: Less,
  from = 0,
  to = values.length,
): number {
  for (let index = from + 1; index < to; index++) {
    if (less(values[index], values[index - 1])) return index;
  }
  return to;
}

export function isSorted(values: readonly Value[], less: Less): boolean {
  return firstDescent(values, less) === values.length;
}

/** The values, stably sorted. */
export function sorted(values: readonly Value[], less: Less): readonly Value[] {
  if (isSorted(values, less)) return values;
  const order = orderOfIndexes(values, less);
  const result = values.slice();
  for (let at = 0; at < result.length; at++) result[at] = values[order[at]];
  return result;
}

function orderOfIndexes(values: readonly Value[], less: Less): ArrayLike<number> {
  const sortKey = values.length > SHORT && typeof values[0] === "number" && sortKeyOf(less);
  if (sortKey) {
    const keys = new Float64Array(values.length);
    for (let at = 0; at < keys.length; at++) keys[at] = sortKey(values[at]) as number;
    return ranked(keys);
  }
  if (values.length > SHORT) return byComparing(values, less);
  const order = new Array<number>(values.length);
  for (let next = 0; next < values.length; next++) {
    let at = next;
    for (; at > 0 && less(values[next], values[order[at - 1]]); at--) order[at] = order[at - 1];
    order[at] = next;
  }
  return order;
}

/** Long ranges of strings have few distinct values, so only those are compared. */
function byComparing(values: readonly Value[], less: Less): Int32Array {
  const kinds = [...new Set(values)].sort((x, y) => (less(x, y) ? -1 : less(y, x) ? 1 : 0));
  const ranks = new Map<Value, number>();
  for (let at = 0, rank = 0; at < kinds.length; at++)
    ranks.set(kinds[at], at > 0 && less(kinds[at - 1], kinds[at]) ? ++rank : rank);
  const keys = new Float64Array(values.length);
  for (let at = 0; at < keys.length; at++) keys[at] = ranks.get(values[at]) as number;
  return ranked(keys);
}

/** The indexes of the values, in stably sorted order. */
export function sortedIndexes(values: readonly Value[], less: Less): number[] {
  const order = orderOfIndexes(values, less);
  return tabulate(order.length, (at) => order[at]);
}

export function indexesWhere(
  values: readonly Value[],
  keep: (value: Value, index: number) => boolean,
): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < values.length; index++) {
    if (keep(values[index], index)) indexes.push(index);
  }
  return indexes;
}

/** How many leading elements of `a` and `b` match. */
export function commonPrefix(a: readonly Value[], b: readonly Value[], equals: Less): number {
  const shorter = Math.min(a.length, b.length);
  let index = 0;
  while (index < shorter && equals(a[index], b[index])) index++;
  return index;
}

/** The base-2 logarithm, with 0 and 1 both giving 0. */
export function log2(n: number): number {
  return n < 2 ? 0 : Math.log2(n);
}

/** A map takes -0 for 0. */
const keyOf = (value: Value | null): unknown => (value === 0 && 1 / value < 0 ? undefined : value);

/** Whether two sequences of one length hold the same values, in any order. */
export function sameValues(before: readonly Value[], after: readonly (Value | null)[]): boolean {
  const span = before.length > SHORT && narrowSpan(before);
  if (span) {
    const [least, size] = span;
    const counts = new Int32Array(size);
    for (const value of before) counts[(value as number) - least]++;
    return after.every(
      (value) => Object.is((value as number) | 0, value) && counts[(value as number) - least]-- > 0,
    );
  }
  const spare = new Map<unknown, number>();
  for (const value of before) spare.set(keyOf(value), (spare.get(keyOf(value)) ?? 0) + 1);
  return after.every((value) => {
    const left = spare.get(keyOf(value)) ?? 0;
    spare.set(keyOf(value), left - 1);
    return left > 0;
  });
}
