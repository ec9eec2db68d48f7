import type { OverloadOptions } from "../../../../adapters/api";
import type { Algorithm } from "../../../../spec/algorithm";
import type { Value } from "../../../../spec/call";
import type { RealRange } from "../../../../spec/real_range";
import { SetupError, sketch, unknownName } from "../../../../support/errors";
import { javascriptKit } from "../options";
import { plainValue } from "./store";

export interface RealArray {
  [index: number]: unknown;
  readonly length: number;
  subarray?(start: number, end: number): RealArray;
}

export interface RealKind extends Omit<RealRange, "name"> {
  readonly make: (cells: readonly never[]) => RealArray;
  readonly encode: (value: Value) => unknown;
  readonly decode: (cell: unknown) => Value | null;
}

const PLAIN = { encode: (value: Value) => value, decode: plainValue };

function integers(
  type: new (cells: readonly never[]) => RealArray,
  bits: number,
  isSigned: boolean,
): RealKind {
  const min = isSigned ? -(2 ** (bits - 1)) : 0;
  const make: RealKind["make"] = (cells) => new type(cells);
  return { ...PLAIN, elements: "integer", min, max: min + 2 ** bits - 1, wideValue: true, make };
}

const STRETCHED_FROM = 2 ** 52;

/** The numbers beyond ±2^52 stand for the values at the ends of the type, in the same order. */
function bigIntegers(
  type: new (cells: readonly never[]) => RealArray,
  max: bigint,
  min: number,
): RealKind {
  const gap = max - BigInt(Number.MAX_SAFE_INTEGER);
  const shift = (value: number): bigint =>
    Math.abs(value) > STRETCHED_FROM ? gap * BigInt(Math.sign(value)) : 0n;
  return {
    elements: "integer",
    min,
    make: (cells) => new type(cells),
    encode: (value) => BigInt(value) + shift(value as number),
    decode: (cell) => (typeof cell === "bigint" ? Number(cell - shift(Number(cell))) : null),
  };
}

function holey(cells: readonly never[]): unknown[] {
  const array = new Array<unknown>(cells.length);
  cells.forEach((cell, at) => (array[at] = cell));
  return array;
}

/** Engines keep an array that was made with a length apart from one that was filled as it grew. */
export const REAL_KINDS: Readonly<Record<string, RealKind>> = {
  Array: { ...PLAIN, elements: "any", whole: true, make: (cells) => [...cells.values()] },
  HoleyArray: { ...PLAIN, elements: "any", whole: true, make: holey },
  Int8Array: integers(Int8Array, 8, true),
  Uint8Array: integers(Uint8Array, 8, false),
  Uint8ClampedArray: integers(Uint8ClampedArray, 8, false),
  Int16Array: integers(Int16Array, 16, true),
  Uint16Array: integers(Uint16Array, 16, false),
  Int32Array: integers(Int32Array, 32, true),
  Uint32Array: integers(Uint32Array, 32, false),
  Float32Array: { ...PLAIN, elements: "float32", make: (cells) => new Float32Array(cells) },
  Float64Array: { ...PLAIN, elements: "float64", make: (cells) => new Float64Array(cells) },
  BigInt64Array: bigIntegers(BigInt64Array, 2n ** 63n - 1n, Number.MIN_SAFE_INTEGER),
  BigUint64Array: bigIntegers(BigUint64Array, 2n ** 64n - 1n, 0),
};

export const REAL_RANGES = { option: "realRanges: true", kinds: Object.keys(REAL_KINDS) };

function namesIn(algorithm: string, wanted: unknown): readonly string[] {
  if (typeof wanted === "boolean") return wanted ? REAL_RANGES.kinds : [];
  if (!Array.isArray(wanted)) {
    throw new SetupError(
      `The option "realRanges" of ${algorithm} must be true or a list of kinds, not ${sketch(wanted)}.`,
    );
  }
  const stranger: unknown = wanted.find((name) => !REAL_RANGES.kinds.includes(name));
  if (stranger === undefined) return [...new Set<string>(wanted)];
  throw unknownName("kind of real range", String(stranger), REAL_RANGES.kinds);
}

/** The overload, and one more for each kind of real range that it asks for. */
export function withRealKinds(
  { name: algorithm, ranges, numeric }: Algorithm,
  { realRanges = false, realOnly, ...options }: OverloadOptions,
): OverloadOptions[] {
  const { label, real } = options;
  if (real)
    throw new SetupError(`The option "real" of ${algorithm} is for kits. Use "realRanges".`);
  const unclaimed = Object.fromEntries(javascriptKit.lacksOnReal.map((option) => [option, false]));
  const kinds = namesIn(algorithm, realRanges)
    .filter(
      (name) =>
        REAL_KINDS[name].whole || !ranges.some(({ shrinks, indexes }) => shrinks || indexes),
    )
    .filter((name) => !numeric || !name.startsWith("Big"))
    .map((name, at): OverloadOptions => {
      const { elements, min, max, wideValue, whole } = REAL_KINDS[name];
      return {
        // On the only kind, what the user claims stays in sight, so that it can be refused.
        ...(realOnly && at === 0 ? { ...unclaimed, ...options } : { ...options, ...unclaimed }),
        label: label === undefined ? name : `${label}:${name}`,
        real: { name, of: label, elements, min, max, wideValue, whole, sole: realOnly && at === 0 },
        weakest: "random-access",
        writeOnly: false,
      };
    });
  if (!realOnly) return [options, ...kinds];
  if (kinds.length > 0) return kinds;
  throw new SetupError(
    `The option "realOnly" of ${algorithm} needs "realRanges" to name a kind that suits it.`,
  );
}
