import type { RandomAccessCursor } from "../cursor";
import { ascending, type Less } from "../relations";

/** The end of the longest prefix in which no element is greater than its parent. */
export function isHeapUntil<T>(
  first: RandomAccessCursor<T>,
  last: RandomAccessCursor<T>,
  less: Less<T> = ascending,
): RandomAccessCursor<T> {
  const length = first.distanceTo(last);
  for (let index = 1; index < length; index++) {
    const parent = first.advance(Math.floor((index - 1) / 2));
    const child = first.advance(index);
    if (less(parent.get(), child.get())) return child;
  }
  return last;
}
