import { plainlyDifferInLength, type InputCursor } from "../cursor";
import { identical, type Equals } from "../relations";
import { mismatch } from "../searching/mismatch";

/** Whether two ranges have the same length and match pair by pair. */
export function equal<T>(
  firstA: InputCursor<T>,
  lastA: InputCursor<T>,
  firstB: InputCursor<T>,
  lastB: InputCursor<T>,
  equals: Equals<T> = identical,
): boolean {
  if (plainlyDifferInLength(firstA, lastA, firstB, lastB)) return false;
  const [a, b] = mismatch(firstA, lastA, firstB, lastB, equals);
  return a.equals(lastA) && b.equals(lastB);
}
