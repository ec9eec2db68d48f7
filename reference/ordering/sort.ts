import type { RandomAccessCursor } from "../cursor";
import { ascending, type Less } from "../relations";
import { partialSort } from "./partial_sort";

/** Sorts the range. It is a heapsort, so that no input takes more than O(N log N). */
export function sort<T>(
  first: RandomAccessCursor<T>,
  last: RandomAccessCursor<T>,
  less: Less<T> = ascending,
): void {
  partialSort(first, last, last, less);
}
