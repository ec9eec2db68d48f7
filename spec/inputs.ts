import type { Deriver, Input, Trials, Workshop } from "./algorithm";
import type { Value } from "./call";
import { replaced, sorted } from "./sequences";

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}

/** An input that is made only if it is chosen. `make` must draw no random number. */
export function deferred(make: () => Input["ranges"], value?: Value): Input {
  let ranges: Input["ranges"] | undefined;
  return {
    value,
    get ranges() {
      return (ranges ??= make());
    },
  };
}

/** The focus; or else somewhere, the two ends and the centre, of a sequence that is not empty. */
export function places(length: number, { below, focus }: Workshop): number[] {
  if (focus !== undefined && length > 0) return [Math.min(focus, length - 1)];
  return length === 0 ? [] : distinct([below(length), length - 1, 0, length >> 1]);
}

/** The whole and its spoilt copies: those first, where a sweep is probing a place. */
export function wholeAndSpoilt<T>(whole: T, spoilt: readonly T[], { focus }: Workshop): T[] {
  return focus === undefined ? [whole, ...spoilt] : [...spoilt, whole];
}

export function neighbour(value: Value, { neighbours, below }: Workshop): Value {
  const near = neighbours(value);
  return near[below(near.length)];
}

export function changedAt(values: readonly Value[], index: number, workshop: Workshop): Value[] {
  return replaced(values, index, neighbour(values[index], workshop));
}

/** Where to cut a sequence in two: the focus; or else somewhere, the centre, and near either end. */
export function cuts(length: number, { below, focus }: Workshop): number[] {
  if (focus !== undefined) return [focus];
  const all = [below(length + 1), length >> 1, 0, 1, 2, length - 1, length];
  return distinct(all).filter((cut) => cut >= 0 && cut <= length);
}

export const withMiddle: Deriver = (values, workshop) =>
  cuts(values.length, workshop).map((middle) => ({ ranges: [values], middle }));

export const withCount: Deriver = (values, workshop) =>
  [...cuts(values.length, workshop), values.length + 1, 2 ** 32 + 1].map((count) => ({
    ranges: [values],
    count,
  }));

export const asGiven: Deriver = (values) => [{ ranges: [values] }];

export const asGivenAndSorted: Deriver = (values, { less }) => [
  { ranges: [values] },
  deferred(() => [sorted(values, less)]),
];

/** A sequence against itself, against near misses, and against shorter and longer versions. */
export const pairs: Deriver = (values, workshop) => {
  const pair = (a: readonly Value[], b: readonly Value[]): Input => ({ ranges: [a, b] });
  if (values.length === 0) return [pair(values, values)];
  if (workshop.focus !== undefined)
    return [pair(values, changedAt(values, workshop.focus, workshop)), pair(values, values)];
  const last = values.length - 1;
  const elsewhere = places(values.length, workshop).filter((index) => index !== last);
  const shorter = values.slice(0, -1);
  const constant = values.map(() => values[0]);
  return [
    pair(values, values),
    pair(values, changedAt(values, last, workshop)),
    ...elsewhere.map((index) => pair(changedAt(values, index, workshop), values)),
    pair(constant, values),
    pair(shorter, values),
    pair(values, shorter),
  ];
};

export const twinPairs: Trials["twins"] = (one, other) => [
  { ranges: [one, other] },
  { ranges: [other, one] },
];

/** Values to look for: some that the sequence holds, and their neighbours. */
function probes(values: readonly Value[], workshop: Workshop): Value[] {
  if (values.length === 0) return [0];
  const present = places(values.length, workshop).map((index) => values[index]);
  return distinct(present.flatMap((value) => [value, ...workshop.neighbours(value)]));
}

export const withValue: Deriver = (values, workshop) =>
  probes(values, workshop).map((value) => ({ ranges: [values], value }));

export const sortedWithValue: Deriver = (values, workshop) =>
  withValue(sorted(values, workshop.less), workshop);
