import { advanced, distance, type ForwardCursor } from "../cursor";

/** Moves the elements `count` places towards the front. Returns the end of those that remain. */
export function shiftLeft<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  count: number,
): ForwardCursor<T> {
  // Stryker disable next-line ConditionalExpression: without it, elements are copied onto themselves
  if (count === 0) return last;
  let out = first;
  const start = advanced(first, Math.min(count, distance(first, last)));
  for (let at = start; !at.equals(last); at = at.next()) {
    out.set(at.get());
    out = out.next();
  }
  return out;
}
