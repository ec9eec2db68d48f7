import type { Disorder } from "../../../../spec/call";

/** `turn` counts the comparisons from 1. */
type ThreeWay = (x: number, y: number, turn: number) => number;

const by =
  (less: (x: number, y: number) => boolean): ThreeWay =>
  (x, y) =>
    less(x, y) ? -1 : less(y, x) ? 1 : 0;

/** Each bad order as a three-way comparison. `less` is whether that is negative. */
export const DISORDERED: Record<Disorder, ThreeWay> = {
  "or-equal": by((x, y) => x <= y),
  always: () => -1,
  cyclic: by((x, y) => (((y - x) % 3) + 3) % 3 === 1),
  fickle: (_x, _y, turn) => ((Math.imul(turn, 2654435761) >>> 16) % 3) - 1,
  nan: (x, y) => (x === 0 || y === 0 ? NaN : x - y),
  throws: (x, y) => x - y,
};
