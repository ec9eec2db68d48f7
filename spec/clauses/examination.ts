import { firstIdOf, VALUE_ID, valueOfId, type Call } from "../call";
import {
  broken,
  HOLDS,
  MOOT,
  unobserved,
  type ClauseDraft,
  type Source,
  type Verdict,
} from "../clause";
import type { Observation } from "../observation";
import { equalityOf } from "../predicates";
import { plural, showList, showValue } from "../show";

export const COMPARED_UNOBSERVED = unobserved(
  "the order of comparisons cannot be seen in this form or adapter",
);

/** Any order of comparisons will do, as long as the first one to fail is the last one made. */
export function earlyExit(pairs: (call: Call) => number): ClauseDraft {
  return {
    name: "early_exit",
    severity: "strict",
    rule: "Nothing is compared after the first mismatch",
    traces: () => ["compared"],
    atStake: (call, { compared = [] }) => {
      if (compared.length < 2 || compared.length >= 2 * pairs(call)) return false;
      const [x, y] = compared.slice(-2).map((id) => valueOfId(call, id));
      return x !== undefined && y !== undefined && !equalityOf(call)(x, y);
    },
    check: (call, { compared, counts }) => {
      if (compared === undefined) return COMPARED_UNOBSERVED;
      const equals = equalityOf(call);
      for (let at = 0; at + 2 < compared.length; at += 2) {
        const [x, y] = [valueOfId(call, compared[at]), valueOfId(call, compared[at + 1])];
        if (x === undefined || y === undefined || equals(x, y)) continue;
        const further = (counts?.comparisons ?? compared.length / 2) - at / 2 - 1;
        return broken(
          `no comparison after ${showValue(x)} failed to match ${showValue(y)}`,
          `${plural(further, "more comparison")}`,
        );
      }
      return HOLDS;
    },
  };
}

export function argumentOrder(): ClauseDraft {
  return {
    name: "argument_order",
    severity: "strict",
    rule: "The predicate gets an element of the first range, then its partner in the second",
    traces: () => ["compared"],
    atStake: (call, { compared = [] }) =>
      compared.length > 0 && firstIdOf(call, 0) !== firstIdOf(call, 1),
    check: (call, { compared }) => {
      if (call.predicate === undefined) return MOOT;
      if (compared === undefined) return COMPARED_UNOBSERVED;
      const [firstA, firstB] = [firstIdOf(call, 0), firstIdOf(call, 1)];
      for (let at = 0; at + 1 < compared.length; at += 2) {
        const [x, y] = [compared[at], compared[at + 1]];
        if (x - firstA === y - firstB) continue;
        const swapped = y - firstA === x - firstB;
        if (swapped && call.convention?.symmetric) continue;
        return broken(
          "equals(a[i], b[i])",
          swapped
            ? `equals(b[${x - firstB}], a[${y - firstA}])`
            : "a comparison of elements that are not partners",
        );
      }
      return HOLDS;
    },
  };
}

/** Each id in `[from, to)` once, where it first occurs. A set is too slow for long traces. */
export function firstVisits(ids: readonly number[], from: number, to: number): number[] {
  const [isVisited, visits] = [new Uint8Array(Math.max(to - from, 0)), [] as number[]];
  for (const id of ids) {
    if (id < from || id >= to || isVisited[id - from]) continue;
    isVisited[id - from] = 1;
    visits.push(id);
  }
  return visits;
}

/** Checks that the places of `range` among `ids` are visited in one direction; repeats are fine. */
export function expectDirection(
  call: Call,
  visits: { ids: readonly number[]; range: number; verb: string },
  direction: "front to back" | "back to front",
): Verdict {
  const firstId = firstIdOf(call, visits.range);
  const sign = direction === "front to back" ? 1 : -1;
  let previous = VALUE_ID;
  const inOrder = visits.ids.every((id) => {
    if (id === VALUE_ID) return true;
    const follows = previous === VALUE_ID || sign * (id - previous) >= 0;
    previous = id;
    return follows;
  });
  if (inOrder) return HOLDS;
  const positions = visits.ids.filter((id) => id !== VALUE_ID).map((id) => id - firstId);
  const turn = positions.findIndex((position, at) => sign * (position - positions[at - 1]) < 0);
  return broken(
    `positions ${visits.verb} ${direction}`,
    `in the order ${showList(positions, turn)}`,
  );
}

/**
 * Judges the order in which the places `[from, to)` of the last range get their final elements.
 * Only the last write to each counts, since a swap also writes to the place that it takes from.
 */
export function expectWriteOrder(
  call: Call,
  { written, counts }: Observation,
  direction: "front to back" | "back to front",
  [from, to]: readonly [number, number],
): Verdict {
  if (written === undefined) return unobserved("the adapter does not report the order of writes");
  if (written.length < (counts?.writes ?? 0))
    return unobserved("it made too many writes to follow");
  const range = call.ranges.length - 1;
  const firstId = firstIdOf(call, range);
  const ids = firstVisits(written.toReversed(), firstId + from, firstId + to).reverse();
  return ids.length < 2 ? MOOT : expectDirection(call, { ids, range, verb: "filled" }, direction);
}

type Operands = "element, value" | "value, element";

/** For a search whose value may be of another type than the elements. */
export function keepsValueApart(source: Source, ...allowed: Operands[]): ClauseDraft {
  const nameOf = (id: number): string => (id === VALUE_ID ? "value" : "element");
  return {
    name: "mixed_types",
    rule: "The value may be of another type than the elements",
    source,
    scope: "named",
    traces: (call) => (call.mixed ? ["compared"] : []),
    atStake: (_, { compared = [] }) => compared.length > 0,
    check: (call, { compared, counts }) => {
      if (!call.mixed) return MOOT;
      if (compared === undefined) return COMPARED_UNOBSERVED;
      for (let at = 0; at + 1 < compared.length; at += 2) {
        const [x, y] = [nameOf(compared[at]), nameOf(compared[at + 1])];
        if (counts?.threeWay ? x !== y : allowed.includes(`${x}, ${y}` as Operands)) continue;
        return broken(`only comparisons of (${allowed.join(") or (")})`, `one of (${x}, ${y})`);
      }
      return HOLDS;
    },
  };
}
