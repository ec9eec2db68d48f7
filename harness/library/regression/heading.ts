import { clipped } from "../../../support/errors";
import { oneLine } from "../../../support/text";
import type { Regression } from "../binder";

/** What a test says of itself, as lines without their comment marks. */
export function headingOf({ clause, rule, expected, actual }: Regression): string[] {
  return [`${clause}: ${rule}.`, `Expected: ${expected}`, `Found by seqspec: ${actual}`].map(
    (line) => oneLine(clipped(line, 160)),
  );
}
