import { hasInput, isVirtual, lengthOf, weightOf, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved } from "../clause";
import type { ClauseDraft, Cost, Verdict } from "../clause";
import { operationsOf, type Observation } from "../observation";
import { log2 } from "../sequences";
import type { Severity } from "../severity";
import { plural } from "../show";
import { unseenWork, unseenWrites } from "./copies";
import { severityOfCount } from "./trend";

export const COMPARISONS_UNOBSERVED = unobserved(
  "comparisons cannot be counted in this form or adapter",
);
const BEHIND_KEYS = unobserved("a key function hides the comparisons");
const WRITES_UNOBSERVED = unobserved("the adapter does not count writes");
const READS_UNOBSERVED = unobserved("the adapter does not count reads");

/** Reads, writes, steps and comparisons that a linear algorithm may spend on one element. */
export const WORK_PER_ELEMENT = 24;

export interface Limit extends Pick<ClauseDraft, "rule" | "source" | "scope" | "unpromised"> {
  readonly name?: string;
  readonly formula: string;
  readonly bound: (call: Call) => number;
  /** By default the bound. It is more where the bound is an early exit, and less with a wide O(1). */
  readonly order?: (call: Call) => number;
  /** The source gives no constant, so that the bound is wide and only the wrong order breaks it. */
  readonly asymptotic?: boolean;
  readonly exact?: boolean;
  readonly average?: boolean;
  /** The bound is below N, so that it holds for the calls of a key function too. */
  readonly sublinear?: boolean;
  readonly applies?: (call: Call) => boolean;
  readonly honestRow?: (call: Call) => number;
}

interface Measure extends Pick<Cost, "unit" | "measure"> {
  readonly name: string;
  /** Why a count within the bound proves nothing, if it does not. */
  readonly doubt?: (call: Call, seen: Observation, bound: number) => Verdict | undefined;
}

function limited(
  limit: Limit,
  defaults: Measure,
  whenUnmeasured: (call: Call, seen: Observation, bound: number) => Verdict,
): ClauseDraft {
  const { name = defaults.name, rule, source, scope, formula, exact, average, applies } = limit;
  const { unit, measure, doubt } = defaults;
  const bound = (call: Call): number => Math.floor(limit.bound(call));
  const { order = bound, asymptotic = average } = limit;
  const check = (call: Call, seen: Observation): Verdict => {
    if (applies && !applies(call)) return MOOT;
    const [measured, most] = [measure(seen), bound(call)];
    if (measured === undefined) return whenUnmeasured(call, seen, most);
    const mayFallShort = !exact || call.convention?.reflexive;
    if (measured === most || (measured < most && mayFallShort))
      return doubt?.(call, seen, most) ?? HOLDS;
    const expected = `${exact ? "exactly" : "at most"} ${plural(most, unit)}`;
    return broken(
      most === 0 ? `no ${unit}` : `${expected} (${formula})`,
      plural(measured, unit),
      severityOfCount(measured, order(call)),
    );
  };
  const cost = { unit, formula, bound, order, measure, average };
  return {
    name,
    rule,
    source,
    scope,
    severity: asymptotic ? "slow" : "strict",
    unpromised: limit.unpromised,
    atStake: hasInput,
    check,
    cost,
  };
}

export function comparisonsOf({ counts }: Observation): number | undefined {
  return counts?.keys ? undefined : counts?.comparisons;
}

/** What key calls and reads give away when comparisons cannot be counted. */
function indirectly(
  call: Call,
  { counts = {} }: Observation,
  bound: number,
  { sublinear, order }: Limit,
): Verdict {
  const severity = (count: number): Severity | undefined =>
    severityOfCount(count, order?.(call) ?? bound);
  const { keys = 0, reads = 0, writes = 0 } = counts;
  const size = call.buffers.some(isVirtual) ? Infinity : weightOf(call);
  if (keys > 0) {
    // Two keys a comparison; where the bound is linear, also one pass that takes every key.
    const most = 2 * bound + (sublinear ? 2 : Math.min(size, 2 ** 20));
    if (keys > most)
      return broken(`at most ${most} key calls`, plural(keys, "key call"), severity(keys));
    return sublinear ? HOLDS : BEHIND_KEYS;
  }
  // A read that is not part of a move can only serve a comparison.
  const most = 4 * bound + 8 * size + 64;
  if (reads - 2 * writes <= most) return COMPARISONS_UNOBSERVED;
  return broken(
    `at most ${plural(bound, "comparison")}, which need under ${most} reads`,
    `${plural(reads, "read")} and ${plural(writes, "write")}`,
    severity(reads - 2 * writes),
  );
}

export function comparisons(limit: Limit): ClauseDraft {
  const defaults = { name: "comparisons", unit: "comparison", measure: comparisonsOf };
  return limited(limit, defaults, (call, seen, bound) => indirectly(call, seen, bound, limit));
}

export function predicateCalls(limit: Limit): ClauseDraft {
  const defaults = { name: "predicate_calls", unit: "predicate call", measure: comparisonsOf };
  return limited(limit, defaults, () => COMPARISONS_UNOBSERVED);
}

export function writes(limit: Limit): ClauseDraft {
  const measure: Cost["measure"] = (seen) => seen.counts?.writes;
  const doubt: Measure["doubt"] = (call, seen, bound) =>
    unseenWrites(call, seen, bound, limit.honestRow);
  return limited(limit, { name: "writes", unit: "write", measure, doubt }, () => WRITES_UNOBSERVED);
}

/** A bound on everything counted together, which is how "linear" and "logarithmic" are judged. */
export function work(limit: Limit): ClauseDraft {
  const measure: Cost["measure"] = (seen) =>
    seen.counts?.reads === undefined ? undefined : operationsOf(seen);
  const doubt: Measure["doubt"] = (call, seen) => unseenWork(call, seen, limit.honestRow);
  return limited(
    { ...limit, asymptotic: true },
    { name: "work", unit: "operation", measure, doubt },
    (_, seen, bound) =>
      operationsOf(seen) > bound
        ? broken(`at most ${plural(bound, "operation")}`, plural(operationsOf(seen), "operation"))
        : READS_UNOBSERVED,
  );
}

export function linearWork(
  size: (call: Call) => number,
  honestRow?: Limit["honestRow"],
): ClauseDraft {
  return work({
    honestRow,
    rule: "The work is linear",
    formula: `${WORK_PER_ELEMENT} (N + 2)`,
    bound: (call) => WORK_PER_ELEMENT * (size(call) + 2),
  });
}

/** For a source that bounds one kind of operation, and is silent on the rest. */
export function unpromisedWork(clause: ClauseDraft): ClauseDraft {
  return { ...clause, unpromised: "the work is not linear, which no source promises here" };
}

export function linearithmicWork(): ClauseDraft {
  return work({
    rule: "The work is O(N log N), even in the worst case",
    formula: `${WORK_PER_ELEMENT} (N + 2) log2 (N + 2)`,
    bound: (call) => WORK_PER_ELEMENT * (lengthOf(call) + 2) * log2(lengthOf(call) + 2),
  });
}

/**
 * The operations allowed where the sources bound comparisons and nothing else: quadratic
 * on inputs short enough to afford it, so that there an endless call is told from a slow one.
 */
export function rearrangingOperations(n: number): number {
  return n <= 1100 ? 8 * n * n : 48 * n * log2(n);
}
