import { fromBuffer, toBuffer } from "../buffer";
import { advanced, distance, isBidirectional, type ForwardCursor } from "../cursor";
import { copyBackward } from "./copy_backward";

/** Moves the elements `count` places towards the back. Returns the start of those that remain. */
export function shiftRight<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  count: number,
): ForwardCursor<T> {
  // Stryker disable next-line ConditionalExpression: without it, elements are copied onto themselves
  if (count === 0) return first;
  const length = distance(first, last);
  const remaining = Math.max(length - count, 0);
  if (isBidirectional(first)) {
    return copyBackward(first, advanced(first, remaining), last as typeof first);
  }
  const start = advanced(first, length - remaining);
  fromBuffer(toBuffer(first, advanced(first, remaining)), start);
  return start;
}
