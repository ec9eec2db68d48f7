/** Bindings for functions that pick elements, in the shapes that several libraries give them. */
import type { Less, Overload } from "../api";
import { COPY, DEFAULT_FORM } from "./translation";

type Items = unknown[];

export function extremeByKey(
  byKey: (items: Items, key: Less<unknown>["key"]) => unknown,
  plain: (items: Items) => unknown,
): Overload<"min"> {
  return { run: ({ range: { items }, less }) => (less ? byKey(items, less.key) : plain(items)) };
}

export function clampOnNumbers(
  clamp: (value: number, low: number, high: number) => number,
): Overload<"clamp"> {
  return {
    ...DEFAULT_FORM,
    strings: false,
    run: ({ range }) => clamp(...([...range] as [number, number, number])),
  };
}

export function orderedSample(sample: (items: Items, count: number) => Items): Overload<"sample"> {
  return { ...DEFAULT_FORM, ...COPY, run: ({ source, count }) => sample(source.items, count) };
}

export function unorderedSample(sample: Parameters<typeof orderedSample>[0]): Overload<"sample"> {
  return { ...orderedSample(sample), differs: { stable: "it does not promise to keep the order" } };
}
