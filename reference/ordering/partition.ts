import { isBidirectional, swap, type BidirectionalCursor, type ForwardCursor } from "../cursor";
import type { Test } from "../relations";

function fromBothEnds<T>(
  first: BidirectionalCursor<T>,
  last: BidirectionalCursor<T>,
  test: Test<T>,
): BidirectionalCursor<T> {
  let front = first;
  for (let back = last; !front.equals(back); front = front.next()) {
    if (test(front.get())) continue;
    do {
      back = back.prev();
      if (front.equals(back)) return front;
    } while (!test(back.get()));
    swap(front, back);
  }
  return front;
}

/** Moves the elements that pass the test to the front, and returns the first that fails. */
export function partition<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  test: Test<T>,
): ForwardCursor<T> {
  if (isBidirectional(first)) return fromBothEnds(first, last as typeof first, test);
  let boundary = first;
  for (let at = first; !at.equals(last); at = at.next()) {
    if (!test(at.get())) continue;
    swap(boundary, at);
    boundary = boundary.next();
  }
  return boundary;
}
