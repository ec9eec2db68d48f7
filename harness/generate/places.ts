import { distinct } from "../../spec/inputs";
import { tabulate } from "../../spec/sequences";
import type { Below } from "./random";

/** The greatest of `factors` times a power of `base` that is below the length, or else 0. */
function greatest(length: number, base: number, ...factors: number[]): number {
  let power = 1;
  while (power * base * factors[0] < length) power *= base;
  return Math.max(0, ...factors.map((factor) => factor * power).filter((place) => place < length));
}

const sides = (place: number): number[] => [place, place - 1];

/**
 * Where a block is likely to end, the likeliest first. A power of two ends a block of every smaller
 * power, and a round number one of every round divisor, so that a few places serve for all. Blocks
 * may be counted from either end, and leave a remainder at the other. A path for long ranges is taken
 * on all longer ones too, so the dear lengths share out the places.
 */
export function placesIn(length: number, below: Below): number[] {
  const [binary, ternary, decimal, dozens, sevens] = [
    greatest(length, 2, 1),
    greatest(length, 2, 3),
    greatest(length, 10, 1, 2, 5),
    greatest(length, 10, 3, 6, 12),
    greatest(length, 2, 5 * 7 * 9),
  ];
  const fromEnd = (place: number): number[] => sides(length - place);
  /** Six places that are neither the first nor the last in a group of eight. */
  const lanes = (group: number): number[] => tabulate(6, (lane) => 8 * group + 1 + lane);
  const usual = [binary, length - 1, binary - 1, 0, ...fromEnd(binary), ...sides(decimal)];
  const round = [ternary, dozens, sevens].flatMap(sides);

  // Where the element after a block is stepped over, only the first block ends at a round place.
  const halves = [binary / 2, decimal / 2];

  function chosen(): number[] {
    if (length >= 100_000) return [binary, length - 1, dozens, binary - 1];
    if (length >= 30_000) return [length - 1, ...sides(decimal), length - binary, length >> 1];
    if (length >= 15_000) return [...usual.slice(0, 3), length - binary - 1, ...lanes(33)];
    if (length >= 10_000) return [...usual.slice(0, 3), ...sides(decimal), ...round, ...halves];
    if (length >= 3000) return [...usual, ...round, ...sides(length >> 1)];
    const others = [ternary, greatest(length, 2, 125), greatest(length, 2, 15)];
    return [
      ...usual,
      ...[...fromEnd(decimal), ...sides(length >> 1), length - 2, 1, below(length)],
      ...[...round, ...others.flatMap(sides), ...others.flatMap(fromEnd)],
      ...[...lanes(length >> 5), ...[...halves, binary / 4].flatMap(sides)],
    ];
  }
  return distinct(
    chosen().filter((place) => Number.isInteger(place) && place >= 0 && place < length),
  );
}
