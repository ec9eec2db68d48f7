import type { BidirectionalCursor } from "../cursor";

/** Copies the range, last element first, to end at `targetLast`. Returns the copy's start. */
export function copyBackward<T>(
  first: BidirectionalCursor<T>,
  last: BidirectionalCursor<T>,
  targetLast: BidirectionalCursor<T>,
): BidirectionalCursor<T> {
  let from = last;
  let to = targetLast;
  while (!from.equals(first)) {
    from = from.prev();
    to = to.prev();
    to.set(from.get());
  }
  return to;
}
