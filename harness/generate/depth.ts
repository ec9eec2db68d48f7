/** Every depth starts with the quick part of a scenario. The standard and deep ones go on to the rest. */
import type { Algorithm } from "../../spec/algorithm";
import { distinct } from "../../spec/inputs";
import type { Depth, Inputs, Plan } from "../plan/plan";
import type { Of } from "./exhaustive";
import { exhaustiveCount } from "./size";

export type Part = "quick" | "rest";

/** Inputs, less those that an earlier part has tried. */
export interface Portion {
  readonly inputs: Inputs;
  /** Of the same kind as `inputs`. */
  readonly tried?: Inputs;
}

const QUICK_LENGTH = 300;
const QUICK_SHAPED = 70;
const QUICK_SIZE = 2 ** 11;
const DEEP_FACTOR = 10;

function exhaustiveAt(
  algorithm: Algorithm,
  plan: Plan,
  inputs: Of<"exhaustive">,
  depth: "quick" | "deep",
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

/** Features state the standard depth. This is a shortened form of it. */
function quickInputs(algorithm: Algorithm, plan: Plan): Inputs {
  const { inputs, middles } = plan;
  const capped = (lengths: readonly number[], most: number): number[] =>
    lengths.map((length) => Math.min(length, most));
  switch (inputs.kind) {
    case "exhaustive":
      return exhaustiveAt(algorithm, plan, inputs, "quick");
    case "overlapping":
      return { ...inputs, length: Math.min(inputs.length, 4) };
    case "shaped":
    case "aligned":
      return { ...inputs, longest: Math.min(inputs.longest, QUICK_SHAPED) };
    case "sized":
      // Stated middles need their lengths.
      return middles ? inputs : { ...inputs, lengths: capped(inputs.lengths, QUICK_SIZE) };
    case "odd-one-out":
      return { ...inputs, lengths: inputs.lengths.slice(0, 2) };
    case "seams":
    case "splits":
    case "structured":
    case "twins":
    case "palettes":
    case "adversarial":
      return { ...inputs, lengths: distinct(capped(inputs.lengths, QUICK_LENGTH)) };
    case "random": {
      const longest = Math.min(inputs.longest, QUICK_LENGTH);
      return { ...inputs, count: Math.ceil(inputs.count / 5), longest };
    }
    default:
      return inputs;
  }
}

/** What the inputs have beyond their quick form, if anything. */
function beyond(inputs: Inputs, tried: Inputs): Portion[] {
  if (JSON.stringify(inputs) === JSON.stringify(tried)) return [];
  if (inputs.kind === "random" && tried.kind === "random")
    return [{ inputs: { ...inputs, count: Math.max(inputs.count - tried.count, 1) }, tried }];
  if (inputs.kind === "exhaustive" || !("lengths" in inputs) || !("lengths" in tried))
    return [{ inputs, tried }];
  const lengths = inputs.lengths.filter((length) => !tried.lengths.includes(length));
  return lengths.length > 0 ? [{ inputs: { ...inputs, lengths }, tried }] : [];
}

function restOf(algorithm: Algorithm, plan: Plan, depth: Depth, quick: Inputs): Portion[] {
  const { inputs } = plan;
  if (depth !== "deep") return depth === "quick" ? [] : beyond(inputs, quick);
  if (inputs.kind === "exhaustive")
    return beyond(exhaustiveAt(algorithm, plan, inputs, "deep"), quick);
  if (inputs.kind === "overlapping") return beyond({ ...inputs, length: inputs.length + 3 }, quick);
  if (["stated", "virtual", "adversarial", "aligned"].includes(inputs.kind))
    return beyond(inputs, quick);
  const isDear = "lengths" in inputs && inputs.kind !== "odd-one-out";
  const again = new Array<Portion>(isDear ? 1 : DEEP_FACTOR - 1).fill({ inputs });
  return [...beyond(inputs, quick), ...again];
}

/** The inputs of one part of a plan, in the order in which they are tried. The rest may have none. */
export function portionsOf(algorithm: Algorithm, plan: Plan, depth: Depth, part: Part): Portion[] {
  const quick = quickInputs(algorithm, plan);
  return part === "quick" ? [{ inputs: quick }] : restOf(algorithm, plan, depth, quick);
}
