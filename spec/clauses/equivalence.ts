import type { Call, Value } from "../call";
import { broken, HOLDS, MOOT, type Verdict } from "../clause";
import type { Observation } from "../observation";
import { orderOf } from "../predicates";
import { showDifference } from "../show";
import { AFTER_UNOBSERVED, valuesAfter } from "./arrangement";

/** Checks that a range starts with these values, or with others that tie with them. */
export function expectEquivalent(
  call: Call,
  seen: Observation,
  range: number,
  expected: readonly Value[],
): Verdict {
  const values = valuesAfter(call, seen, range);
  if (values === undefined) return AFTER_UNOBSERVED;
  if (expected.length === 0) return MOOT;
  const less = orderOf(call);
  const wrong = expected.findIndex((wanted, at) => {
    const value = values[at] as Value;
    return typeof value !== typeof wanted || less(value, wanted) || less(wanted, value);
  });
  if (wrong < 0) return HOLDS;
  const [wanted, found] = showDifference(expected, values.slice(0, expected.length), wrong);
  const ties = call.predicate ? ", but for ties" : "";
  return broken(`${wanted} in ${call.ranges[range].name}${ties}`, found);
}
