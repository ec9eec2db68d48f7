import type { Workshop } from "./algorithm";
import { tabulate } from "./sequences";

export type Shape = (length: number, below: Workshop["below"]) => number[];

export function shuffled<T>(values: readonly T[], below: Workshop["below"]): T[] {
  const result = values.slice();
  for (let index = result.length - 1; index > 0; index--) {
    const other = below(index + 1);
    const held = result[index];
    result[index] = result[other];
    result[other] = held;
  }
  return result;
}

/** Musser's sequence, on which a median-of-three quicksort peels off two elements a pass. */
function pivotTrap(n: number): number[] {
  const half = 2 * Math.floor(n / 4);
  return tabulate(n, (i) => {
    if (i >= 2 * half) return i + 1;
    if (i >= half) return 2 * (i - half + 1);
    return i % 2 === 0 ? i + 1 : half + i;
  });
}

/** Stands for the shape on which an algorithm goes furthest. */
export const TELLING = "telling";

/** The families of long inputs, by the names that features use. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  ascending: (n) => tabulate(n, (i) => i),
  descending: (n) => tabulate(n, (i) => n - 1 - i),
  "all-equal": (n) => tabulate(n, () => 1),
  "organ-pipe": (n) => tabulate(n, (i) => Math.min(i, n - 1 - i)),
  "few-keys": (n, below) => tabulate(n, () => below(3)),
  periodic: (n, below) => {
    const period = 2 + below(6);
    return tabulate(n, (i) => i % period);
  },
  "two-block": (n, below) => {
    const [split, first] = [below(n + 1), below(2)];
    return tabulate(n, (i) => (i < split ? first : 1 - first));
  },
  "pivot-trap": pivotTrap,
  random: (n, below) => shuffled(SHAPES.ascending(n, below), below),
};

/** Groups of values that a careless implementation confuses, or puts in the wrong order. */
export const AWKWARD_NUMBERS: readonly (readonly number[])[] = [
  [0, 1, -1],
  [2, 9, 10, 100],
  [-1, -2, -10, 2],
  [0, 0.25, 0.5, -0.5],
  [0.3, 0.1 + 0.2, 1e-20, 0],
  [0, 128, 256, -129],
  [0, 2 ** 15, 2 ** 16, -(2 ** 15) - 1],
  [0, 2 ** 31, 2 ** 32, -(2 ** 31) - 1],
  [2 ** 24, 2 ** 24 + 1, 2 ** 53 - 2, 2 ** 53 - 1],
  [-1e300, 1e300, -(2 ** 53), 2 ** 64],
];

/** Nothing from U+E000 to U+FFFF, so that UTF-8, UTF-16 and code points all agree on the order. */
export const AWKWARD_STRINGS: readonly (readonly string[])[] = [
  ["", " ", "0", "a"],
  ["a", "A", "b", "B"],
  ["a", "aa", "ab", "ba"],
  ["10", "9", "09", "1e1"],
  ["a,b", "a", "b", ","],
  ["\u00e9", "e\u0301", "e", "z"],
  ["\u{1f600}", "\u{1f601}", "\u65e5\u672c", "\u00df"],
  ["__proto__", "constructor", "undefined", "a\u0000b"],
];
