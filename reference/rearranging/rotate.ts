import { advanced, distance, swap, type ForwardCursor } from "../cursor";

/** Exchanges the parts before and from `middle`. Returns where the first part now starts. */
export function rotate<T>(
  first: ForwardCursor<T>,
  middle: ForwardCursor<T>,
  last: ForwardCursor<T>,
): ForwardCursor<T> {
  // What is left to do is always a rotation of [front, last) around `boundary`.
  let front = first;
  let boundary = middle;
  let back = middle;
  while (!front.equals(boundary) && !boundary.equals(last)) {
    swap(front, back);
    front = front.next();
    back = back.next();
    if (front.equals(boundary)) boundary = back;
    else if (back.equals(last)) back = boundary;
  }
  return advanced(first, distance(middle, last));
}
