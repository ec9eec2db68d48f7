import type { Algorithm } from "../../spec/algorithm";
import { SHAPES } from "../../spec/shapes";
import type { Depth, Inputs, Plan } from "../plan/plan";
import { inputCount } from "../plan/roles";
import { variantsOf } from "./variants";

/** At most this many inputs are derived from a sample, each in two forms. */
const CALLS_A_SAMPLE = 16;
export const MOST_THROWS = 12;
const QUICK_LENGTH = 300;
const QUICK_SIZE = 2 ** 11;
const DEEP_FACTOR = 10;

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const largest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

function sequencesUpTo(length: number, keys: number, sorted: boolean): number {
  if (keys === 1) return length + 1;
  if (!sorted) return (keys ** (length + 1) - 1) / (keys - 1);
  let count = 1;
  for (let key = 1; key <= Math.min(keys, length) && count < 1e18; key++)
    count *= (Math.max(keys, length) + key) / key;
  return count;
}

function exhaustiveCount(
  algorithm: Algorithm,
  { forms }: Plan,
  { lengths, keys, sorted }: Extract<Inputs, { kind: "exhaustive" }>,
): number {
  // Under an order with ties, far more sequences count as sorted.
  const areTotal = forms.every(
    (form) => form === null || form === "ascending" || form === "descending",
  );
  return algorithm.ranges
    .slice(0, inputCount(algorithm))
    .reduce(
      (count, role, at) =>
        count *
        sequencesUpTo(
          lengths[at] ?? lengths[0],
          keys,
          areTotal && (sorted || Boolean(role.sorted)),
        ),
      1,
    );
}

/** An estimate of what a plan asks for, made without generating any of it. */
export function sizeOfSweep(
  algorithm: Algorithm,
  plan: Plan,
): { longest: number; calls: number; elements: number } {
  const { inputs } = plan;
  const variants = variantsOf(algorithm, plan).length;
  const repeats = plan.throwOn === "each" ? MOST_THROWS : 1;
  const size = (
    longest: number,
    calls: number,
    mean = longest,
  ): ReturnType<typeof sizeOfSweep> => ({
    longest,
    calls: calls * repeats,
    elements: calls * repeats * mean,
  });
  const scalars = (length: number, values: number): number =>
    algorithm.scalars.reduce(
      (count, scalar) =>
        count * (plan[`${scalar}s`]?.length ?? (scalar === "value" ? values : length + 1)),
      1,
    );

  switch (inputs.kind) {
    case "stated": {
      const longest = largest(inputs.buffers.map(({ length }) => length));
      return size(longest, variants * scalars(longest, longest + 1));
    }
    case "exhaustive": {
      const longest = largest(inputs.lengths);
      return size(
        longest,
        exhaustiveCount(algorithm, plan, inputs) * variants * scalars(longest, inputs.keys + 2),
      );
    }
    case "overlapping":
      return size(inputs.length, (plan.forms.length * (inputs.length + 3) ** 5) / 6);
    case "shaped":
      return size(inputs.longest, 12 * Object.keys(SHAPES).length * 4);
    case "sized":
      return size(
        largest(inputs.lengths),
        inputs.lengths.length * inputs.shapes.length * 4 * scalars(0, 1),
      );
    case "odd-one-out":
      return size(largest(inputs.lengths), 2 * sum(inputs.lengths) * CALLS_A_SAMPLE);
    case "awkward":
      return size(40, 500 * CALLS_A_SAMPLE);
    case "random":
      return size(inputs.longest, 6 * inputs.count, inputs.longest / Math.log(inputs.longest + 3));
    case "virtual":
      return size(inputs.length, variants * scalars(0, 9), 1);
  }
}

function exhaustiveAt(
  algorithm: Algorithm,
  plan: Plan,
  inputs: Extract<Inputs, { kind: "exhaustive" }>,
  depth: Depth,
): Inputs {
  const changed = (change: number): typeof inputs => ({
    ...inputs,
    lengths: inputs.lengths.map((length) => Math.max(length + change, Math.min(length, 3))),
  });
  const ratio = (change: number): number =>
    exhaustiveCount(algorithm, plan, changed(change)) / exhaustiveCount(algorithm, plan, inputs);
  if (depth === "quick") return changed([-1, -2].find((change) => ratio(change) < 1 / 7) ?? -3);
  return changed([8, 6, 4, 3, 2].find((change) => ratio(change) <= 1.7 * DEEP_FACTOR) ?? 1);
}

/** The inputs at a depth, and how many times over sampled ones are drawn. Features state the standard. */
export function atDepth(algorithm: Algorithm, plan: Plan, depth: Depth): [Inputs, rounds: number] {
  const { inputs, middles } = plan;
  if (depth === "standard") return [inputs, 1];
  if (inputs.kind === "exhaustive") return [exhaustiveAt(algorithm, plan, inputs, depth), 1];
  if (depth === "deep") {
    if (inputs.kind === "overlapping") return [{ ...inputs, length: inputs.length + 3 }, 1];
    return [inputs, inputs.kind === "sized" ? 2 : DEEP_FACTOR];
  }
  switch (inputs.kind) {
    case "overlapping":
      return [{ ...inputs, length: Math.min(inputs.length, 4) }, 1];
    case "shaped":
      return [{ ...inputs, longest: Math.min(inputs.longest, 70) }, 1];
    case "sized": {
      // Stated middles need their lengths.
      const lengths = inputs.lengths.map((length) =>
        middles ? length : Math.min(length, QUICK_SIZE),
      );
      return [{ ...inputs, lengths }, 1];
    }
    case "odd-one-out":
      return [{ ...inputs, lengths: inputs.lengths.slice(0, 2) }, 1];
    case "random":
      return [
        {
          ...inputs,
          count: Math.ceil(inputs.count / 5),
          longest: Math.min(inputs.longest, QUICK_LENGTH),
        },
        1,
      ];
    default:
      return [inputs, 1];
  }
}
