import type { Algorithm } from "../../spec/algorithm";
import { tabulate } from "../../spec/sequences";
import { SHAPES } from "../../spec/shapes";
import { hasTwoForms, sorts } from "./interests";
import { shared } from "./memo";
import type { Below } from "./random";
import { focusFor, type Sample } from "./sample";

const EVERY_LENGTH_UP_TO = 300;
const ROUND = [400, 500, 512, 1000, 1024, 1500, 2000, 2048, 2049, 3000, 4096, 4097, 5000];
const LONG_AND_ROUND = [8192, 10_000, 16_384, 65_536];

/** A sorting network that lacks one comparison still sorts most inputs of its length. */
function triesAt(length: number, algorithm: Algorithm): number {
  if (sorts(algorithm) && length > 5 && length <= 32) return length <= 16 ? 200 : 30;
  return length <= 1024 && hasTwoForms(algorithm) ? 2 : 1;
}

function lengthsUpTo(longest: number): number[] {
  const every = tabulate(Math.min(Math.max(longest >> 2, 0), EVERY_LENGTH_UP_TO), (at) => at + 1);
  return [...every, ...ROUND, ...LONG_AND_ROUND].filter((length) => length <= longest);
}

/** Random ranges of just the lengths at which one method may hand over to the next, or a block end. */
export function* thresholds(
  algorithm: Algorithm,
  tried: number,
  longest: number,
  below: Below,
): Generator<Sample> {
  for (const length of lengthsUpTo(longest).slice(lengthsUpTo(tried).length)) {
    for (let turn = 0; turn < triesAt(length, algorithm); turn++) {
      yield {
        values:
          turn < 2
            ? shared(`${length} random/${turn}`, length, (draw) =>
                tabulate(length, () => draw(length)),
              )
            : SHAPES.random(length, below),
        inputs: 1,
        focus: focusFor(algorithm, length, below),
        form: turn % 2 === 0 ? "first" : "other",
        recipe: `${length} random elements`,
      };
    }
  }
}
