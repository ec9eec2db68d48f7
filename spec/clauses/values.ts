import { lengthOf, type Call, type Value } from "../call";
import { broken, HOLDS, MOOT, type ClauseDraft, type Source } from "../clause";
import { showDifference } from "../show";
import { AFTER_UNOBSERVED } from "./arrangement";
import { linearWork } from "./cost";

/** A clause on the values, worked out and not copied, with which the last range must start. */
export function writesValues(
  name: string,
  rule: string,
  valuesFor: (call: Call) => readonly Value[],
): ClauseDraft {
  return {
    name,
    rule,
    check: (call, { after }) => {
      if (after === undefined) return AFTER_UNOBSERVED;
      const expected = valuesFor(call);
      if (expected.length === 0) return MOOT;
      const { buffer, start, end, name } = call.ranges[call.ranges.length - 1];
      const values = after[buffer];
      const wrong = expected.findIndex((value, at) => !Object.is(values[start + at], value));
      if (wrong < 0) return HOLDS;
      const [wanted, found] = showDifference(
        expected,
        values.slice(start, start + expected.length),
      );
      const where = expected.length === end - start ? "in" : "at the start of";
      return broken(`${wanted} ${where} ${name}`, found);
    },
  };
}

/** With no function to call between them, a plain loop reads or writes every element in a row. */
export const wholeRow = (call: Call): number =>
  lengthOf(call) + lengthOf(call, call.ranges.length - 1);

/** Linear work for a single pass, as `source` promises. With none, it is only a habit. */
export function singlePass(activity: string, source?: Source, size = lengthOf): ClauseDraft {
  return {
    ...linearWork(size, (call) => (call.predicate === undefined ? wholeRow(call) : 0)),
    rule: `${activity} takes linear work`,
    source,
    unpromised: source ? undefined : "the work is not linear, which no source promises here",
  };
}
