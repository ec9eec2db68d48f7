import type { Adapter, OverloadOptions, Range } from "../api";

export type Entries = Adapter["algorithms"];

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

/** The entries, with more options for those named. */
export function declaring(
  entries: Entries,
  options: { readonly [Name in keyof Entries]?: OverloadOptions },
): Entries {
  const changed = Object.entries(options).map(([name, more]) =>
    withOptions(more, { [name]: entries[name as keyof Entries] }),
  );
  return Object.assign({}, entries, ...changed);
}

/** The same options for every overload of every entry. An overload's own take precedence. */
export function withOptions(options: OverloadOptions, entries: Entries): Entries {
  const extended = (each: object): object =>
    typeof each === "function" ? { ...options, run: each } : { ...options, ...each };
  return Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [
      name,
      Array.isArray(entry) ? entry.map(extended) : extended(entry),
    ]),
  );
}
