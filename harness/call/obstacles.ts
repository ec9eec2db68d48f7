import type { Algorithm } from "../../spec/algorithm";
import { fits } from "../../spec/real_range";
import { hasNegativeZero, hasStrings, isAtLeast, isVirtual, lengthOf } from "../../spec/call";
import type { Call, Category, RangeRef, Value } from "../../spec/call";
import type { Capabilities } from "./capabilities";
import { DECLARED, unmetNeed } from "./declarations";

/** Why an overload is not given a call. */
export interface Obstacle {
  readonly reason: string;
  readonly gap: "not-offered" | "declared";
  /** The option that would lift it, as a user types it. */
  readonly unlock?: string;
}

function lacking(what: string, unlock?: string): Obstacle {
  return { reason: `the adapter does not offer ${what}`, gap: "not-offered", unlock };
}

function takes({ weakest, writeOnly }: Capabilities, allowed: Category, given: Category): boolean {
  if (given === "output") return writeOnly;
  const floor = weakest ?? allowed;
  return floor === "output" || isAtLeast(given, floor);
}

function lackingCategory(can: Capabilities, allowed: Category, given: Category): Obstacle {
  const isExtra = given !== "output" && allowed !== "output" && !isAtLeast(given, allowed);
  const weaker =
    can.weakest === "random-access" && !isExtra ? "cursors: true" : `weakest: "${given}"`;
  return lacking(`${given} iterators`, given === "output" ? "writeOnly: true" : weaker);
}

const isFraction = (value: Value | undefined): boolean =>
  typeof value === "number" && !Number.isSafeInteger(value);

function hasFractions({ buffers, value, secondValue }: Call): boolean {
  return (
    isFraction(value) ||
    isFraction(secondValue) ||
    buffers.some((buffer) => !isVirtual(buffer) && buffer.some(isFraction))
  );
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
  if (!can.forms.includes(form))
    return lacking(`the ${form} form`, 'forms: ["default", "predicate"]');
  for (let index = 0; index < call.ranges.length; index++) {
    const [{ category }, { weakest }] = [call.ranges[index], algorithm.ranges[index]];
    if (!takes(can, weakest, category)) return lackingCategory(can, weakest, category);
  }
  if (call.returns && !can.rangeReturns) return lacking("range returns", "rangeReturns: true");
  if (call.cString && !can.cString) return lacking("C strings", "cString: true");
  if (call.memory && !can.lowMemory)
    return lacking("control over the temporary buffer", "lowMemory: true");
  if (call.mixed && !can.mixedTypes) return lacking("arguments of two types", "mixedTypes: true");
  if (call.projection && !can.projections) return lacking("projections", "projections: true");
  if (call.sentinel && !can.sentinels) return lacking("sentinels", "sentinels: true");
  if (call.adversary !== undefined && !can.adversary)
    return lacking("an adversary", "adversary: true");
  if (call.disorder && !can.robust) return lacking("to survive a bad order", "robust: true");
  if (call.throwOn && !can.exceptions) return lacking("predicates that throw", "exceptions: true");
  if (call.throwOn && form === "default" && !can.throwingElements)
    return lacking("elements that throw", "throwingElements: true");
  if (call.nested && !can.nested) return lacking("nested calls", "nested: true");
  return undefined;
}

function obstacleToData(can: Capabilities, algorithm: Algorithm, call: Call): Obstacle | undefined {
  if (can.real && !fits(can.real, algorithm, call))
    return lacking(`such values in ${can.real.name}`);
  if (!can.signedZeros && hasNegativeZero(call)) return lacking("-0", "signedZeros: true");
  if (!can.huge && isVirtual(call.buffers[0])) return lacking("virtual ranges", "huge: true");
  if (call.ranges.some(({ start, end }) => end - start > can.longest))
    return lacking(`ranges of over ${can.longest} elements`);
  if (!can.strings && !call.cString && hasStrings(call)) return lacking("strings", "strings: true");
  if (!can.fractions && hasFractions(call)) return lacking("fractions", "fractions: true");
  if (!can.overlaps && writesOverAnother(call)) return lacking("ranges that overlap");
  if (can.lengths === "any" || call.ranges.length < 2) return undefined;
  const surplus = lengthOf(call, 1) - lengthOf(call, 0);
  const isTaken = can.lengths === "equal" ? surplus === 0 : surplus >= 0;
  return isTaken ? undefined : lacking("ranges of such different lengths", 'lengths: "any"');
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
