import type { Algorithm, Input } from "../../spec/algorithm";
import { TELLING } from "../../spec/shapes";
import type { Conditions, Inputs } from "./plan";
import { inputCount } from "./roles";
import { Unsuited } from "./unsuited";

/** Inputs that each algorithm fills in for itself. */
export type OpenInputs =
  { readonly kind: "typical" } | { readonly kind: "ones"; readonly length: number };

function stating({
  ranges,
  value,
  secondValue,
  middle,
  count,
}: Input): Conditions & { inputs: Inputs } {
  const spans = ranges.map(({ length }, buffer) => ({ buffer, start: 0, end: length }));
  return {
    ...(value !== undefined && { values: [value] }),
    ...(secondValue !== undefined && { secondValues: [secondValue] }),
    ...(middle !== undefined && { middles: [middle] }),
    ...(count !== undefined && { counts: [count] }),
    inputs: { kind: "stated", buffers: ranges, spans },
  };
}

export function filledIn(
  { trials, ...algorithm }: Algorithm,
  given: Inputs | OpenInputs,
): Conditions & { inputs: Inputs } {
  if (given.kind === "typical") return stating(trials.typical);
  if (given.kind === "ones") {
    const ones = new Array<number>(given.length).fill(1);
    return stating({ ranges: new Array<number[]>(inputCount(algorithm)).fill(ones) });
  }
  if (given.kind !== "sized") return { inputs: given };
  const shapes = given.shapes.map((shape) =>
    shape === TELLING ? (trials.telling ?? "ascending") : shape,
  );
  return { inputs: { ...given, shapes, ...(given.shapes.includes(TELLING) && { once: true }) } };
}

/** A sweep for each algorithm is kept to the lengths that this one can afford. */
export function affordable(
  { name, trials: { longest = Infinity } }: Algorithm,
  inputs: Inputs,
): Inputs {
  if (inputs.kind === "virtual" || inputs.kind === "exhaustive") return inputs;
  if ("longest" in inputs) return { ...inputs, longest: Math.min(inputs.longest, longest) };
  if (!("lengths" in inputs)) return inputs;
  const lengths = inputs.lengths.filter((length) => length <= longest);
  // Ranges of named shapes are about their greatest length. The other kinds climb as far as they can.
  if (lengths.length < (inputs.kind === "sized" ? inputs.lengths.length : 1))
    throw new Unsuited(`${name} is swept up to ${longest} elements.`);
  return { ...inputs, lengths };
}
