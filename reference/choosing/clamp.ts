import type { InputCursor, OutputCursor } from "../cursor";
import { itself, type Projection } from "../projection";
import { ascending, type Less } from "../relations";

/** The bound that the value passes, or else the value. */
export function clamp<T>(
  value: T,
  low: T,
  high: T,
  less: Less<T> = ascending,
  project: Projection<T> = itself,
): T {
  const key = project(value);
  if (less(key, project(low))) return low;
  return less(project(high), key) ? high : value;
}

/** Writes each element, clamped, and returns the end of the output. */
export function clampRange<T, Output extends OutputCursor<T>>(
  first: InputCursor<T>,
  last: InputCursor<T>,
  output: Output,
  low: T,
  high: T,
  less?: Less<T>,
): Output {
  let to = output;
  for (let at = first; !at.equals(last); at = at.next(), to = to.next())
    to.set(clamp(at.get(), low, high, less));
  return to;
}
