import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";

/** The first smallest element, or `last` if there is none. */
export function minElement<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  less: Less<T> = ascending,
): ForwardCursor<T> {
  if (first.equals(last)) return last;
  let smallest = first;
  for (let at = first.next(); !at.equals(last); at = at.next()) {
    if (less(at.get(), smallest.get())) smallest = at;
  }
  return smallest;
}
