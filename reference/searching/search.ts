import type { ForwardCursor } from "../cursor";
import { identical, type Equals } from "../relations";
import { mismatch } from "./mismatch";

/** The start of the first occurrence of the pattern, or `last`. */
export function search<T>(
  first: ForwardCursor<T>,
  last: ForwardCursor<T>,
  patternFirst: ForwardCursor<T>,
  patternLast: ForwardCursor<T>,
  equals: Equals<T> = identical,
): ForwardCursor<T> {
  for (let start = first; ; start = start.next()) {
    const [inText, inPattern] = mismatch(start, last, patternFirst, patternLast, equals);
    if (inPattern.equals(patternLast)) return start;
    if (inText.equals(last)) return last;
  }
}
