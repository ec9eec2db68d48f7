import { distance, type ForwardCursor } from "../cursor";
import { identical, type Equals } from "../relations";
import { mismatch } from "../searching/mismatch";

/** Whether the elements of two ranges can be paired off. `equals` must be an equivalence. */
export function isPermutation<T>(
  firstA: ForwardCursor<T>,
  lastA: ForwardCursor<T>,
  firstB: ForwardCursor<T>,
  lastB: ForwardCursor<T>,
  equals: Equals<T> = identical,
): boolean {
  function occurrences(value: T, first: ForwardCursor<T>, last: ForwardCursor<T>): number {
    let count = 0;
    // Stryker disable next-line UpdateOperator: negated counts compare alike
    for (let at = first; !at.equals(last); at = at.next()) if (equals(value, at.get())) count++;
    return count;
  }

  if (distance(firstA, lastA) !== distance(firstB, lastB)) return false;
  const [restA, restB] = mismatch(firstA, lastA, firstB, lastB, equals);
  for (let at = restA; !at.equals(lastA); at = at.next()) {
    const value = at.get();
    if (occurrences(value, restA, lastA) !== occurrences(value, restB, lastB)) return false;
  }
  return true;
}
