import { tabulate } from "../../spec/sequences";
import { STRUCTURES } from "../../spec/structures";
import { pick, type Below } from "./random";
import type { Sample } from "./sample";

/** The lengths of patterns: just past those at which a search changes its method, or a byte wraps. */
const SIZES = [5, 9, 13, 17, 21, 33, 41, 65, 130, 256, 300, 520];
/** A conforming search may cost the product of the lengths, and is sure to among the near misses. */
const [MOST_PAIRS, MOST_NEAR_PAIRS] = [2 ** 22, 2 ** 16];
const ELEMENTS_AT_A_LENGTH = 400_000;
const MOST_SAMPLES = 200;
/** No pattern holds it. */
const FOREIGN = -1;

type Word = (length: number, below: Below) => number[];

const periodic: Word = (length, below) => {
  const unit = tabulate(1 + below(2 ** (1 + below(Math.log2(length)))), () => below(3));
  return tabulate(length, (at) => unit[at % unit.length]);
};

/** Each prefix is repeated after a letter or two, so that its borders have borders. */
const nested: Word = (length, below) => {
  let word = [below(2)];
  while (word.length < length)
    word = word.concat(
      tabulate(below(3), () => below(3)),
      word,
    );
  return word.slice(0, length);
};

const WORDS: Record<string, Word> = {
  periodic,
  nested,
  fibonacci: (length, below) => STRUCTURES.fibonacci(length + below(9), below).slice(-length),
  "nearly periodic": (length, below) => {
    const word = periodic(length, below);
    word[pick([0, length - 1, below(length)], below)] = below(4);
    return word;
  },
  "late-flawed": (length, below) => [...periodic(length - 1, below), below(4)],
  "two-letter": (length, below) => tabulate(length, () => below(2)),
  "many-letter": (length, below) => tabulate(length, () => below(100)),
};

function overlapAt(text: readonly number[], from: number, pattern: readonly number[]): number {
  let length = 0;
  while (length < pattern.length && text[from + length] === pattern[length]) length++;
  return length;
}

/** For each `end`, the lengths of the shorter prefixes that also end the first `end` elements. */
function bordersOf(pattern: readonly number[]): number[][] {
  const borders = [[0], [0]];
  for (let end = 2; end <= pattern.length; end++) {
    const extended = borders[end - 1].filter((border) => pattern[border] === pattern[end - 1]);
    borders.push([0, ...extended.map((border) => border + 1)]);
  }
  return borders;
}

/** Pieces of the pattern that run into each other, with every whole occurrence spoilt in one place. */
function nearMisses(pattern: readonly number[], length: number, below: Below): number[] {
  const size = pattern.length;
  const text: number[] = [];
  const borders = bordersOf(pattern);
  // There a search that builds a table must fall back more than once.
  const steep = [...borders.keys()].filter(
    (end) => end > 1 && end < size && Math.max(...borders[end]) < (borders[end - 1].at(-2) ?? 0),
  );
  while (text.length < length) {
    if (steep.length > 0 && below(3) === 0) {
      const end = pick(steep, below);
      text.push(...pattern.slice(0, end), ...pattern.slice(borders[end - 1].at(-2)));
      continue;
    }
    const end = below(4) === 0 ? size : 1 + below(size);
    // The rest goes on from where a search falls back to, or would if it were out by one.
    const border = pick(borders[end - below(2)], below);
    const rest = pattern.slice(pick([border, border, border + 1, below(size)], below));
    if (below(5) === 0) rest[0] = FOREIGN;
    text.push(...pattern.slice(0, end), ...rest);
  }
  text.length = length;
  for (let from = 0; from < length; from++) {
    if (overlapAt(text, from, pattern) < size) continue;
    const place = pick([0, size - 1, below(size), below(size)], below);
    text[from + place] = FOREIGN;
  }
  return text;
}

/** The pattern behind a false start, which reaches well into it before it fails. */
function behindFalseStart(pattern: readonly number[], below: Below): number[] {
  const reach = (shift: number): number => overlapAt(pattern, shift, pattern);
  const shifts = tabulate(1 + below(pattern.length), () => 1 + below(pattern.length - 1));
  const shift = shifts.reduce((best, each) => (reach(each) > reach(best) ? each : best));
  const text = pattern.slice(0, shift).concat(pattern);
  // A shift by a period would be no false start, unless it fails at the front.
  if (shift + reach(shift) === pattern.length) text[pick([0, below(shift)], below)] = FOREIGN;
  return text;
}

/** Texts of this length in which a pattern that overlaps itself comes after many near misses, or never. */
export function* patterns(length: number, below: Below): Generator<Sample> {
  const sizes = SIZES.filter((size) => 3 * size <= length && size * length <= MOST_PAIRS);
  const all = Object.entries(WORDS);
  // A long text gets few patterns, so more of them are those whose borders have borders.
  const deep = all.filter(([name]) => name === "nested" || name === "fibonacci");
  const words = length > 5000 ? [...all, ...deep, ...deep] : all;
  const count = sizes.length > 0 ? Math.min(ELEMENTS_AT_A_LENGTH / length, MOST_SAMPLES) : 0;
  for (let turn = 0; turn < count; turn++) {
    const [name, word] = pick(words, below);
    const pattern = word(sizes[sizes.length - 1 - (turn % sizes.length)], below);
    const found = below(5) === 0 ? [] : behindFalseStart(pattern, below);
    const room = length - found.length;
    const near = Math.min(room, Math.max(MOST_NEAR_PAIRS / pattern.length, 2 * pattern.length));
    const busy = nearMisses(pattern, Math.floor(near), below).concat(found);
    const blank = new Array<number>(length - busy.length).fill(FOREIGN);
    const text = below(2) === 0 ? blank.concat(busy) : busy.concat(blank);
    yield {
      values: text,
      input: { ranges: [text, pattern] },
      inputs: 1,
      form: below(7) === 0 ? "other" : "first",
      recipe: `${length} elements with near misses of a ${name} pattern of ${pattern.length}`,
    };
  }
}
