import type { ResultKind } from "./algorithm";
import { isNegativeZero, type Value } from "./call";
import type { Result } from "./observation";

const SHORTEST_RUN = 9;
const MOST_TERMS = 24;
const CONTEXT = 6;
/** In a list up to this long, a reader finds the difference without being told where it is. */
export const LONGEST_PLAIN = 12;

export function showValue(value: Value | null | undefined): string {
  if (isNegativeZero(value)) return "-0";
  return value === null || value === undefined ? "(gone)" : JSON.stringify(value);
}

function runLength(values: readonly (Value | null)[], from: number, step: number): number {
  const first = values[from];
  if (step !== 0 && !Number.isInteger(first)) return 1;
  let length = 1;
  const expected = (): Value | null => (step === 0 ? first : (first as number) + step * length);
  while (from + length < values.length && Object.is(values[from + length], expected())) length++;
  return length;
}

/** A list in the features' notation, in which `0*20` is twenty zeros and `1..20` counts. */
export function writeList(values: readonly (Value | null)[], mostTerms = Infinity): string {
  const terms: string[] = [];
  let index = 0;
  while (index < values.length && terms.length < mostTerms) {
    const repeats = runLength(values, index, 0);
    const counts = Math.max(runLength(values, index, 1), runLength(values, index, -1));
    const length = Math.max(repeats, counts) >= SHORTEST_RUN ? Math.max(repeats, counts) : 1;
    const first = showValue(values[index]);
    if (length === 1) terms.push(first);
    else if (repeats > 1) terms.push(`${first}*${length}`);
    else terms.push(`${first}..${showValue(values[index + length - 1])}`);
    index += length;
  }
  if (index < values.length) terms.push(`and ${values.length - index} more`);
  return `[${terms.join(", ")}]`;
}

/** A list cut short enough for a message. It shows the position `focus`, and what lies around it. */
export function showList(values: readonly (Value | null)[], focus = 0): string {
  if (values.length <= MOST_TERMS || focus < MOST_TERMS - CONTEXT)
    return writeList(values, MOST_TERMS);
  const [from, to] = [focus - CONTEXT, focus + CONTEXT + 1];
  const rest = to < values.length ? `, and ${values.length - to} more` : "";
  return `[${from} values, then ${writeList(values.slice(from, to)).slice(1, -1)}${rest}]`;
}

/** Two lists that first differ at `focus`, each cut to the same stretch. */
export function showDifference(
  expected: readonly (Value | null)[],
  actual: readonly (Value | null)[],
  focus = expected.findIndex((value, at) => !Object.is(value, actual[at])),
  offset = 0,
): [expected: string, actual: string] {
  const at = focus < 0 ? expected.length : focus;
  const hint = expected.length > LONGEST_PLAIN ? `, first wrong at position ${offset + at}` : "";
  return [showList(expected, at), showList(actual, at) + hint];
}

export function showResult(result: Result | undefined, kind: ResultKind = "position"): string {
  if (!kind.startsWith("position") && typeof result !== "boolean" && result !== undefined)
    return [result].flat().map(showValue).join(" and ");
  if (typeof result === "number") return `position ${result}`;
  if (typeof result === "object") return `positions ${result[0]} and ${result[1]}`;
  return String(result);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
