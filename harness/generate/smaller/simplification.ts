import {
  elementsOf,
  hasNegativeZero,
  isVirtual,
  valueAt,
  type Call,
  type Value,
} from "../../../spec/call";
import { distinct } from "../../../spec/inputs";
import { predicateNamed } from "../../../spec/predicates";
import { sorted, tabulate } from "../../../spec/sequences";

const CONDITIONS = [
  "memory",
  "mixed",
  "projection",
  "sentinel",
  "returns",
  "throwOn",
  "between",
  "nested",
] as const;
const MOST_VALUES_TRIED = 24;
const SHORTEST_STRETCHED = 12;

function plainness(value: Value): number {
  if (typeof value === "string") return 5000 + value.length;
  return (
    Math.log2(1 + Math.abs(value)) +
    (1 / value < 0 ? 0.5 : 0) +
    (Number.isInteger(value) ? 0 : 2000)
  );
}

function valuesIn(call: Call): Value[] {
  const stored = call.buffers.flatMap((buffer) => (isVirtual(buffer) ? [] : buffer));
  return stored.concat(call.value ?? [], call.secondValue ?? []);
}

/** What shrinking lowers, most important first. Every step lowers it, so that shrinking ends. */
export function complexity(call: Call, plainPredicate?: string): number[] {
  const { buffers, ranges, middle = 0, count = 0, throwOn = 0 } = call;
  let values = call.value === undefined ? 0 : plainness(call.value);
  for (const buffer of buffers)
    if (!isVirtual(buffer)) for (const value of buffer) values += plainness(value);
  return [
    ranges.length - buffers.length,
    buffers.reduce((size, buffer) => size + buffer.length, 0),
    buffers.filter(isVirtual).length,
    CONDITIONS.filter((condition) => call[condition] !== undefined).length,
    Number(call.predicate !== undefined && call.predicate !== plainPredicate),
    ranges.filter(({ category }) => category !== "random-access").length,
    middle + count + throwOn,
    Math.round(values * 1e6),
  ];
}

export function isSimpler(one: readonly number[], other: readonly number[]): boolean {
  const differs = one.findIndex((measure, at) => measure !== other[at]);
  return differs >= 0 && one[differs] < other[differs];
}

/** Gives each range a buffer of its own. */
export function* withoutSharing(call: Call): Generator<Call> {
  if (call.buffers.length === call.ranges.length) return;
  const buffers = call.ranges.map((_, range) => elementsOf(call, range));
  const ranges = call.ranges.map((range, buffer) => ({
    ...range,
    buffer,
    start: 0,
    end: buffers[buffer].length,
  }));
  yield { ...call, buffers, ranges };
}

/** Drops what the scenario asks for, and the fault may not need. */
export function* withoutConditions(call: Call): Generator<Call> {
  for (const condition of CONDITIONS)
    if (call[condition] !== undefined) yield { ...call, [condition]: undefined };
}

const LONGEST_STORED = 4096;

/** Stores a virtual range that has become short. */
export function* withStoredElements(call: Call): Generator<Call> {
  const [buffer] = call.buffers;
  if (isVirtual(buffer) && buffer.length <= LONGEST_STORED)
    yield { ...call, buffers: [tabulate(buffer.length, (at) => valueAt(buffer, at))] };
}

export function* withRandomAccess(call: Call): Generator<Call> {
  const strengthened = call.ranges.map((range) => ({
    ...range,
    category: "random-access" as const,
  }));
  yield { ...call, ranges: strengthened };
  for (const [index, range] of strengthened.entries())
    yield { ...call, ranges: call.ranges.with(index, range) };
}

export function* withSmallerScalars(call: Call): Generator<Call> {
  for (const scalar of ["middle", "count", "throwOn"] as const) {
    const value = call[scalar];
    if (value === undefined) continue;
    for (const smaller of distinct([0, 1, Math.floor(value / 2), value - 1])) {
      if (smaller >= (scalar === "throwOn" ? 1 : 0)) yield { ...call, [scalar]: smaller };
    }
  }
}

