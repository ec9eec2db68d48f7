import { advanced, distance, type ForwardCursor } from "../cursor";

type Place = "begin" | "prior" | "found" | "next" | "end";
type Around = "prior" | "found" | "next";

export type RangeReturn = Around | `begin_${Around | "end"}` | `${Around}_end`;

/** One of Boost.Range's ten ways to return `found`: as a position, or as an end of a range. */
export function rangeReturn<T>(
  kind: RangeReturn,
  first: ForwardCursor<T>,
  found: ForwardCursor<T>,
  last: ForwardCursor<T>,
): ForwardCursor<T> | [ForwardCursor<T>, ForwardCursor<T>] {
  const places: Record<Place, ForwardCursor<T>> = {
    begin: first,
    prior: advanced(first, Math.max(distance(first, found) - 1, 0)),
    found,
    next: found.equals(last) ? last : found.next(),
    end: last,
  };
  const [from, to] = kind.split("_") as [Place, Place?];
  return to === undefined ? places[from] : [places[from], places[to]];
}
