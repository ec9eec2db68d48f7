import type { OverloadOptions, Range } from "../api";

export const DEFAULT_FORM = { forms: ["default"] } satisfies OverloadOptions;
export const PREDICATE_FORM = { forms: ["predicate"] } satisfies OverloadOptions;

/** For a library that returns a new array: the writes that copy it back are the adapter's. */
export const COPIED_BACK = { unobserved: ["writes"] } satisfies OverloadOptions;

/** Turns JavaScript's -1 for not found into the end of the range. */
export function orEnd(index: number, range: Range<unknown>): number {
  return index === -1 ? range.end - range.start : index;
}

/** Copies a library's result to the start of the range, and returns its length. */
export function copyInto<T>({ items }: Range<T>, elements: readonly T[]): number {
  elements.forEach((element, index) => (items[index] = element));
  return elements.length;
}