function mapped(call: Call, change: (value: Value) => Value): Call {
  return {
    ...call,
    buffers: call.buffers.map((buffer) => (isVirtual(buffer) ? buffer : buffer.map(change))),
    value: call.value === undefined ? undefined : change(call.value),
    secondValue: call.secondValue === undefined ? undefined : change(call.secondValue),
  };
}

/** The plain predicate on the keys of another. Zeros of both signs are ties that it can show too. */
export function* withPlainPredicate(call: Call, plain: string | undefined): Generator<Call> {
  if (plain === undefined || call.predicate === plain) return;
  if (call.predicate === undefined) {
    if (hasNegativeZero(call)) yield { ...mapped(call, (value) => value || 0), predicate: plain };
    return;
  }
  yield { ...mapped(call, predicateNamed(call.predicate).sortKey), predicate: plain };
  yield { ...call, predicate: plain };
}

/** Changes all the values at once. */
export function* withPlainerValues(call: Call): Generator<Call> {
  const ranked = sorted(distinct(valuesIn(call)), predicateNamed("ascending").holds);
  const ranks = new Map(ranked.map((value, rank) => [value, rank]));
  const rankOf = (value: Value): number => ranks.get(value) as number;
  yield mapped(call, () => 0);
  yield mapped(call, (value) => rankOf(value) % 2);
  yield mapped(call, (value) => (rankOf(value) < ranked.length / 2 ? 0 : 1));
  yield mapped(call, rankOf);
}

const PLAINEST = { number: 0, string: "" };
const plainestLike = (value: Value): Value => PLAINEST[typeof value as keyof typeof PLAINEST];

/** Makes ever shorter stretches of a buffer plain, so that the few values that matter stand out. */
export function* withPlainStretches(call: Call): Generator<Call> {
  for (const [buffer, values] of call.buffers.entries()) {
    if (isVirtual(values)) continue;
    for (let size = values.length; size > 1 && values.length > SHORTEST_STRETCHED;) {
      size = Math.ceil(size / 2);
      for (let from = 0; from < values.length; from += size) {
        const stretch = values.slice(from, from + size);
        // Where zeros would break an order, a repeat of the neighbour keeps it.
        for (const filler of distinct([plainestLike(values[0]), values[from - 1] ?? values[0]])) {
          if (stretch.every((value) => value === filler)) continue;
          const filled = values.slice().fill(filler, from, from + size);
          yield { ...call, buffers: call.buffers.with(buffer, filled) };
        }
      }
    }
  }
}

/** The nearer ones lead to the value at which the fault begins, as a bisection would. */
function plainerThan(value: Value): Value[] {
  if (typeof value === "string") return ["", "a", "b"];
  const round = Math.sign(value) * 2 ** Math.floor(Math.log2(Math.abs(value) || 1));
  const nearer = [2, 4, 16, 256].map((part) => value - Math.trunc(value / part));
  return distinct([0, 1, 2, round + 0, ...nearer, Math.abs(value), value - 1]);
}

/** Changes one value wherever it stands, and then one element. */
export function* withOnePlainerValue(call: Call): Generator<Call> {
  for (const value of distinct(valuesIn(call)).slice(0, MOST_VALUES_TRIED)) {
    for (const plainer of plainerThan(value))
      yield mapped(call, (other) => (other === value ? plainer : other));
  }
  for (const [buffer, values] of call.buffers.entries()) {
    if (isVirtual(values) || values.length > MOST_VALUES_TRIED) continue;
    for (const [index, value] of values.entries()) {
      for (const plainer of plainerThan(value).slice(0, 3)) {
        yield { ...call, buffers: call.buffers.with(buffer, values.with(index, plainer)) };
      }
    }
  }
}
