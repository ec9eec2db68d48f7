import type { BidirectionalCursor } from "../cursor";
import type { Test } from "../relations";

/** The last element that passes the test, or `last`. */
export function findIfBackward<T>(
  first: BidirectionalCursor<T>,
  last: BidirectionalCursor<T>,
  test: Test<T>,
): BidirectionalCursor<T> {
  let at = last;
  while (!at.equals(first)) {
    at = at.prev();
    if (test(at.get())) return at;
  }
  return last;
}
