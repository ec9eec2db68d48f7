import {
  elementsOf,
  firstIdOf,
  hasInput,
  lengthOf,
  valueOfId,
  type Call,
  type Value,
} from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Verdict } from "../clause";
import type { Observation } from "../observation";
import { orderOf } from "../predicates";
import { firstDescent, sameValues } from "../sequences";
import { LONGEST_PLAIN, showDifference, showList, showValue } from "../show";

export const AFTER_UNOBSERVED = unobserved("the adapter does not report the elements afterwards");

function partOf<T>(buffers: readonly (readonly T[])[], call: Call, range: number): readonly T[] {
  const { buffer, start, end } = call.ranges[range];
  const whole = buffers[buffer];
  return start === 0 && end === whole.length ? whole : whole.slice(start, end);
}

/** Whether the range has two elements that can be in the wrong order. */
export function hasUnequalElements(call: Call): boolean {
  const [values, less] = [elementsOf(call), orderOf(call)];
  return values.some((value) => less(value, values[0]) || less(values[0], value));
}

export function valuesAfter(
  call: Call,
  { after, length }: Observation,
  range = 0,
): readonly (Value | null)[] | undefined {
  const values = after && partOf(after, call, range);
  return length === undefined ? values : values?.slice(0, length);
}

/** A clause on the rearranged range. It leaves lost elements to the clause `permutation`. */
export function arranges(
  name: string,
  rule: string,
  check: (values: readonly Value[], call: Call, seen: Observation) => Verdict,
  atStake: (call: Call) => boolean = hasUnequalElements,
): ClauseDraft {
  return {
    name,
    rule,
    atStake,
    check: (call, seen) => {
      const values = valuesAfter(call, seen);
      if (values === undefined) return AFTER_UNOBSERVED;
      return values.includes(null) ? MOOT : check(values as readonly Value[], call, seen);
    },
  };
}

/** Where some elements must end up: from `offset` in `range`, the elements with these ids. */
export interface Placement {
  readonly range: number;
  readonly offset: number;
  readonly ids: readonly number[];
}

/** A placement of elements of the first range, given by their indexes in it. */
export function placing(call: Call, indexes: readonly number[], range = 0, offset = 0): Placement {
  const firstId = firstIdOf(call);
  return { range, offset, ids: firstId === 0 ? indexes : indexes.map((i) => firstId + i) };
}

function origin(call: Call, id: number | null): string {
  const range = call.ranges.findIndex((_, index) => {
    const position = (id ?? -1) - firstIdOf(call, index);
    return position >= 0 && position < lengthOf(call, index);
  });
  if (id === null || range < 0) return "an element from outside the ranges";
  const position = id - firstIdOf(call, range);
  return `the ${showValue(valueOfId(call, id))} from ${call.ranges[range].name}[${position}]`;
}

/** Checks the values, and where elements can be told apart also which element is which. */
export function expectPlacement(call: Call, seen: Observation, placement: Placement): Verdict {
  if (seen.after === undefined) return AFTER_UNOBSERVED;
  const { range, offset, ids } = placement;
  if (ids.length === 0) return MOOT;
  const { buffer, start, name } = call.ranges[range];
  const from = start + offset;
  const values = seen.after[buffer];
  const wrong = ids.findIndex((id, index) => !Object.is(values[from + index], valueOfId(call, id)));
  if (wrong >= 0) {
    const whole = ids.length === lengthOf(call, range);
    const where = whole ? name : `positions [${offset}, ${offset + ids.length}) of ${name}`;
    const [expected, actual] = showDifference(
      ids.map((id) => valueOfId(call, id) ?? null),
      values.slice(from, from + ids.length),
      wrong,
      offset,
    );
    return broken(`${expected} in ${where}`, actual);
  }
  const origins = seen.origins?.[buffer];
  const swapped = origins ? ids.findIndex((id, index) => origins[from + index] !== id) : -1;
  if (!origins || swapped < 0) return HOLDS;
  return broken(
    `${origin(call, ids[swapped])} at position ${offset + swapped} of ${name}`,
    origin(call, origins[from + swapped]),
  );
}

export function places(
  name: string,
  rule: string,
  placement: (call: Call) => Placement,
): ClauseDraft {
  return { name, rule, check: (call, seen) => expectPlacement(call, seen, placement(call)) };
}

function sameElements(call: Call, seen: Observation, values: readonly (Value | null)[]): boolean {
  const before = elementsOf(call);
  if (!seen.origins) return sameValues(before, values);
  const firstId = firstIdOf(call);
  const taken = new Uint8Array(before.length);
  return partOf(seen.origins, call, 0).every((id, position) => {
    const index = (id ?? -1) - firstId;
    return before[index] === values[position] && taken[index]++ === 0;
  });
}

/** The position of the first of `values` that `supply` does not have, or not as often; else -1. */
export function firstSurplus(
  values: readonly (Value | null)[],
  supply: readonly (Value | null)[],
): number {
  const left = new Map<string, number>();
  for (const key of supply.map(showValue)) left.set(key, (left.get(key) ?? 0) + 1);
  return values.map(showValue).findIndex((key) => {
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count === 0;
  });
}

function describeLoss(
  before: readonly Value[],
  after: readonly (Value | null)[],
  stray: number,
): string {
  if (stray < 0) return ", in which one element has replaced an equal one";
  if (before.length <= LONGEST_PLAIN) return "";
  const lost = showValue(before[firstSurplus(before, after)]);
  return `, which lacks a ${lost} and has ${showValue(after[stray])} at position ${stray}`;
}

export function permutation(): ClauseDraft {
  return {
    name: "permutation",
    rule: "No element is lost or duplicated",
    atStake: hasInput,
    check: (call, seen) => {
      const values = valuesAfter(call, seen);
      if (values === undefined) return AFTER_UNOBSERVED;
      if (sameElements(call, seen, values)) return HOLDS;
      const stray = firstSurplus(values, elementsOf(call));
      return broken(
        `the elements of ${showList(elementsOf(call))}, in some order`,
        showList(values, stray) + describeLoss(elementsOf(call), values, stray),
      );
    },
  };
}

export function expectSorted(values: readonly Value[], call: Call, end = values.length): Verdict {
  const descent = firstDescent(values, orderOf(call), 0, end);
  if (descent === end) return HOLDS;
  const [earlier, later] = [showValue(values[descent - 1]), showValue(values[descent])];
  return broken(
    end === values.length ? "a sorted range" : `the first ${end} elements in order`,
    `${showList(values, descent)}, with ${earlier} before ${later} at position ${descent}`,
  );
}

/** Checks that no element from `cut` on is less than one before `cut`. */
export function expectSplit(values: readonly Value[], call: Call, cut: number): Verdict {
  if (cut === 0) return HOLDS;
  const less = orderOf(call);
  let largest = values[0];
  for (let index = 1; index < cut; index++) {
    if (less(largest, values[index])) largest = values[index];
  }
  for (let index = cut; index < values.length; index++) {
    if (!less(values[index], largest)) continue;
    return broken(
      `the smallest elements before position ${cut}`,
      `${showList(values, index)}, with ${showValue(largest)} ahead of ${showValue(values[index])}`,
    );
  }
  return HOLDS;
}

/** Whether there are elements on both sides of middle, which could be on the wrong sides. */
export function splitsUnequalElements(call: Call): boolean {
  return call.middle !== 0 && call.middle !== lengthOf(call) && hasUnequalElements(call);
}

export function sortsRange(): ClauseDraft {
  return arranges("sorted", "The range ends up sorted", (values, call) =>
    expectSorted(values, call),
  );
}
