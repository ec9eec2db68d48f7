import type { InputCursor, OutputCursor } from "../cursor";
import { ascending, type Less } from "../relations";

/** Copies two sorted ranges into one, ties from the first range first. Returns the output's end. */
export function merge<T, Out extends OutputCursor<T>>(
  firstA: InputCursor<T>,
  lastA: InputCursor<T>,
  firstB: InputCursor<T>,
  lastB: InputCursor<T>,
  target: Out,
  less: Less<T> = ascending,
): Out {
  let a = firstA;
  let b = firstB;
  let out = target;
  for (; !a.equals(lastA) || !b.equals(lastB); out = out.next()) {
    if (a.equals(lastA) || (!b.equals(lastB) && less(b.get(), a.get()))) {
      out.set(b.get());
      b = b.next();
    } else {
      out.set(a.get());
      a = a.next();
    }
  }
  return out;
}
