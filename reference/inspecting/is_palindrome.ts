import type { BidirectionalCursor } from "../cursor";
import { identical, type Equals } from "../relations";

/** Whether the range reads the same in both directions. */
export function isPalindrome<T>(
  first: BidirectionalCursor<T>,
  last: BidirectionalCursor<T>,
  equals: Equals<T> = identical,
): boolean {
  for (let front = first, back = last; !front.equals(back); front = front.next()) {
    back = back.prev();
    if (front.equals(back)) break;
    if (!equals(front.get(), back.get())) return false;
  }
  return true;
}
