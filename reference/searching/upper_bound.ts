import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";
import { partitionPoint } from "./partition_point";

/** The first element of a sorted range that is greater than the value. */
export function upperBound<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  value: T,
  less: Less<T> = ascending,
): ForwardCursor<T> {
  return partitionPoint(first, last, (element) => !less(value, element));
}
