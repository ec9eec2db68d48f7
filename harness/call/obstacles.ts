import type { Algorithm } from "../../spec/algorithm";
import { fits } from "../../spec/real_range";
import { hasNegativeZero, hasStrings, isAtLeast, isVirtual, lengthOf } from "../../spec/call";
import { elementsOf, isTarget } from "../../spec/call";
import type { Call, Category, RangeRef, Value } from "../../spec/call";
import type { Capabilities } from "./capabilities";
import { DECLARED, unmetNeed } from "./declarations";
import type { Setting } from "./setting";

/** Why an overload is not given a call. */
export interface Obstacle {
  readonly reason: string;
  readonly gap: "not-offered" | "declared";
  /** What would lift it, unless the adapter has decided that option already. */
  readonly setting?: Setting;
}

function lacking(what: string): Obstacle {
  return { reason: `the adapter does not offer ${what}`, gap: "not-offered" };
}

function unclaimed(
  can: Capabilities,
  what: string,
  option: Setting["option"],
  value: Setting["value"] = true,
): Obstacle {
  if (can.stated.includes(option)) return lacking(what);
  return { ...lacking(what), setting: { option, value } };
}

function takes({ weakest, writeOnly }: Capabilities, allowed: Category, given: Category): boolean {
  if (given === "output") return writeOnly;
  const floor = weakest ?? allowed;
  return floor === "output" || isAtLeast(given, floor);
}

function lackingCategory(can: Capabilities, given: Category): Obstacle {
  const what = `${given} iterators`;
  return given === "output"
    ? unclaimed(can, what, "writeOnly")
    : unclaimed(can, what, "weakest", given);
}

const isFraction = (value: Value | undefined): boolean =>
  typeof value === "number" && !Number.isSafeInteger(value);

export function hasFractions({ buffers, value, secondValue }: Call): boolean {
  return (
    isFraction(value) ||
    isFraction(secondValue) ||
    buffers.some((buffer) => !isVirtual(buffer) && buffer.some(isFraction))
  );
}

function liesWithin([least, most]: readonly [number, number], call: Call): boolean {
  const isTaken = (value?: Value): boolean =>
    typeof value !== "number" || (value >= least && value <= most);
  const takesRange = ({ name }: RangeRef, at: number): boolean =>
    isTarget(name) || (!isVirtual(call.buffers[0]) && elementsOf(call, at).every(isTaken));
  return isTaken(call.value) && isTaken(call.secondValue) && call.ranges.every(takesRange);
}

function writesOverAnother({ ranges }: Call): boolean {
  const meet = (a: RangeRef, b: RangeRef): boolean =>
    a !== b && a.buffer === b.buffer && Math.max(a.start, b.start) < Math.min(a.end, b.end);
  return ranges.some((a) => a.writable && ranges.some((b) => meet(a, b)));
}

/** What keeps the overload from taking calls of this kind, whatever their elements. */
export function obstacleToKind(
  can: Capabilities,
  algorithm: Algorithm,
  call: Call,
): Obstacle | undefined {
  const form = call.predicate === undefined ? "default" : "predicate";
  if (!can.forms.includes(form)) return lacking(`the ${form} form`);
  for (let index = 0; index < call.ranges.length; index++) {
    const [{ category }, { weakest }] = [call.ranges[index], algorithm.ranges[index]];
    if (!takes(can, weakest, category)) return lackingCategory(can, category);
  }
  if (call.returns && !can.rangeReturns) return unclaimed(can, "range returns", "rangeReturns");
  if (call.cString && !can.cString) return unclaimed(can, "C strings", "cString");
  if (call.memory && !can.lowMemory)
    return unclaimed(can, "control over the temporary buffer", "lowMemory");
  if (call.mixed && !can.mixedTypes) return unclaimed(can, "arguments of two types", "mixedTypes");
  if (call.projection && !can.projections) return unclaimed(can, "projections", "projections");
  if (call.sentinel && !can.sentinels) return unclaimed(can, "sentinels", "sentinels");
  if (call.adversary !== undefined && !can.adversary)
    return unclaimed(can, "an adversary", "adversary");
  if (call.disorder && !can.robust) return unclaimed(can, "to survive a bad order", "robust");
  if (call.throwOn && !can.exceptions) return unclaimed(can, "predicates that throw", "exceptions");
  if (call.throwOn && form === "default" && !can.throwingElements)
    return unclaimed(can, "elements that throw", "throwingElements");
  if (call.nested && !can.nested) return unclaimed(can, "nested calls", "nested");
  return undefined;
}

function obstacleToData(can: Capabilities, algorithm: Algorithm, call: Call): Obstacle | undefined {
  // With no predicate, a bad order is made of NaN.
  if (can.real?.elements === "integer" && call.disorder && call.predicate === undefined)
    return lacking(`NaN in ${can.real.name}`);
  if (can.real && !fits(can.real, algorithm, call))
    return lacking(`such values in ${can.real.name}`);
  if (!can.signedZeros && hasNegativeZero(call))
    return can.fractions ? unclaimed(can, "-0", "signedZeros") : lacking("-0");
  if (!can.huge && isVirtual(call.buffers[0])) return unclaimed(can, "virtual ranges", "huge");
  if (call.ranges.some(({ start, end }) => end - start > can.longest))
    return lacking(`ranges of over ${can.longest} elements`);
  if (!can.strings && !call.cString && hasStrings(call)) return lacking("strings");
  if (!can.fractions && hasFractions(call)) return lacking("fractions");
  if (can.within && !liesWithin(can.within, call))
    return lacking(`numbers beyond ${can.within.join(" to ")}`);
  if (!can.overlaps && writesOverAnother(call)) return lacking("ranges that overlap");
  if (can.lengths === "any" || call.ranges.length < 2) return undefined;
  const surplus = lengthOf(call, 1) - lengthOf(call, 0);
  const isTaken = can.lengths === "equal" ? surplus === 0 : surplus >= 0;
  return isTaken ? undefined : lacking("ranges of such different lengths");
}

/** What keeps the overload from taking the call, if anything. */
export function obstacle(
  can: Capabilities,
  algorithm: Algorithm,
  call: Call,
): Obstacle | undefined {
  const found = obstacleToKind(can, algorithm, call) ?? obstacleToData(can, algorithm, call);
  if (found || can.needs.length === 0) return found;
  const need = unmetNeed(can, algorithm, call);
  return need ? { reason: `${DECLARED}the library needs ${need}`, gap: "declared" } : undefined;
}
