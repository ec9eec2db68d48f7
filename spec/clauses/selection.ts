/** The cost of sorting the M smallest of N elements: "approximately N log M comparisons". */
import { lengthOf, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Overall } from "../clause";
import type { Observation } from "../observation";
import { log2 } from "../sequences";
import { comparisons, COMPARISONS_UNOBSERVED, comparisonsOf } from "./cost";

/**
 * Comparisons an element that count as linear in a selection. The median of medians takes 16.5 with
 * three filters, and twice that if each asks both ways.
 */
export const SELECTION_FACTOR = 50;
/** To sort a range takes nearly log2 N comparisons an element, so that fewer show a selection. */
const SORTING_SHORTFALL = 3;
/** The part of the rise of log N from which a cost counts as rising with it. */
const TELLING_POWER = 0.75;
const MOST_FEW = 16;

interface Sample {
  readonly call: Call;
  readonly seen: Observation;
  readonly length: number;
  readonly perElement: number;
}

function growthFor(wanted: (call: Call) => number): Overall {
  const samples: Sample[] = [];
  const meanAt = (length: number): number => {
    const level = samples.filter((sample) => sample.length === length);
    return level.reduce((sum, { perElement }) => sum + perElement, 0) / level.length;
  };
  return {
    add(call, seen, { status }) {
      const length = lengthOf(call);
      if (status !== "holds" || wanted(call) === 0 || wanted(call) > MOST_FEW) return;
      samples.push({ call, seen, length, perElement: (comparisonsOf(seen) as number) / length });
    },
    judge() {
      if (samples.length === 0) return { verdict: MOOT };
      const [witness] = samples.sort((a, b) => a.length - b.length);
      const [short, long] = [witness.length, samples[samples.length - 1].length];
      if (short === long) return { verdict: unobserved("growth needs calls at two lengths") };
      const grows =
        meanAt(long) > log2(long) - SORTING_SHORTFALL &&
        meanAt(long) > meanAt(short) * (log2(long) / log2(short)) ** TELLING_POWER;
      const means = [short, long].map((length) => `${meanAt(length).toFixed(1)} N at ${length}`);
      const breach = broken(
        "a cost that levels off as N grows",
        `${means.join(", ")}, as for a full sort`,
      );
      return { verdict: grows ? breach : HOLDS, witness };
    },
  };
}

/** `wanted` gives M. */
export function partialSortCosts(wanted: (call: Call) => number): ClauseDraft[] {
  return [
    comparisons({
      rule: "About N log M comparisons are made",
      // "Approximately" is no worst-case promise, so inputs built to defeat a pivot are left out.
      scope: "named",
      asymptotic: true,
      formula: `N (${SELECTION_FACTOR} + 2 log2 M)`,
      bound: (call) => lengthOf(call) * (SELECTION_FACTOR + 2 * log2(wanted(call))),
    }),
    {
      name: "growth",
      rule: "For a small M, the comparisons for each element do not grow with N",
      severity: "slow",
      scope: "named",
      overall: () => growthFor(wanted),
      check: (_, seen) => (comparisonsOf(seen) === undefined ? COMPARISONS_UNOBSERVED : HOLDS),
    },
  ];
}
