import { advanced, distance, type ForwardCursor } from "../cursor";
import type { Test } from "../relations";

/** The first element that fails the test, in a range where all that pass come first. */
export function partitionPoint<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  test: Test<T>,
): ForwardCursor<T> {
  let low = first;
  let length = distance(first, last);
  while (length > 0) {
    // Not a bit shift, which would wrap beyond 32 bits.
    const half = Math.floor(length / 2);
    const middle = advanced(low, half);
    if (test(middle.get())) {
      low = middle.next();
      length -= half + 1;
    } else {
      length = half;
    }
  }
  return low;
}
