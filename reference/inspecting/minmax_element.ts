import type { ForwardCursor } from "../cursor";
import { ascending, type Less } from "../relations";

type Pair<T> = [ForwardCursor<T>, ForwardCursor<T>];

/** The first smallest element and the last largest, or `last` twice if there are none. */
export function minmaxElement<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  less: Less<T> = ascending,
): Pair<T> {
  let at = first;
  // Ordering each pair first takes three comparisons for two elements, in place of four.
  function takePair(): Pair<T> {
    const one = at;
    at = at.next();
    if (at.equals(last)) return [one, one];
    const other = at;
    at = at.next();
    return less(other.get(), one.get()) ? [other, one] : [one, other];
  }

  if (first.equals(last)) return [last, last];
  let [smallest, largest] = takePair();
  while (!at.equals(last)) {
    const [low, high] = takePair();
    if (less(low.get(), smallest.get())) smallest = low;
    if (!less(high.get(), largest.get())) largest = high;
  }
  return [smallest, largest];
}
