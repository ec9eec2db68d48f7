import { groupBy } from "../../support/text";
import type { Description } from "../call/description";
import type { RealRanges, Result } from "./report";

type Overload = RealRanges["overloads"][number];

/** Overloads that were tried on the same kinds of real range. */
export interface Trial {
  readonly overloads: readonly string[];
  readonly tried: readonly string[];
  readonly untried: readonly string[];
}

const keyOf = ({ algorithm, label }: Pick<Result, "algorithm" | "label">): string =>
  label === undefined ? algorithm : `${algorithm} [${label}]`;

/** One entry an overload, with every kind that any of its entries has. */
function united(overloads: readonly Overload[]): Overload[] {
  return [...groupBy(overloads, keyOf).values()].map((same) => ({
    ...same[0],
    tried: [...new Set(same.flatMap(({ tried }) => tried))],
  }));
}

/** A kind counts as tried only if this run has a verdict on it. */
export function realRangesOf(
  { algorithms, realRanges }: Description,
  results: readonly Result[],
): RealRanges | undefined {
  if (!realRanges) return undefined;
  const judged = new Set(results.filter(({ status }) => status !== "unsupported").map(keyOf));
  const overloads = Object.entries(algorithms).flatMap(([algorithm, all = []]) =>
    all
      .filter(({ label }) => judged.has(keyOf({ algorithm, label })))
      .map(({ label, real }) => ({
        algorithm,
        label: real ? real.of : label,
        tried: real ? [real.name] : [],
      })),
  );
  return { ...realRanges, overloads: united(overloads) };
}

/** Of the shards of one run. */
export function mergeRealRanges(all: readonly RealRanges[]): RealRanges | undefined {
  return all[0] && { ...all[0], overloads: united(all.flatMap(({ overloads }) => overloads)) };
}

/** The overloads of one algorithm or of all, grouped by what they were tried on, fewest first. */
export function trialsOf({ kinds, overloads }: RealRanges, only?: string): Trial[] {
  const wanted = overloads.filter(({ algorithm }) => algorithm === (only ?? algorithm));
  const groups = [...groupBy(wanted, ({ tried }) => tried.toSorted().join()).values()];
  return groups
    .sort((x, y) => x.length - y.length)
    .map((alike) => ({
      overloads: alike.map(keyOf),
      tried: alike[0].tried,
      untried: kinds.filter((kind) => !alike[0].tried.includes(kind)),
    }));
}

/** The facts of a trial, each with its heading. */
export function trialFacts({ tried, untried }: Trial): [heading: string, text: string][] {
  return [
    ["tried on", tried.join(", ") || "none"],
    ["not tried on", untried.join(", ") || "none"],
  ];
}

export function optionLine({ option }: RealRanges, trials: readonly Trial[]): string | undefined {
  if (trials.every(({ untried }) => untried.length === 0)) return undefined;
  return `The option that adds the kinds that suit an overload is ${option}`;
}

const MOST_NAMED = 12;

/** What to call the overloads of a trial. The largest group of many is told by what the rest leave. */
export function trialTitle(trial: Trial, trials: readonly Trial[]): string {
  const { length } = trial.overloads;
  if (trials.length === 1 && length > 3) return `all ${length} overloads`;
  const isRest = trial === trials.at(-1) && length > MOST_NAMED;
  return isRest ? `the other ${length} overloads` : trial.overloads.join(", ");
}
