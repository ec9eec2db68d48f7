import type { ForwardCursor } from "../cursor";
import { identical, type Equals } from "../relations";
import { uniqueCopy } from "./unique_copy";

/** Moves the first element of each run of equal ones to the front. Returns the end of those. */
export function unique<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  equals: Equals<T> = identical,
): ForwardCursor<T> {
  return uniqueCopy(first, last, first, equals);
}
