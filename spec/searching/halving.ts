import { lengthOf, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved } from "../clause";
import type { ClauseDraft, Overall, Source, Verdict } from "../clause";
import { COMPARISONS_UNOBSERVED, comparisonsOf } from "../clauses/cost";
import type { Observation } from "../observation";
import { log2 } from "../sequences";
import { plural } from "../show";

const LONGEST_SHORT = 128;
/** Rounding adds under this to each doubling, and a second comparison a step adds 1. */
const TELLING_SLOPE = 0.6;

interface Sample {
  readonly call: Call;
  readonly seen: Observation;
  /** The comparisons beyond the logarithm: the standard's O(1). */
  readonly excess: number;
}

function compare(short: Sample, long: Sample, searches: number): Verdict {
  const doublings = log2(lengthOf(long.call) / lengthOf(short.call));
  const plainExcess = 2 * searches + 2;
  const allowed = Math.max(short.excess + TELLING_SLOPE * doublings + searches - 1, plainExcess);
  if (long.excess <= allowed) return HOLDS;
  const [before, after] = [short, long].map(
    ({ call, seen }) => `${comparisonsOf(seen)} for ${lengthOf(call)} elements`,
  );
  return broken(`${plural(searches, "comparison")} more for each doubling`, `${before}, ${after}`);
}

function excessStaysLevel(searches: number, bound: ClauseDraft): Overall {
  // A library may search in another way for each category and form.
  const worst = new Map<string, { short?: Sample; long?: Sample }>();
  let isOverBound = false;
  return {
    add(call, seen, { status }) {
      if (status !== "holds") return;
      isOverBound ||= bound.check(call, seen).status === "broken";
      const key = `${call.ranges[0].category} ${call.predicate}`;
      const pair = worst.get(key) ?? {};
      const side = lengthOf(call) <= LONGEST_SHORT ? "short" : "long";
      const excess = (comparisonsOf(seen) as number) - searches * log2(lengthOf(call));
      if (excess > (pair[side]?.excess ?? -Infinity)) pair[side] = { call, seen, excess };
      worst.set(key, pair);
    },
    judge() {
      if (isOverBound || worst.size === 0) return { verdict: MOOT };
      const judged = [...worst.values()].flatMap(({ short, long }) =>
        short && long ? [{ verdict: compare(short, long, searches), witness: long }] : [],
      );
      const lacking = { verdict: unobserved("growth needs short ranges and long ones") };
      return judged.find(({ verdict }) => verdict !== HOLDS) ?? judged.at(0) ?? lacking;
    },
  };
}

/** `bound` leaves room for any O(1), and so also for a greater factor, which this shuts out. */
export function halves(source: Source, searches: 1 | 2, bound: ClauseDraft): ClauseDraft {
  return {
    name: "halving",
    rule: `Twice the elements take ${searches === 1 ? "one comparison" : "two comparisons"} more`,
    source,
    severity: "strict",
    scope: "named",
    overall: () => excessStaysLevel(searches, bound),
    check: (_, seen) => (comparisonsOf(seen) === undefined ? COMPARISONS_UNOBSERVED : HOLDS),
  };
}
