import { fromBuffer, toBuffer } from "../buffer";
import { advanced, distance, isBidirectional, type ForwardCursor } from "../cursor";
import { copyBackward } from "./copy_backward";

/** Moves the elements `count` places towards the back. Returns the start of those that remain. */
export function shiftRight<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  count: number,
): ForwardCursor<T> {
  if (count === 0) return first;
  const remaining = distance(first, last) - count;
  if (remaining <= 0) return last;
  if (isBidirectional(first)) {
    return copyBackward(first, advanced(first, remaining), last as typeof first);
  }
  const start = advanced(first, count);
  fromBuffer(toBuffer(first, advanced(first, remaining)), start);
  return start;
}
