import type { ForwardCursor } from "../cursor";
import { identical, type Equals } from "../relations";

/** The start of the first run of `count` elements that match the value, or `last`. */
export function searchN<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  count: number,
  value: T,
  equals: Equals<T> = identical,
): ForwardCursor<T> {
  let start = first;
  let run = 0;
  for (let at = first; run < count; at = at.next()) {
    if (at.equals(last)) return last;
    if (equals(at.get(), value)) {
      run++;
    } else {
      start = at.next();
      run = 0;
    }
  }
  return start;
}
