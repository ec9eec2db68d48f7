import type { ForwardCursor } from "../cursor";
import type { Test } from "../relations";

/** Moves the elements that fail the test to the front, in order. Returns the end of those. */
export function removeIf<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  test: Test<T>,
): ForwardCursor<T> {
  let out = first;
  for (let at = first; !at.equals(last); at = at.next()) {
    const element = at.get();
    if (test(element)) continue;
    out.set(element);
    out = out.next();
  }
  return out;
}
