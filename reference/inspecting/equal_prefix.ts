import type { InputCursor } from "../cursor";
import { identical, type Equals } from "../relations";

/** Whether the elements from `firstB` on, of which there must be enough, match the range. */
export function equalPrefix<T>(
  firstA: InputCursor<T>,
  lastA: InputCursor<T>,
  firstB: InputCursor<T>,
  equals: Equals<T> = identical,
): boolean {
  for (let a = firstA, b = firstB; !a.equals(lastA); a = a.next(), b = b.next()) {
    if (!equals(a.get(), b.get())) return false;
  }
  return true;
}
