import type { Algorithm } from "../../spec/algorithm";
import type { Value } from "../../spec/call";
import { distinct } from "../../spec/inputs";
import { BESIDE_ZEROS, PALETTES, type Palette } from "../../spec/palettes";
import { predicateNamed } from "../../spec/predicates";
import { sorted, tabulate } from "../../spec/sequences";
import { SHAPES } from "../../spec/shapes";
import type { Of } from "./exhaustive";
import { isBlind, keepsTies, sorts } from "./interests";
import { shared } from "./memo";
import type { Below } from "./random";
import { focusFor, type Sample } from "./sample";
import { spans } from "./spans";

const MOST_KEYS = 2048;
const SHAPE_TURNS = [
  "random",
  "few-keys",
  "ascending",
  "random",
  "descending",
  "organ-pipe",
  "two-block",
];
/** A longer range is too dear for every palette, and gets the ones that radix and counting paths take. */
const [LONGEST_FOR_ALL, LONGISH, LONG] = [2000, 6000, 30_000];
const FOR_THE_LONGISH = [
  ...["small negatives", "just over a byte", "just over signed 16 bits", "signed 32 bits"],
  ...["unsigned 32 bits", "around 2^31", "just under 2^53", "a narrow span with outliers"],
  ...["whole but for a few", "every magnitude", "strings with long common prefixes"],
];
const FOR_THE_LONG = ["small negatives", "53 bits", "fractions", "short strings"];
const FOR_LONG_SORTS = ["alike in their low bits", "just over signed 32 bits", "short strings"];

/** The ranks in the palette's values, in the same order. A value's neighbours are the next drawn. */
export function painted(
  ranks: readonly number[],
  palette: Palette,
  below: Below,
): Pick<Sample, "values" | "neighbours"> {
  const top = ranks.reduce((most, rank) => Math.max(most, rank), 0);
  const drawn = tabulate(Math.min(top + 3, MOST_KEYS), () => palette(below, ranks.length));
  while (drawn.every((value) => value === drawn[0])) drawn.push(palette(below, ranks.length));
  const ascending = sorted(drawn, predicateNamed("ascending").holds);
  let keys: Value[] | undefined;
  const scale = (drawn.length - 1) / Math.max(top, 1);
  const neighbours = (value: Value): Value[] => {
    const at = (keys ??= distinct(ascending)).indexOf(value);
    return [keys[at + 1], keys[at - 1]].filter((key) => key !== undefined);
  };
  return {
    values: ranks.map((rank) => ascending[Math.round(Math.max(rank, 0) * scale)]),
    neighbours,
  };
}

/** At least one zero of each sign, and the others of either. */
export function withZeros(values: readonly Value[], below: Below): Value[] {
  const mixed = values.map((value) => (value === 0 || below(8) === 0 ? [0, -0][below(2)] : value));
  const place = below(mixed.length);
  mixed[(place + 1 + below(Math.max(mixed.length - 1, 1))) % mixed.length] = 0;
  mixed[place] = -0;
  return mixed;
}

function namesFor(algorithm: Algorithm, length: number, zeros?: boolean): string[] {
  if (zeros && length <= LONGISH)
    return Object.keys(BESIDE_ZEROS).slice(0, length > LONGEST_FOR_ALL ? 2 : 4);
  if (zeros) return keepsTies(algorithm) ? ["numbers around zero"] : [];
  if (length <= LONGEST_FOR_ALL) return Object.keys(PALETTES);
  // What only moves its elements can at worst pass them through too narrow a buffer.
  if (isBlind(algorithm)) return [length > LONG ? "float32 neighbours" : "53 bits"];
  if (length <= LONGISH) return FOR_THE_LONGISH;
  if (length <= LONG) return sorts(algorithm) ? FOR_LONG_SORTS : FOR_THE_LONG;
  if (algorithm.numeric) return ["signed 32 bits"];
  return sorts(algorithm) ? ["signed 32 bits", "float32 neighbours"] : ["53 bits"];
}

export function* palettes(
  algorithm: Algorithm,
  { lengths, zeros }: Of<"palettes">,
  below: Below,
): Generator<Sample> {
  for (const [rung, length] of lengths.entries()) {
    const rounds = (length <= 20 ? 2 : 1) * (zeros && length <= 400 ? 3 : 1);
    for (const [turn, name] of namesFor(algorithm, length, zeros).entries()) {
      const palette = (zeros ? BESIDE_ZEROS : PALETTES)[name];
      for (let round = 0; round < rounds; round++) {
        const shape =
          length > 1000 ? "random" : SHAPE_TURNS[(turn + 3 * rung + round) % SHAPE_TURNS.length];
        const recipe = `${length} ${shape} elements from the palette "${name}"`;
        const { values, neighbours } = shared(`${recipe}/${zeros}/${round}`, length, (draw) =>
          painted(SHAPES[shape](length, draw), palette, draw),
        );
        yield {
          values: zeros ? withZeros(values, below) : values,
          neighbours,
          inputs: length <= 100 ? 3 : length <= 1000 ? 2 : 1,
          focus: focusFor(algorithm, length, below),
          // A predicate hides the values, so that it only needs to show what the default form cannot.
          form: length < 100 && rung === 0 ? undefined : "first",
          recipe,
        };
      }
    }
    if (zeros || !sorts(algorithm) || length < 100 || length > LONG) continue;
    for (const sample of spans(length, below))
      yield { ...sample, focus: focusFor(algorithm, length, below) };
  }
}
