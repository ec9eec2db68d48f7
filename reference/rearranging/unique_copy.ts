import type { InputCursor, OutputCursor } from "../cursor";
import { identical, type Equals } from "../relations";

/** Copies the first element of each run of equal ones. Returns the output's end. */
export function uniqueCopy<T, Out extends OutputCursor<T>>(
  first: InputCursor<T>,
  last: InputCursor<T>,
  target: Out,
  equals: Equals<T> = identical,
): Out {
  let out = target;
  let at = first;
  while (!at.equals(last)) {
    // Held by value: the input cannot be read twice, nor the output at all.
    const kept = at.get();
    out.set(kept);
    out = out.next();
    do at = at.next();
    while (!at.equals(last) && equals(kept, at.get()));
  }
  return out;
}
