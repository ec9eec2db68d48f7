import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";
import { lowerBound } from "./lower_bound";

/** Whether a sorted range has an element equivalent to the value. */
export function binarySearch<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  value: T,
  less: Less<T> = ascending,
): boolean {
  const lower = lowerBound(first, last, value, less);
  return !lower.equals(last) && !less(value, lower.get());
}
