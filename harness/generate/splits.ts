import type { Algorithm } from "../../spec/algorithm";
import { distinct } from "../../spec/inputs";
import { tabulate } from "../../spec/sequences";
import { SHAPES, type Shape } from "../../spec/shapes";
import { keepsTies, sorts } from "./interests";
import type { Below } from "./random";
import type { Sample } from "./sample";

/** The sizes of the smaller part: those of likely buffers, and shares with a large divisor or none. */
function partsOf(length: number): number[] {
  const shares = (...divisors: number[]): number[] =>
    divisors.map((divisor) => Math.floor(length / divisor));
  if (length >= 3000) return [3, 32, 257, 1024, 4096, ...shares(2)];
  const buffers = length >= 1000 ? [8, 16, 64, 256, 512, 1024] : [4, 8, 16, 32, 64, 128, 256];
  const round = length >= 1000 ? [32, 100, 128, 500, 1000] : [7, 10, 12, 20, 24, 48, 50, 100, 255];
  const near = [1, 2, 3, ...round, ...buffers.flatMap((size) => [size, size + 1])];
  return [...near, ...shares(2, 3, 4, 5, 8, 1.618)];
}

function cutsOf(length: number): number[] {
  if (length >= 20_000) return [1, length - 1, 2, length - Math.floor(length / 3)];
  return distinct(partsOf(length).flatMap((part) => [part, length - part]));
}

const WITH_TIES: Record<string, Shape> = {
  "often-tied": (n, below) => tabulate(n, () => below(n >> 3)),
};

/** Cuts next to either end, and where the parts have a large common divisor or none. */
export function* splits(
  algorithm: Algorithm,
  lengths: readonly number[],
  below: Below,
): Generator<Sample> {
  const isStable = keepsTies(algorithm);
  const shapes = isStable ? ["often-tied", "few-keys"] : ["random", "descending", "few-keys"];
  function sample(length: number, focus: number, shape: string, turn: number): Sample {
    const usual = (turn % 5 !== 4) === isStable ? "other" : "first";
    return {
      values: (WITH_TIES[shape] ?? SHAPES[shape])(length, below),
      inputs: 1,
      focus,
      form: length < 1000 ? undefined : usual,
      recipe: `${length} ${shape} elements, cut at ${focus}`,
    };
  }
  for (const length of lengths) {
    const cuts = cutsOf(length);
    for (const [turn, focus] of cuts.entries()) {
      // Many ties would hide a wrong choice among the few dearest samples.
      const shape = length < 20_000 ? shapes[turn % shapes.length] : shapes[0];
      if (focus >= 0 && focus <= length) yield sample(length, focus, shape, turn);
    }
    if (!sorts(algorithm) || length >= 20_000) continue;
    // To select at an end is to scan for an extreme, which may itself lie at an end.
    for (const focus of [0, 1, length - 2, length - 1, length]) {
      for (const shape of ["ascending", "descending"]) yield sample(length, focus, shape, 0);
    }
  }
}
