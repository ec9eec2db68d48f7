import type { BidirectionalCursor } from "../cursor";
import type { Test } from "../relations";
import { findIfBackward } from "./find_if_backward";

/** The last element that fails the test, or `last`. */
export function findIfNotBackward<T>(
  first: BidirectionalCursor<T>,
  last: BidirectionalCursor<T>,
  test: Test<T>,
): BidirectionalCursor<T> {
  return findIfBackward(first, last, (element) => !test(element));
}
