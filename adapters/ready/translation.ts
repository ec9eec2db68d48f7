import type { Adapter, OverloadOptions } from "../api";

export type Entries = Adapter["algorithms"];

export const DEFAULT_FORM = { forms: ["default"] } satisfies OverloadOptions;
export const PREDICATE_FORM = { forms: ["predicate"] } satisfies OverloadOptions;

export const COPY = { gives: "copy" } satisfies OverloadOptions;
export const INDEX = { gives: "index or -1" } satisfies OverloadOptions;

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
