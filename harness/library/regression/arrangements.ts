import {
  elementsOf,
  firstIdOf,
  isTarget,
  lengthOf,
  type Call,
  type Value,
} from "../../../spec/call";
import type { Say } from "./phrases";

/** In a stable output, equal values come in the order of the input. */
export function placesOf(call: Call, expected: readonly Value[]): number[] {
  const waiting = call.ranges.flatMap(({ name }, range) =>
    isTarget(name)
      ? []
      : elementsOf(call, range).map((value, at) => ({
          value,
          place: firstIdOf(call, range) + at,
        })),
  );
  return expected.map(
    (value) =>
      waiting.splice(
        waiting.findIndex((each) => each.value === value),
        1,
      )[0].place,
  );
}

/** What holds of an arrangement where more than one is right. `cut` is where a partition ends. */
export function propertiesOf(call: Call, cut: number, say: Say): string[] | undefined {
  const [length, { middle = 0 }] = [lengthOf(call), call];
  const every = (from: number, to: number, claim: string): string[] =>
    from < to ? [say("every", { from, to, claim })] : [];
  const notLess = (x: string | number, y: string | number): string =>
    say("not", { claim: `less(output[${x}], output[${y}])` });
  switch (call.algorithm) {
    case "sort":
    case "stable_sort":
    case "sort_heap":
      return every(1, length, notLess("at", "at - 1"));
    case "nth_element":
      return [
        ...every(0, middle, notLess(middle, "at")),
        ...every(middle + 1, length, notLess("at", middle)),
      ];
    case "partial_sort":
      return [
        ...every(1, middle, notLess("at", "at - 1")),
        ...every(middle || length, length, notLess("at", middle - 1)),
      ];
    case "partition":
      return [
        ...every(0, cut, "predicate(output[at])"),
        ...every(cut, length, say("not", { claim: "predicate(output[at])" })),
      ];
    case "make_heap":
    case "push_heap":
      return every(1, length, notLess(say("half"), "at"));
    case "pop_heap":
      return [
        ...every(1, length - 1, notLess(say("half"), "at")),
        ...every(0, length - 1, notLess(length - 1, "at")),
      ];
    case "shuffle":
      return [];
  }
  return undefined;
}
