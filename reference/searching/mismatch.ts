import type { InputCursor } from "../cursor";
import { identical, type Equals } from "../relations";

/** The first pair of elements that do not match, or where the shorter range ends. */
export function mismatch<T, C extends InputCursor<T> = InputCursor<T>>(
  firstA: C,
  lastA: C,
  firstB: C,
  lastB: C,
  equals: Equals<T> = identical,
): [C, C] {
  let a = firstA;
  let b = firstB;
  while (!a.equals(lastA) && !b.equals(lastB) && equals(a.get(), b.get())) {
    a = a.next();
    b = b.next();
  }
  return [a, b];
}
