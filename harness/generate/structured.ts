import type { Algorithm } from "../../spec/algorithm";
import { SHAPES } from "../../spec/shapes";
import { STRUCTURES } from "../../spec/structures";
import { bisects, isBlind, keepsTies, merges, sorts } from "./interests";
import { shared } from "./memo";
import { patterns } from "./patterns";
import type { Below } from "./random";
import { focusFor, type Sample } from "./sample";

const [CHEAP, DEAR, DEARER, DEAREST] = [400, 2500, 20_000, 100_000];
const STREAKS = ["streaks", "every-streak"];
const DEEP_STACKS = ["shrinking-runs", "unbalanced-runs", "unbalanced-short-runs"];

/** What takes no order cannot tell one kind of run from another. */
const REPEATS = ["many-ties", "mostly-equal", "long-plateaus", "flawed-period", "nearly-ascending"];
const FOR_ANY = [
  ...REPEATS,
  "one-crowded-key",
  "fibonacci",
  "thue-morse",
  "random-runs",
  "falling-ties",
];
const NEARLY_SORTED = ["few-runs", "falling-ties", "nearly-descending", "random-tail"];

/** A long range is too dear for every structure, and gets those that need its length. */
function namesFor(algorithm: Algorithm, length: number): string[] {
  if (length > DEAREST || (length > CHEAP && isBlind(algorithm))) return ["many-ties"];
  const isSort = sorts(algorithm) && !algorithm.trials.splits;
  if (length > DEARER) {
    if (isSort) return ["one-crowded-key", "random-runs", "shrinking-runs", "unbalanced-runs"];
    return merges(algorithm) ? STREAKS : ["one-crowded-key"];
  }
  const all = Object.keys(STRUCTURES).filter((name) => isSort || !DEEP_STACKS.includes(name));
  if (length <= CHEAP || isSort) return all;
  const isOrdered = algorithm.predicates?.kind === "less";
  if (length <= DEAR) return isOrdered ? all : FOR_ANY;
  return [...REPEATS, ...(isOrdered ? NEARLY_SORTED : []), ...(merges(algorithm) ? STREAKS : [])];
}

/** Ties show their order under a predicate, and paths that go by the values need there to be none. */
function formFor(algorithm: Algorithm, length: number, name: string, turn: number): Sample["form"] {
  if (length <= DEAR) return undefined;
  if (name === "one-crowded-key" || name === "every-streak") return "first";
  if (name === "streaks" || name === "falling-ties") return "other";
  if (length > DEAREST) return "other";
  return turn % (keepsTies(algorithm) && length <= DEARER ? 4 : 2) === 0 ? "first" : "other";
}

/** Where a value is sought, the first input has one that is there, which for a crowd is its key. */
function inputsFor(algorithm: Algorithm, length: number, name: string): number {
  if (length <= CHEAP || (bisects(algorithm) && length <= DEAREST)) return 3;
  return name === "one-crowded-key" && algorithm.scalars.includes("value") ? 2 : 1;
}

export function* structured(
  algorithm: Algorithm,
  lengths: readonly number[],
  below: Below,
): Generator<Sample> {
  for (const length of lengths) {
    for (let round = 0; round < (length <= CHEAP ? 2 : 1); round++) {
      for (const [turn, name] of namesFor(algorithm, length).entries()) {
        const focus = focusFor(algorithm, length, below);
        const recipe = `${length} ${name} elements`;
        yield {
          values: shared(`${recipe}/${round}`, length, (draw) => STRUCTURES[name](length, draw)),
          inputs: inputsFor(algorithm, length, name),
          focus: STREAKS.includes(name) && merges(algorithm) ? length >> 1 : focus,
          form: formFor(algorithm, length, name, turn),
          recipe,
        };
      }
    }
    if (algorithm.trials.patterns && length <= DEAREST) yield* patterns(length, below);
  }
}

const ELEMENTS_AT_A_LENGTH = 2 ** 17;

/** Enough random ranges of each length for their mean cost to be steady. */
export function* growing(lengths: readonly number[], below: Below): Generator<Sample> {
  for (const length of lengths) {
    const count = Math.min(Math.max(ELEMENTS_AT_A_LENGTH / length, 6), 200);
    for (let turn = 0; turn < count; turn++)
      yield { values: SHAPES.random(length, below), inputs: 1, focus: length >> 1 };
  }
}
