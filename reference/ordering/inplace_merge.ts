import { cursorsOf } from "../array_cursor";
import { toBuffer, type MemoryOptions } from "../buffer";
import { advanced, distance, type ForwardCursor } from "../cursor";
import { rotate } from "../rearranging/rotate";
import { ascending, type Less } from "../relations";
import { lowerBound } from "../searching/lower_bound";
import { merge } from "./merge";

/** Rotates the left half's central element into its final place, then merges either side of it. */
function mergeByRotating<T>(
  first: ForwardCursor<T>,
  middle: ForwardCursor<T>,
  last: ForwardCursor<T>,
  less: Less<T>,
): void {
  if (first.equals(middle) || middle.equals(last)) return;
  const leftCut = advanced(first, Math.floor(distance(first, middle) / 2));
  const rightCut = lowerBound(middle, last, leftCut.get(), less);
  const settled = rotate(leftCut, middle, rightCut);
  mergeByRotating(first, leftCut, settled, less);
  mergeByRotating(settled.next(), rightCut, last, less);
}

/** Merges the sorted `[first, middle)` and `[middle, last)`, keeping ties in their order. */
export function inplaceMerge<T>(
  first: ForwardCursor<T>,
  middle: ForwardCursor<T>,
  last: ForwardCursor<T>,
  less: Less<T> = ascending,
  { lowMemory }: MemoryOptions = {},
): void {
  // Stryker disable next-line ConditionalExpression: JavaScript cannot deny a buffer
  if (lowMemory) mergeByRotating(first, middle, last, less);
  else merge(...cursorsOf(toBuffer(first, middle)), middle, last, first, less);
}
