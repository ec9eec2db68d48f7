import type { BidirectionalCursor } from "../cursor";
import { findIfBackward } from "./find_if_backward";

/** The last element that equals the value, or `last`. */
export function findBackward<T>(
  first: BidirectionalCursor<T>,
  last: BidirectionalCursor<T>,
  value: T,
): BidirectionalCursor<T> {
  return findIfBackward(first, last, (element) => element === value);
}
