import type { Deriver, Workshop } from "../algorithm";
import { elementsOf, firstIdOf, lengthOf, SECOND_VALUE_ID, VALUE_ID, valueOfId } from "../call";
import type { Call, Value } from "../call";
import { HOLDS, MOOT, type ClauseDraft } from "../clause";
import { expectPlacement, valuesAfter, type Placement } from "../clauses/arrangement";
import { comparisons, unpromisedWork } from "../clauses/cost";
import { restUntouched, targetCanHold } from "../clauses/output";
import { returns } from "../clauses/results";
import { linearPass } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { neighbour, places } from "../inputs";
import { orderOf } from "../predicates";
import { sorted, type Less } from "../sequences";
import { ORDERS, reads, target } from "../signatures";
import { boostPage, iso } from "../sources";
import { choiceClauses, equivalenceOf } from "./choice";

const TARGET = 1;
const CROSSED = "high must not be less than low";

/** Which of the three it comes to: 0 for the value, 1 for low and 2 for high. */
function clamped(less: Less, value: Value, low: Value, high: Value): number {
  return less(value, low) ? 1 : less(high, value) ? 2 : 0;
}

/** Bounds that the sequence holds, or nearly: apart, next to each other, and the same. */
function boundsFor(values: readonly Value[], workshop: Workshop): (readonly Value[])[] {
  if (values.length === 0) return [[0, 0]];
  const [one, other] = [places(values.length, workshop)[0], workshop.below(values.length)];
  const [x, y] = [values[one], values[other]];
  return [
    [x, y],
    [neighbour(x, workshop), y],
    [x, neighbour(x, workshop)],
    [x, x],
  ].map((bounds) => sorted(bounds, workshop.less));
}

const triples: Deriver = (values, workshop) => {
  const { below, focus } = workshop;
  if (values.length === 0) return [];
  return boundsFor(values, workshop).flatMap((bounds) => {
    const near = neighbour(bounds[below(2)], workshop);
    const tried = [values[below(values.length)], near, bounds[below(2)]];
    return (focus === undefined ? tried : [tried[below(3)]]).map((value) => ({
      ranges: [[value, ...bounds]],
    }));
  });
};

const clamp = defineAlgorithm({
  name: "clamp",
  family: "choosing",
  source: iso("alg.clamp"),
  ranges: [reads("range", "random-access")],
  predicates: ORDERS,
  classic: true,
  extras: ["projections"],
  mostProjections: 3,
  result: "value",
  derive: triples,
  precondition: (call) => {
    if (lengthOf(call) !== 3) return "the range must be the value, low and high";
    const [, low, high] = elementsOf(call);
    return orderOf(call)(high, low) ? CROSSED : undefined;
  },
  trials: { typical: { ranges: [[2, 1, 3]] }, longest: 1100 },
  operations: () => 0,
  clauses: [
    ...choiceClauses(
      {
        result: "The result is low below the bounds, high above them, and else the value",
        ties: "A tie changes nothing: the value beats a bound, and the bound passed beats the other",
      },
      (call) => {
        const [value, low, high] = elementsOf(call);
        return [clamped(orderOf(call), value, low, high)];
      },
    ),
    comparisons({ rule: "At most two comparisons are made", formula: "2", bound: () => 2 }),
  ],
});

function placementOf(call: Call): Placement {
  const [less, firstId] = [orderOf(call), firstIdOf(call)];
  const [low, high] = [call.value, call.secondValue] as Value[];
  const ids = elementsOf(call).map(
    (value, at) => [firstId + at, VALUE_ID, SECOND_VALUE_ID][clamped(less, value, low, high)],
  );
  return { range: TARGET, offset: 0, ids };
}

const clampsEach: ClauseDraft = {
  name: "clamped",
  rule: "The target gets each element in turn, or else the bound that it passes",
  check: (call, seen) => {
    const [placement, ties] = [placementOf(call), equivalenceOf(call)];
    const after = valuesAfter(call, seen, TARGET) ?? [];
    const isRight = (id: number, at: number): boolean => {
      const [written, wanted] = [after[at], valueOfId(call, id) as Value];
      return typeof written === typeof wanted && ties(written as Value, wanted);
    };
    return placement.ids.length > 0 && placement.ids.every(isRight)
      ? HOLDS
      : expectPlacement(call, seen, placement);
  },
};

const keepsTies: ClauseDraft = {
  name: "ties",
  rule: "An element that ties with a bound is copied, and not replaced",
  atStake: (call, { origins }) => {
    const [bounds, ties] = [[call.value, call.secondValue] as Value[], equivalenceOf(call)];
    return elementsOf(call).some((value) =>
      bounds.some((bound) => ties(value, bound) && (origins || !Object.is(value, bound))),
    );
  },
  check: (call, seen) =>
    clampsEach.check(call, seen).status === "broken"
      ? MOOT
      : expectPlacement(call, seen, placementOf(call)),
};

const hasRoom = targetCanHold(lengthOf);

const clampRange = defineAlgorithm({
  name: "clamp_range",
  family: "choosing",
  source: boostPage("clamp", "clamp-hpp"),
  ranges: [reads("source", "input"), { ...target("output"), overlaps: "in place" }],
  scalars: ["value", "secondValue"],
  names: { value: "low", secondValue: "high" },
  predicates: ORDERS,
  classic: true,
  result: "position",
  resultRanges: [TARGET],
  derive: (values, workshop) =>
    boundsFor(values, workshop).map(([value, secondValue]) => ({
      ranges: [values],
      value,
      secondValue,
    })),
  precondition: (call) =>
    orderOf(call)(call.secondValue as Value, call.value as Value) ? CROSSED : hasRoom(call),
  trials: { typical: { ranges: [[0, 2, 5, 3]], value: 1, secondValue: 3 } },
  clauses: [
    clampsEach,
    keepsTies,
    returns("position", "The result is the end of what was written", lengthOf),
    restUntouched((call) => [0, lengthOf(call)]),
    comparisons({
      rule: "At most two comparisons are made for each element",
      formula: "2 N",
      bound: (call) => 2 * lengthOf(call),
    }),
    unpromisedWork(linearPass("Clamping takes linear work")),
  ],
});

export default [clamp, clampRange];
