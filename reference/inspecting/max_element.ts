import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";
import { minElement } from "./min_element";

/** The first largest element, or `last` if there is none. */
export function maxElement<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  less: Less<T> = ascending,
): ForwardCursor<T> {
  return minElement(first, last, (x, y) => less(y, x));
}
