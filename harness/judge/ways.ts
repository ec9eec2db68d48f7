/** The ways in which one clause can fail: on ordinary calls, or only on those with something odd. */
import type { Algorithm } from "../../spec/algorithm";
import { hasNegativeZero, hasStrings, isVirtual, type Call } from "../../spec/call";
import { compareSeverities } from "../../spec/severity";
import type { Counterexample } from "./job";

export const ODD_PREDICATE = "an unusual predicate";

/** A test has no plain one among its kind. For the other functions it is the first. */
export function plainPredicateOf({ predicates }: Algorithm): string | undefined {
  return predicates?.kind === "test" ? undefined : predicates?.names[0];
}

export function hasOddPredicate(algorithm: Algorithm, { predicate }: Call): boolean {
  return predicate !== undefined && predicate !== (plainPredicateOf(algorithm) ?? predicate);
}

const isOddNumber = (value: unknown): boolean =>
  typeof value === "number" && (!Number.isInteger(value) || Math.abs(value) > 2 ** 24);

/** What sets the call apart from one that a hand-written test would make. */
export function conditionsOf(algorithm: Algorithm, call: Call): string[] {
  const { buffers, ranges } = call;
  const stored = buffers.flatMap((buffer) => (isVirtual(buffer) ? [] : [buffer]));
  const sharesBuffer = buffers.length < ranges.length;
  const conditions = {
    [ODD_PREDICATE]: hasOddPredicate(algorithm, call),
    "weak iterators": ranges.some(({ category }) => category !== "random-access"),
    "ranges in one buffer": sharesBuffer,
    "a sub-range": !sharesBuffer && ranges.some((r) => r.end - r.start < buffers[r.buffer].length),
    strings: hasStrings(call),
    "zeros of both signs": hasNegativeZero(call),
    "fractions or large numbers": [[call.value], ...stored].some((all) => all.some(isOddNumber)),
    "a huge range": stored.length < buffers.length,
    "a projection": call.projection,
    sentinels: call.sentinel,
    "two types": call.mixed,
    "no spare memory": call.memory === "none",
    "a range return": call.returns,
    "a C string": call.cString,
    "a bad order": call.disorder,
    "a predicate that throws": call.throwOn,
    "another call": call.nested ?? call.between,
  };
  return Object.entries(conditions).flatMap(([words, holds]) => (holds ? words : []));
}

/** From this size on, an input that cannot be shrunk to that of a short one shows a fault of its own. */
export const shortestLong = (short: number): number => Math.max(64, 8 * short);

type Way = Pick<Counterexample, "cause" | "severity" | "conditions" | "size">;

/** Whether the second shows nothing that the first does not. */
export function explains(first: Way, second: Way): boolean {
  const { severity = "wrong", conditions = [] } = first;
  if (first.cause !== second.cause) return false;
  const gravity = compareSeverities(severity, second.severity ?? "wrong");
  // A wrong growth has the wrong constant too.
  if (gravity < 0 && severity === "slow") return true;
  const isAlike = gravity === 0 && conditions.join() === (second.conditions ?? []).join();
  return (
    isAlike &&
    (severity === "slow" || severity === "strict" || second.size < shortestLong(first.size))
  );
}

/** The gravest first, then the most ordinary, then the shortest. */
export function compareWays(one: Way, other: Way): number {
  return (
    compareSeverities(one.severity ?? "wrong", other.severity ?? "wrong") ||
    (one.conditions?.length ?? 0) - (other.conditions?.length ?? 0) ||
    one.size - other.size
  );
}

/** One for each way, in that order. */
export function distinctWays<T>(all: readonly T[], wayOf: (item: T) => Way): T[] {
  const kept: T[] = [];
  for (const item of all.toSorted((one, other) => compareWays(wayOf(one), wayOf(other))))
    if (!kept.some((first) => explains(wayOf(first), wayOf(item)))) kept.push(item);
  return kept;
}
