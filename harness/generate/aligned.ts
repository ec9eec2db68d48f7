import { onlyReads, type Algorithm } from "../../spec/algorithm";
import { amended, type Call, type Value } from "../../spec/call";
import * as palettes from "../../spec/palettes";
import { canHold, limitsOf, type RealRange } from "../../spec/real_range";
import { SEAMS } from "../../spec/seams";
import { tabulate } from "../../spec/sequences";
import { SHAPES } from "../../spec/shapes";
import type { Plan } from "../plan/plan";
import { assemble, FILLINGS, type Filling } from "./assemble";
import type { Of } from "./exhaustive";
import { sorts } from "./interests";
import { painted, withZeros } from "./palettes";
import { pick, randomStream, type Below } from "./random";
import type { Sample } from "./sample";
import { sampled } from "./sampled";
import { seamsOf } from "./seams";
import { variantOf, type Variant } from "./variants";

const LENGTHS = [
  ...tabulate(19, (n) => n),
  24,
  31,
  32,
  33,
  47,
  63,
  64,
  65,
  70,
  127,
  128,
  129,
  200,
  256,
  257,
  520,
  1100,
];
/** Around the widths of words and vector registers, and near the end of a deque's first block. */
const LEADS = [...tabulate(10, (n) => n), 0, 0, 15, 16, 17, 31, 32, 33, 63, 64, 65, 70, 125, 509];
const ANY: RealRange = { name: "", elements: "any" };

function palettesFor(real: RealRange, { numeric }: Algorithm): palettes.Palette[] {
  const {
    integersWithin,
    FRACTIONS,
    EVERY_MAGNITUDE,
    FLOAT32_NEIGHBOURS,
    SHORT_STRINGS,
    LONG_PREFIXES,
  } = palettes;
  const [min, max] = real.elements === "float32" ? [-(2 ** 24), 2 ** 24] : limitsOf(real);
  const small = integersWithin(Math.max(min, -20), Math.min(max, 40));
  if (numeric) return [small, integersWithin(Math.max(min, -(2 ** 31)), Math.min(max, 2 ** 31))];
  const integers = [small, integersWithin(min, max), integersWithin(min, max)];
  const floats = [small, FRACTIONS, EVERY_MAGNITUDE];
  const strings = [SHORT_STRINGS, LONG_PREFIXES];
  return {
    integer: integers,
    float32: floats,
    float64: [...floats, FLOAT32_NEIGHBOURS],
    string: strings,
    any: [...integers, FRACTIONS, SHORT_STRINGS],
  }[real.elements];
}

function fillingOf(real: RealRange, drawn: Value): Filling {
  if (typeof drawn === "string") return FILLINGS.string;
  const within = (value: number): number =>
    canHold(real, value) ? value : Math.min(Math.abs(value), real.max ?? 9);
  const { before, after, blank } = FILLINGS.number;
  return { before: before.map(within), after: after.map(within), blank: within(blank) };
}

function* samples(
  algorithm: Algorithm,
  [tried, longest]: [number, number],
  real: RealRange,
  below: Below,
): Generator<Sample> {
  const [choices, kinds, shapes] = [
    palettesFor(real, algorithm),
    seamsOf(algorithm),
    Object.values(SHAPES),
  ];
  const hasZeros = !algorithm.numeric && real.elements.startsWith("float");
  const isStableSort = sorts(algorithm) && algorithm.clauses.some(({ name }) => name === "stable");
  const isWhole = real.whole || algorithm.ranges[0].shrinks;
  for (const length of [
    ...LENGTHS.filter((length) => length > tried && length < longest),
    longest,
  ]) {
    for (let round = 0; round < (length <= 130 ? 4 : 2); round++) {
      const focus =
        round % 2 === 1 && length > 0
          ? pick([below(length), length - 1, below(length)], below)
          : undefined;
      const shape = length > 300 ? SHAPES.random : pick(shapes, below);
      const ranks =
        focus === undefined ? shape(length, below) : SEAMS[pick(kinds, below)](length, focus);
      const palette = pick(choices, below);
      const { values, neighbours } = painted(ranks, palette, below);
      const mayHaveZeros = hasZeros && length > 1 && focus === undefined;
      const drawn = mayHaveZeros && below(3) === 0 ? withZeros(values, below) : values;
      // A radix sort takes over on long inputs, which are too few to leave the zeros to chance.
      const needsZeros = mayHaveZeros && length > 300 && drawn === values && isStableSort;
      yield {
        values: needsZeros ? withZeros(values, randomStream(length, "zeros")) : drawn,
        neighbours,
        focus,
        inputs: length <= 130 ? 2 : 1,
        form: length <= 300 || round > 0 ? undefined : "first",
        padded: isWhole || below(4) === 0 ? false : tabulate(3, () => pick(LEADS, below)),
        filling: fillingOf(real, palette(below, 1)),
      };
    }
  }
}

/** The same call, with a value that a narrower type would take for the one that it had. */
function withWideValue(call: Call, real: RealRange, below: Below): Call {
  const [min, max] = limitsOf(real);
  return amended(call, { value: (call.value as number) + (max - min + 1) * pick([1, -1], below) });
}

/** The same call, with the target in the source's own buffer, a little before or after it. */
function overlapped(algorithm: Algorithm, call: Call, below: Below): Call {
  const { start, end } = call.ranges[0];
  const values = call.buffers[0] as readonly Value[];
  const buffer = values.concat(values);
  const shift = pick([-1, 1], below) * below(Math.min(end - start, 70) + 1);
  const from = shift < 0 ? Math.min(start - shift, values.length) : start;
  const spans = [from, Math.max(from + shift, 0)].map((at) => ({
    buffer: 0,
    start: at,
    end: at + end - start,
  }));
  return assemble(algorithm, { buffers: [buffer], spans }, call, variantOf(call, false));
}

/** Calls whose values span the type, and whose ranges start at many offsets in their buffers. */
export function* aligned(
  algorithm: Algorithm,
  plan: Plan & { inputs: Of<"aligned"> },
  variants: readonly Variant[],
  below: Below,
  real = ANY,
  tried = -1,
): Generator<Call> {
  const isWide =
    real.wideValue &&
    onlyReads(algorithm) &&
    !algorithm.numeric &&
    (real.max ?? Infinity) < 2 ** 32;
  const copies =
    !real.whole && algorithm.ranges.length === 2 && algorithm.ranges[1].access === "write";
  for (const call of sampled(
    algorithm,
    plan,
    samples(algorithm, [tried, plan.inputs.longest], real, below),
    variants,
    below,
  )) {
    yield call;
    if (isWide && call.value !== undefined && below(3) === 0)
      yield withWideValue(call, real, below);
    if (copies && below(2) === 0) yield overlapped(algorithm, call, below);
  }
}
