import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";
import { lowerBound } from "./lower_bound";
import { upperBound } from "./upper_bound";

/** The elements of a sorted range that are equivalent to the value. */
export function equalRange<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  value: T,
  less: Less<T> = ascending,
): [ForwardCursor<T>, ForwardCursor<T>] {
  const lower = lowerBound(first, last, value, less);
  return [lower, upperBound(lower, last, value, less)];
}
