import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";

/** The end of the longest sorted prefix. */
export function isSortedUntil<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  less: Less<T> = ascending,
): ForwardCursor<T> {
  if (first.equals(last)) return last;
  let before = first;
  let at = first.next();
  while (!at.equals(last) && !less(at.get(), before.get())) {
    before = at;
    at = at.next();
  }
  return at;
}
