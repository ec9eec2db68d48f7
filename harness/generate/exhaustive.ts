import type { Algorithm } from "../../spec/algorithm";
import { valueAt, type Call, type Value } from "../../spec/call";
import { distinct } from "../../spec/inputs";
import { predicateNamed } from "../../spec/predicates";
import { tabulate, type Less } from "../../spec/sequences";
import type { Inputs, Layout, Plan, Span } from "../plan/plan";
import { inputCount } from "../plan/roles";
import { assemble, layoutOf, scalarsOf, type Scalars } from "./assemble";
import { byForm, type Variant } from "./variants";

export type Of<Kind extends Inputs["kind"]> = Extract<Inputs, { kind: Kind }>;

/** Arithmetic starts from its value, and never looks for it among the keys. */
const STARTING_VALUES = [0, 5];

export function orderFor(algorithm: Algorithm, { predicate }: Variant): Less {
  const isOrder = predicate !== undefined && algorithm.predicates?.kind === "less";
  return predicateNamed(isOrder ? predicate : "ascending").holds;
}

/** Every sequence of a length over some keys; with an order, only the sorted ones. */
function* sequences(length: number, keys: number, less?: Less): Generator<number[]> {
  const values = tabulate(length, () => -1);
  for (let at = 0; at >= 0;) {
    if (at === length) {
      yield values.slice();
      at--;
    } else if (++values[at] === keys) values[at--] = -1;
    else if (!less || at === 0 || !less(values[at], values[at - 1])) at++;
  }
}

function* permutations(length: number): Generator<number[]> {
  for (const values of sequences(length, length))
    if (distinct(values).length === length) yield values;
}

function* combinations(
  lengths: readonly number[],
  tried: readonly number[],
  sequencesAt: (range: number, length: number) => Iterable<number[]>,
  total: number,
): Generator<number[][]> {
  if (lengths.length === 1) {
    if (total > tried[0]) for (const values of sequencesAt(0, total)) yield [values];
    return;
  }
  for (let first = Math.max(0, total - lengths[1]); first <= Math.min(total, lengths[0]); first++) {
    if (first <= tried[0] && total - first <= tried[1]) continue;
    for (const a of sequencesAt(0, first))
      for (const b of sequencesAt(1, total - first)) yield [a, b];
  }
}

function everyScalar(
  algorithm: Algorithm,
  plan: Plan,
  length: number,
  values: readonly Value[],
): Scalars[] {
  const upTo = (last: number): number[] =>
    algorithm.scalars.length > 0 ? tabulate(last + 1, (n) => n) : [];
  return scalarsOf(algorithm, plan, { values, middles: upTo(length), counts: upTo(length + 1) });
}

/** Shortest first, so that the first failure is already on a smallest input. */
export function* exhaustive(
  algorithm: Algorithm,
  plan: Plan,
  inputs: Of<"exhaustive">,
  variants: readonly Variant[],
  tried?: Of<"exhaustive">,
): Generator<Call> {
  const perRange = (given: readonly number[]): number[] =>
    tabulate(inputCount(algorithm), (range) => given[range] ?? given[0]);
  const [lengths, triedLengths] = [perRange(inputs.lengths), perRange(tried?.lengths ?? [-1])];
  const lowest = algorithm.predicates?.kind === "less" ? -1 : 0;
  const sought = algorithm.numeric
    ? STARTING_VALUES
    : tabulate(inputs.keys + 1 - lowest, (index) => lowest + index);
  for (let total = 0; total <= lengths.reduce((a, b) => a + b); total++) {
    const allScalars = everyScalar(algorithm, plan, total, sought);
    for (const form of byForm(variants)) {
      const less = orderFor(algorithm, form[0]);
      const sequencesAt = (range: number, length: number): Iterable<number[]> =>
        algorithm.ranges[range].indexes
          ? permutations(length)
          : sequences(
              length,
              inputs.keys,
              inputs.sorted || algorithm.ranges[range].sorted ? less : undefined,
            );
      for (const ranges of combinations(lengths, triedLengths, sequencesAt, total)) {
        const layout = layoutOf(ranges);
        for (const scalars of allScalars) {
          for (const variant of form) yield assemble(algorithm, layout, scalars, variant);
        }
      }
    }
  }
}

/** Two ranges in one buffer, in every position. The variants take turns. */
export function* overlapping(
  algorithm: Algorithm,
  plan: Plan,
  { length }: Of<"overlapping">,
  variants: readonly Variant[],
  tried?: Of<"overlapping">,
): Generator<Call> {
  const forms = byForm(variants);
  let turn = 0;
  for (let size = (tried?.length ?? -1) + 1; size <= length; size++) {
    const spans: Span[] = [];
    for (let start = 0; start <= size; start++) {
      for (let end = start; end <= size; end++) spans.push({ buffer: 0, start, end });
    }
    for (const period of distinct([Math.max(size, 1), 2, 1])) {
      const buffers = [tabulate(size, (index) => index % period)];
      for (const first of spans) {
        const length = first.end - first.start;
        const [scalars] = scalarsOf(algorithm, plan, {
          values: [1],
          secondValues: [9],
          middles: [length >> 1],
          counts: [length],
        });
        for (const second of spans) {
          turn++;
          for (const form of forms) {
            yield assemble(
              algorithm,
              { buffers, spans: [first, second] },
              scalars,
              // A target that is made to fit gets room to spare only in a larger buffer.
              { ...form[turn % form.length], padded: turn % 7 === 0 },
            );
          }
        }
      }
    }
  }
}

export function* stated(
  algorithm: Algorithm,
  plan: Plan,
  layout: Layout,
  variants: readonly Variant[],
): Generator<Call> {
  const { buffer, start, end } = layout.spans[0];
  const held = algorithm.scalars.includes("value")
    ? distinct((layout.buffers[buffer] as Value[]).slice(start, end))
    : [];
  const absent = typeof held[0] === "string" ? "absent" : -1;
  for (const scalars of everyScalar(algorithm, plan, end - start, distinct([...held, absent]))) {
    for (const variant of variants) yield assemble(algorithm, layout, scalars, variant);
  }
}

/** Looks for the values at the ends, and where sums of indexes overflow 31 and 32 bits. */
export function* virtual(
  algorithm: Algorithm,
  plan: Plan,
  { length, run }: Of<"virtual">,
  variants: readonly Variant[],
): Generator<Call> {
  const buffer = { length, run };
  const indexes = [
    0,
    2 ** 30 + 1,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 31 + 2 ** 29,
    Math.floor(length / 2),
    length - 1,
  ];
  const held = indexes
    .filter((index) => index >= 0 && index < length)
    .map((index) => valueAt(buffer, index));
  const values = distinct([...held, -1, Math.ceil(length / run)]);
  const layout = { buffers: [buffer], spans: [{ buffer: 0, start: 0, end: length }] };
  for (const scalars of scalarsOf(algorithm, plan, { values, middles: [], counts: [] })) {
    for (const variant of variants) yield assemble(algorithm, layout, scalars, variant);
  }
}
