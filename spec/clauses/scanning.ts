/** Clauses for an algorithm that looks through a range until it knows its answer. */
import { firstIdOf, lengthOf, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Source } from "../clause";
import type { Observation, Result } from "../observation";
import { plural } from "../show";
import { comparisons, linearWork, type Limit } from "./cost";
import { COMPARED_UNOBSERVED, firstVisits } from "./examination";

export interface Scan {
  readonly answer: (call: Call) => Result;
  /** The position at which a pass from the front knows the answer, or else the length. */
  readonly stop: (call: Call) => number;
  /**
   * Where any order of examination will do: is told one position after another, and says when they
   * settle the answer.
   */
  readonly settles?: (call: Call) => (position: number) => boolean;
}

/** A library may load this many elements at once, and examine them later or never. */
const BLOCK = 64;
const READS_AHEAD = unobserved("it reads ahead, and its comparisons cannot be seen");
const CONSUMED_UNOBSERVED = unobserved("the adapter does not report how far an input was read");

/** To go on past a match that was missed is the fault of the clause on the result. */
function erred({ answer }: Scan, call: Call, { result }: Observation): boolean {
  return result !== undefined && result !== answer(call);
}

/** The positions examined in vain; `undefined` if there was none to spare. */
function needless(scan: Scan, call: Call, ids: readonly number[]): number[] | undefined {
  const [stop, length, firstId] = [scan.stop(call), lengthOf(call), firstIdOf(call)];
  // Where no pass can settle the answer early, no order of examination can.
  if (stop >= (scan.settles ? length : length - 1)) return undefined;
  const positions = firstVisits(ids, firstId, firstId + length);
  if (firstId > 0) positions.forEach((id, at) => (positions[at] = id - firstId));
  if (scan.settles) {
    const needed = positions.findIndex(scan.settles(call)) + 1;
    return needed > 0 && needed < length ? positions.slice(needed) : undefined;
  }
  return positions.length === 0 ? undefined : positions.filter((position) => position > stop);
}

export function stopsEarly(rule: string, scan: Scan, source?: Source): ClauseDraft {
  return {
    name: "early_exit",
    severity: "strict",
    rule,
    source,
    traces: (call) => (call.predicate ? ["compared"] : ["compared", "read"]),
    check: (call, seen) => {
      // Where comparisons are invisible, reading an element stands for examining it.
      const ids = seen.compared ?? seen.read;
      if (ids === undefined) return COMPARED_UNOBSERVED;
      if (erred(scan, call, seen)) return MOOT;
      const surplus = needless(scan, call, ids);
      if (surplus === undefined) return MOOT;
      if (surplus.length === 0) return HOLDS;
      if (!seen.compared && surplus.length <= BLOCK) return READS_AHEAD;
      return broken(
        "a stop as soon as the answer is known",
        `${plural(surplus.length, "more element")} examined, the first at position ${surplus[0]}`,
      );
    },
  };
}

/** The iterators of many languages move on as they are read, so that one step more is allowed. */
export function leavesTheRest(rule: string, scan: Scan, source?: Source): ClauseDraft {
  return {
    name: "single_pass",
    severity: "strict",
    rule,
    source,
    scope: "named",
    check: (call, seen) => {
      if (call.ranges[0].category !== "input" || erred(scan, call, seen)) return MOOT;
      const [consumed, most] = [seen.consumed?.[0] ?? undefined, scan.stop(call) + 1];
      if (consumed === undefined) return CONSUMED_UNOBSERVED;
      if (most >= lengthOf(call)) return MOOT;
      if (consumed <= most) return HOLDS;
      return broken(`at most ${plural(most, "element")} taken from the input`, String(consumed));
    },
  };
}

/** Where the comparisons are invisible, no more reads than they would need stand for them. */
export function comparisonsOrReads(limit: Limit, readsEach: 1 | 2): ClauseDraft {
  const clause = comparisons(limit);
  return {
    ...clause,
    check: (call, seen) => {
      const { comparisons: counted, reads = Infinity } = seen.counts ?? {};
      const enough = Math.max(readsEach * limit.bound(call), lengthOf(call));
      return counted === undefined && reads <= enough ? HOLDS : clause.check(call, seen);
    },
  };
}

export function examinesEachOnce(more: Pick<Limit, "source" | "unpromised"> = {}): ClauseDraft {
  const rule = "At most N elements are compared with the value";
  return comparisonsOrReads(
    { name: "examinations", rule, formula: "N", bound: lengthOf, ...more },
    1,
  );
}

/** With no predicate to interrupt them, the `reads` of an honest pass are all in one row. */
export function linearPass(
  rule: string,
  source?: Source,
  reads?: (call: Call) => number,
): ClauseDraft {
  return { ...linearWork(lengthOf, reads), rule, source };
}
