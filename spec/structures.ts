import type { Workshop } from "./algorithm";
import { shrinkingRuns, unbalancedRuns } from "./run_stacks";
import { tabulate } from "./sequences";
import { shuffled, type Shape } from "./shapes";

type Below = Workshop["below"];

/** Sorted runs over the same few or many keys, one after another, until the length is reached. */
function runs(n: number, below: Below, lengthOf: (run: number) => number, descends = 0): number[] {
  const values: number[] = [];
  const keys = [Math.max(n >> 3, 2), 4 * n][below(2)];
  for (let run = 0; values.length < n; run++) {
    const length = Math.min(Math.max(Math.round(lengthOf(run)), 1), n - values.length);
    const sign = descends > 0 && below(descends) === 0 ? -1 : 1;
    const drawn = new Int32Array(length).map(() => below(keys)).sort();
    if (sign < 0) drawn.reverse();
    for (let at = 0; at < length; at++) values.push(drawn[at]);
  }
  return values;
}

/** Two sorted halves that take turns in streaks, with ties where a streak ends. */
function streaks(n: number, below: Below, lengthOf: (streak: number) => number): number[] {
  const halves: [number[], number[]] = [[], []];
  for (let turn = 0, key = 0; halves[0].length + halves[1].length < n; turn++) {
    const half = halves[turn % 2];
    const length = Math.min(lengthOf(turn), ((n + (turn % 2)) >> 1) - half.length);
    for (let at = 0; at < length; at++) half.push((key += at > 0 ? below(2) : 0));
    key += below(2);
  }
  return halves[0].concat(halves[1]);
}

/** Runs of these lengths, and then one that takes up the rest. */
const stacked = (n: number, below: Below, lengths: readonly number[]): number[] =>
  runs(n, below, (run) => lengths[run] ?? n);

/** The fixed point of a substitution on 0 and 1. Such a word repeats itself at every scale. */
function word(n: number, images: readonly (readonly number[])[]): number[] {
  const letters = [...images[0]];
  for (let at = 1; letters.length < n; at++) letters.push(...images[letters[at]]);
  return letters.slice(0, n);
}

/** One key just more often than a byte or two can count, among others that are rare. */
function crowded(n: number, below: Below): number[] {
  const limit = n > 2 ** 16 ? 2 ** 16 : 2 ** 8;
  const crowd = Math.min(limit + below(2), n);
  return shuffled(
    tabulate(n, (i) => (i < crowd ? 3 : [0, 1, 2, 4, 5, 6][below(6)])),
    below,
  );
}

function disturbed(values: number[], count: number, below: Below): number[] {
  for (let turn = 0; turn < count && values.length > 0; turn++)
    values[below(values.length)] = below(values.length);
  return values;
}

/** Inputs that adaptive code recognises, or nearly does. */
export const STRUCTURES: Readonly<Record<string, Shape>> = {
  "related-runs": (n, below) =>
    runs(n, below, (run) => (0.38 * n) / 1.618 ** (run % 12) + below(3)),
  "growing-runs": (n, below) => runs(n, below, (run) => 16 * 1.5 ** run),
  "equal-runs": (n, below) => {
    const length = 2 ** (2 + below(Math.max(Math.log2(n) - 3, 1))) + below(3) - 1;
    return runs(n, below, () => length, 3);
  },
  "random-runs": (n, below) => runs(n, below, () => 1 + below(2 ** below(Math.log2(n + 1))), 2),
  "few-runs": (n, below) => runs(n, below, () => n / 8 + below(n / 2), 4),
  "shrinking-runs": (n, below) => stacked(n, below, shrinkingRuns(n)),
  "unbalanced-runs": (n, below) => stacked(n, below, unbalancedRuns(n, 64)),
  "unbalanced-short-runs": (n, below) => stacked(n, below, unbalancedRuns(n, 32)),
  streaks: (n, below) =>
    streaks(n, below, () => 2 ** below(Math.max(Math.log2(n) - 3, 1)) + below(3) - 1),
  "every-streak": (n, below) => streaks(n, below, (streak) => 1 + (streak >> 1)),
  "falling-ties": (n, below) => {
    const width = 2 + below(3);
    return tabulate(n, (i) => Math.floor((n - 1 - i) / width));
  },
  "nearly-ascending": (n, below) =>
    disturbed(
      tabulate(n, (i) => i),
      1 + below(9),
      below,
    ),
  "nearly-descending": (n, below) =>
    disturbed(
      tabulate(n, (i) => n - i),
      1 + below(3),
      below,
    ),
  "random-tail": (n, below) => tabulate(n, (i) => (i < n - 1 - n / 16 ? i : below(n))),
  "unsorted-top": (n, below) => tabulate(n, (i) => (i < n - (n >> 2) ? i : n + below(n))),
  "unsorted-bottom": (n, below) => tabulate(n, (i) => (i < n >> 2 ? below(n) : n + i)),
  "many-ties": (n, below) => tabulate(n, () => below(97)),
  "one-crowded-key": crowded,
  "mostly-equal": (n, below) => tabulate(n, () => (below(20) === 0 ? below(n) : n >> 1)),
  "long-plateaus": (n, below) => {
    let [key, left] = [0, 0];
    return tabulate(n, () => {
      if (left-- <= 0)
        [key, left] = [(key + 1 + below(2)) % 3, 2 ** below(Math.log2(n + 1)) + below(3) - 2];
      return key;
    });
  },
  fibonacci: (n) => word(n, [[0, 1], [0]]),
  "thue-morse": (n) =>
    word(n, [
      [0, 1],
      [1, 0],
    ]),
  "flawed-period": (n, below) => {
    const unit = tabulate(2 + below(9), () => below(2));
    return tabulate(n, (i) =>
      below(3 * unit.length + 8) === 0 ? below(3) : unit[i % unit.length],
    );
  },
};
