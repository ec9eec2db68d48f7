import type { Algorithm } from "../../spec/algorithm";
import type { Value } from "../../spec/call";
import { distinct } from "../../spec/inputs";
import { tabulate } from "../../spec/sequences";
import { AWKWARD_NUMBERS, AWKWARD_STRINGS, SHAPES } from "../../spec/shapes";
import { STRUCTURES } from "../../spec/structures";
import type { Inputs } from "../plan/plan";
import { palettes } from "./palettes";
import { pick, type Below } from "./random";
import type { Sample } from "./sample";
import { seams } from "./seams";
import { splits } from "./splits";
import { growing, structured } from "./structured";
import { thresholds } from "./thresholds";
import { twins } from "./twins";

export type SampledInputs = Exclude<
  Inputs,
  { kind: "stated" | "exhaustive" | "overlapping" | "virtual" | "adversarial" | "aligned" }
>;

/** Around each power of two and between them, where implementations change their method. */
function lengthsUpTo(longest: number): number[] {
  const lengths = [5, 6, 7, 8, 9, 10, 13, 20, 100, 1000, longest];
  for (let power = 16; power - 1 <= longest; power *= 2) {
    lengths.push(power - 1, power, power + 1, (power * 3) / 4 - 1);
  }
  return distinct(lengths)
    .filter((length) => length <= longest)
    .sort((a, b) => a - b);
}

function* shaped(tried: number, longest: number, below: Below): Generator<Sample> {
  const shapes = Object.values(SHAPES);
  for (const [turn, length] of lengthsUpTo(longest).entries()) {
    if (length <= tried) continue;
    // Of three neighbouring long lengths, each gets a third of the shapes.
    const chosen =
      length <= 130 || length === longest
        ? shapes
        : shapes.filter((_, at) => (at + turn) % 3 === 0);
    for (const shape of chosen)
      yield { values: shape(length, below), inputs: length <= 40 ? 8 : length <= 130 ? 3 : 2 };
  }
}

function* oddOneOut(lengths: readonly number[]): Generator<Sample> {
  for (const length of lengths) {
    for (let place = 0; place < length; place++) {
      for (const odd of [1, 0]) {
        yield {
          values: tabulate(length, (at) => (at === place ? odd : 1 - odd)),
          inputs: 8,
        };
      }
    }
  }
}

const among = (kin: readonly Value[]) => (value: Value) => kin.filter((other) => other !== value);

function* awkward(below: Below): Generator<Sample> {
  const groups: readonly (readonly Value[])[] = [...AWKWARD_NUMBERS, ...AWKWARD_STRINGS];
  for (const kin of groups)
    for (const x of kin) yield { values: [x], inputs: 8, neighbours: among(kin) };
  for (const kin of groups)
    for (const x of kin)
      for (const y of kin) yield { values: [x, y], inputs: 8, neighbours: among(kin) };
  for (const length of [3, 5, 8, 40]) {
    for (const kin of groups)
      yield { values: tabulate(length, () => pick(kin, below)), inputs: 4, neighbours: among(kin) };
  }
}

function* random(count: number, longest: number, below: Below): Generator<Sample> {
  // Short lengths are likelier, as each doubling gets the same share.
  const lengths = tabulate(count, () => Math.floor((longest + 1) ** ((1 + below(1000)) / 1001)));
  for (const length of lengths.sort((a, b) => a - b)) {
    const keys = pick([2, 3, 10, 40, length + 1, 1_000_000], below);
    const [lowest, stickiness] = [pick([0, 0, -(keys >> 1)], below), pick([1, 1, 3, 8], below)];
    let value = lowest + below(keys);
    const values = tabulate(
      Math.min(length, longest),
      () => (value = below(stickiness) === 0 ? lowest + below(keys) : value),
    );
    yield { values, inputs: 3 };
  }
}

/** Beside inputs with one odd place go some with none, on which a search finds nothing. */
function* controls(length: number, below: Below): Generator<Sample> {
  for (const shape of ["all-equal", "ascending", "few-keys", "descending"])
    yield { values: SHAPES[shape](Math.min(Math.max(length, 9), 130), below), inputs: 8 };
}

/** `tried` is the greatest length of an earlier part of the scenario, or -1. */
export function* samplesOf(
  algorithm: Algorithm,
  inputs: SampledInputs,
  below: Below,
  tried: number,
): Generator<Sample> {
  if (inputs.kind === "seams" || inputs.kind === "splits" || inputs.kind === "twins")
    if (tried < 0) yield* controls(inputs.lengths[0], below);
  switch (inputs.kind) {
    case "shaped":
      return yield* shaped(tried, inputs.longest, below);
    case "odd-one-out":
      return yield* oddOneOut(inputs.lengths);
    case "awkward":
      return yield* awkward(below);
    case "random":
      return yield* random(inputs.count, inputs.longest, below);
    case "seams":
      yield* seams(algorithm, inputs.lengths, below);
      return yield* thresholds(algorithm, tried, Math.max(...inputs.lengths), below);
    case "splits":
      return yield* splits(algorithm, inputs.lengths, below);
    case "structured":
      return yield* structured(algorithm, inputs.lengths, below);
    case "growing":
      return yield* growing(inputs.lengths, below);
    case "twins":
      return yield* twins(algorithm, inputs.lengths, below);
    case "palettes":
      return yield* palettes(algorithm, inputs, below);
    case "sized":
      for (const length of inputs.lengths) {
        const isDear = inputs.once && length > 100_000;
        for (const shape of inputs.shapes) {
          const values = (SHAPES[shape] ?? STRUCTURES[shape])(length, below);
          yield isDear
            ? { values, inputs: 1, form: "first", isFirst: true }
            : { values, inputs: 8 };
        }
      }
  }
}
