/** What a returned value stands for. Each gives nothing if the value is not of its kind. */
import type { Algorithm } from "../../../spec/algorithm";
import { elementsOf, firstIdOf, lengthOf, valueAt, valueOfId } from "../../../spec/call";
import type { Call, Value } from "../../../spec/call";
import type { Result, ReturnedValue } from "../../../spec/observation";
import { orderOf } from "../../../spec/predicates";
import { isResult, plainResult, resultKind } from "../../../spec/validity";

/** The part of an observation that a returned value settles. */
export interface Reading {
  readonly result?: Result;
  readonly resultOrigins?: readonly (number | null)[];
  /** Output for the start of a range. If it should fill the range, what it lacks is lost. */
  readonly lists?: readonly { range: number; list: readonly ReturnedValue[]; isWhole?: boolean }[];
  /** Of a range that shrinks. */
  readonly length?: number;
  /** The input must be as it was. */
  readonly keepsInput?: boolean;
}

export function idOf(value: ReturnedValue): number | null {
  return typeof value === "object" && value !== null && "id" in value ? value.id : null;
}

export function valueOf(value: ReturnedValue, call: Call): Value | null {
  if (typeof value === "number" || typeof value === "string") return value;
  const id = idOf(value);
  return id === null ? null : (valueOfId(call, id) ?? null);
}

export function asIndex(value: ReturnedValue, origin: number): number | undefined {
  return typeof value === "number" && Number.isInteger(value) ? value - origin + 0 : undefined;
}

export function asResult(
  value: ReturnedValue,
  call: Call,
  algorithm: Algorithm,
  origin: number,
): Reading | undefined {
  const kind = resultKind(algorithm, call);
  if (kind === "ignored") return {};
  const parts: readonly ReturnedValue[] = Array.isArray(value) ? value : [value];
  const read = parts.map((part) => {
    if (kind === "value" || kind === "values") return valueOf(part, call);
    if (kind === "position" || kind === "positions") return asIndex(part, origin);
    return kind === "sign" && typeof part === "number" ? Math.sign(part) : part;
  });
  const result = Array.isArray(value) ? read : read[0];
  if (!isResult(algorithm, call, result)) return undefined;
  const ids = parts.map(idOf);
  return { result: plainResult(kind, result), resultOrigins: ids.includes(null) ? undefined : ids };
}

/** A function that is given bounds may return the whole buffer, or only that part of it. */
export function asList(
  value: ReturnedValue,
  { buffers, ranges: [{ buffer, start, end }] }: Call,
  origin: number,
): readonly ReturnedValue[] | undefined {
  if (!Array.isArray(value)) return undefined;
  return origin > 0 && value.length === buffers[buffer].length ? value.slice(start, end) : value;
}

/** Only an element with identity shows where it was. */
export function asElement(value: ReturnedValue, call: Call): Reading | undefined {
  const index = (idOf(value) ?? -Infinity) - firstIdOf(call);
  return index >= 0 && index < lengthOf(call) ? { result: index } : undefined;
}

function elementAt({ buffers, ranges: [{ buffer, start }] }: Call, index: number): Value {
  return valueAt(buffers[buffer], start + index);
}

export function insertionPoint(call: Call): number {
  let [low, high] = [0, lengthOf(call)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (orderOf(call)(elementAt(call, middle), call.value as Value)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An index says "found" if the value is there. Any other index is the wrong answer. */
export function asFound(call: Call, index: number): Reading {
  const [less, value] = [orderOf(call), call.value as Value];
  const matches = (at: number): boolean =>
    at >= 0 &&
    at < lengthOf(call) &&
    !less(elementAt(call, at), value) &&
    !less(value, elementAt(call, at));
  if (matches(index)) return { result: true };
  const first =
    call.algorithm === "contains" ? elementsOf(call).indexOf(value) : insertionPoint(call);
  return { result: !matches(first) };
}

export function asTwoLists(
  value: ReturnedValue,
  call: Call,
  passingAt: 0 | 1,
): Reading | undefined {
  if (!Array.isArray(value) || value.length !== 2 || !value.every(Array.isArray)) return undefined;
  const [passing, failing]: ReturnedValue[][] = [value[passingAt], value[1 - passingAt]];
  if (call.ranges.length === 1) {
    if (passing.length + failing.length > lengthOf(call)) return undefined;
    const list = passing.concat(failing);
    return { lists: [{ range: 0, list, isWhole: true }], result: passing.length };
  }
  if (passing.length > lengthOf(call, 1) || failing.length > lengthOf(call, 2)) return undefined;
  const lists = [passing, failing].map((list, at) => ({ range: at + 1, list }));
  return { lists, result: [passing.length, failing.length] };
}

/** The input with the returned element at `middle`, where the clause on that element looks. */
export function arrangedAround(value: ReturnedValue, call: Call): Reading | undefined {
  const [values, firstId] = [elementsOf(call), firstIdOf(call)];
  const hasIdentity = idOf(value) !== null;
  const from = hasIdentity ? (idOf(value) as number) - firstId : values.indexOf(value as Value);
  if (from < 0 || from >= values.length) return undefined;
  const list = values.map((each, at): ReturnedValue => (hasIdentity ? { id: firstId + at } : each));
  const middle = call.middle as number;
  [list[from], list[middle]] = [list[middle], list[from]];
  return { lists: [{ range: 0, list, isWhole: true }] };
}
