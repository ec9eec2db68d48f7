import type { AlgorithmDraft } from "../algorithm";
import { isVirtual, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Verdict } from "../clause";
import { endedNormally, type Observation, type Violation } from "../observation";
import { showValue } from "../show";
import { AFTER_UNOBSERVED } from "./arrangement";

const UNWATCHED = unobserved("the adapter does not watch accesses");

function without(kind: Violation["kind"], expected: string, seen: Observation): Verdict {
  if (seen.violations === undefined) return seen.failure ? MOOT : UNWATCHED;
  for (const violation of seen.violations) {
    if (violation.kind === kind) return broken(expected, violation.message);
  }
  return endedNormally(seen) ? HOLDS : MOOT;
}

/** `overspent` tells a call that was stopped for being slow, which the cost clauses judge. */
export function completes(overspent: (call: Call, seen: Observation) => boolean): ClauseDraft {
  return {
    name: "completes",
    rule: "Every valid call returns normally",
    judgesAnyEnding: true,
    check: (call, seen) => {
      if (endedNormally(seen)) return HOLDS;
      if (!seen.failure || seen.violations?.length || overspent(call, seen)) return MOOT;
      return broken("a normal return", seen.failure.message);
    },
  };
}

export function staysInBounds(): ClauseDraft {
  return {
    name: "bounds",
    severity: "unsafe",
    rule: "Only live elements inside the ranges are touched",
    judgesAnyEnding: true,
    check: (_, seen) => {
      const accesses = without("bounds", "no access but to live elements of the ranges", seen);
      if (accesses.status === "broken" || seen.strayIterator === undefined) return accesses;
      return broken(
        "no iterator outside its range, even one that is never read",
        seen.strayIterator,
      );
    },
  };
}

export function iterators(): ClauseDraft {
  return {
    name: "iterators",
    rule: "The weakest iterators allowed are enough",
    scope: "weak-iterators",
    judgesAnyEnding: true,
    check: (call, seen) =>
      call.ranges.every((range) => range.category === "random-access")
        ? MOOT
        : without("category", "only what the iterator category offers", seen),
  };
}

function isWritable(call: Call, buffer: number, index: number): boolean {
  for (const range of call.ranges) {
    if (range.writable && range.buffer === buffer && range.start <= index && index < range.end) {
      return true;
    }
  }
  return false;
}

/** Checks that every place outside the writable ranges holds what it held. */
export function readOnlyPartsIntact(call: Call, { after }: Observation): Verdict {
  if (after === undefined) return AFTER_UNOBSERVED;
  for (let buffer = 0; buffer < after.length; buffer++) {
    const before = call.buffers[buffer];
    if (after[buffer] === before || isVirtual(before)) continue;
    const target = call.ranges.find((range) => range.writable && range.buffer === buffer);
    for (let index = 0; index < before.length; index++) {
      if (index === target?.start && (index = target.end) === before.length) break;
      if (Object.is(after[buffer][index], before[index]) || isWritable(call, buffer, index))
        continue;
      const owner = call.ranges.find((range) => range.buffer === buffer)?.name;
      return broken(
        `${showValue(before[index])} still at index ${index} of the buffer of ${owner}`,
        showValue(after[buffer][index]),
      );
    }
  }
  return HOLDS;
}

function hasReadOnlyPlace({ buffers, ranges }: Call): boolean {
  let places = 0;
  for (const buffer of buffers) places += buffer.length;
  for (const { start, end, writable } of ranges) if (writable) places -= end - start;
  return places > 0;
}

const UNCHANGED_RULES = {
  read: "The input is left as it was",
  rearrange: "Nothing outside the range changes",
  write: "Nothing outside the target changes",
};

export function unchanged({ ranges }: AlgorithmDraft): ClauseDraft {
  return {
    name: "unchanged",
    rule: UNCHANGED_RULES[ranges[ranges.length - 1].access],
    atStake: hasReadOnlyPlace,
    judgesAnyEnding: true,
    check: (call, seen) => {
      const watched = without("write", "no write to an input", seen);
      if (watched.status === "broken") return watched;
      if (!endedNormally(seen)) return MOOT;
      return readOnlyPartsIntact(call, seen);
    },
  };
}
