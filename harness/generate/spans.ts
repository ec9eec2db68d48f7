import { tabulate } from "../../spec/sequences";
import type { Below } from "./random";
import type { Sample } from "./sample";

/** The greatest values at which a table or a number of passes is likely to be just too small. */
function spansFor(length: number): number[] {
  const powers = (...exponents: number[]): number[] => exponents.map((exponent) => 2 ** exponent);
  if (length > 6000) return powers(16);
  if (length > 2000) return [length, 2 * length, 10_000, ...powers(8, 11, 12, 16, 24, 32)];
  const related = [length, 2 * length, 4 * length, 1000, 10_000];
  return [...related, 100, 100_000, 1_000_000, ...tabulate(29, (at) => 2 ** (at + 4))];
}

/** What does not belong in a table of small whole numbers. */
const STRANGERS = [50.5, -1, 100, 2 ** 32 + 50];

/** For what may count or distribute whole numbers: spans of an exact width, and a single stranger. */
export function* spans(length: number, below: Below): Generator<Sample> {
  const sample = (values: number[], recipe: string): Sample => ({
    values,
    inputs: 1,
    form: "first",
    recipe: `${length} whole numbers ${recipe}`,
  });
  for (const span of spansFor(length)) {
    const values = tabulate(length, () => below(span));
    const place = below(length - 1);
    [values[place], values[place + 1]] = [span, 0];
    yield sample(values, `from 0 to ${span}`);
  }
  const ends = [length - 1, 0, length - 2 - below(length >> 3)];
  for (const stranger of length > 6000 ? STRANGERS.slice(0, 1) : STRANGERS) {
    for (const place of length > 2000 ? ends.slice(0, 1) : ends) {
      const values = tabulate(length, (at) => (at === place ? stranger : below(100)));
      yield sample(values, `below 100, with ${stranger} at position ${place}`);
    }
  }
}
