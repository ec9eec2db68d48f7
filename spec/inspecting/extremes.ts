import type { Algorithm, AlgorithmDraft, Deriver, Trials } from "../algorithm";
import { elementsOf, lengthOf, type Call } from "../call";
import { broken, HOLDS, MOOT, type ClauseDraft, type Verdict } from "../clause";
import { comparisons, linearWork } from "../clauses/cost";
import { expectResult, hasRangeReturn, returns, showReturned } from "../clauses/results";
import { rangeReturn } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import type { Observation, Result } from "../observation";
import { orderOf } from "../predicates";
import { indexesWhere } from "../sequences";
import { showValue } from "../show";
import { ORDERS, reads } from "../signatures";
import { boostRange, iso } from "../sources";

type Extreme = "smallest" | "largest";

export const STANDARD = iso("alg.min.max");

/** Adds the sequence with its smallest and its largest element each repeated somewhere. */
const withTiedExtremes: Deriver = (values, { less, below, focus }) => {
  if (values.length < 4) return [{ ranges: [values] }];
  const tied = values.slice();
  if (focus !== undefined) {
    // Ties go wrong across the seam, between lanes, and between one block and the next.
    const other = focus + [1, -1, 3, -5, 16, -64, 1024, -4096][below(8)];
    if (other >= 0 && other < values.length && below(2) === 0) tied[other] = values[focus];
    return [{ ranges: [tied] }];
  }
  tied[below(values.length)] = values.reduce((best, x) => (less(x, best) ? x : best));
  tied[below(values.length)] = values.reduce((best, x) => (less(best, x) ? x : best));
  return [{ ranges: [values] }, { ranges: [tied] }];
};

export const SIGNATURE: Pick<AlgorithmDraft, "family" | "ranges" | "predicates" | "derive"> = {
  family: "inspecting",
  ranges: [reads("range", "forward")],
  predicates: ORDERS,
  derive: withTiedExtremes,
};

export function extremeOf(call: Call, extreme: Extreme, tie: "first" | "last"): number {
  const [values, less] = [elementsOf(call), orderOf(call)];
  const beats = (i: number, j: number): boolean =>
    extreme === "smallest" ? less(values[i], values[j]) : less(values[j], values[i]);
  let best = 0;
  for (let index = 1; index < values.length; index++) {
    if (tie === "first" ? beats(index, best) : !beats(best, index)) best = index;
  }
  return best;
}

/** Which of them is found is the business of the clause on ties. */
function everyExtreme(call: Call, extreme: Extreme): number[] {
  if (lengthOf(call) === 0) return [0];
  const [values, less] = [elementsOf(call), orderOf(call)];
  const best = values[extremeOf(call, extreme, "first")];
  return indexesWhere(values, (value) => !less(value, best) && !less(best, value));
}

/** Checks that the position holds an extreme element, whichever of several that is. */
export function expectExtreme(call: Call, extreme: Extreme, position: number): Verdict {
  const [values, less] = [elementsOf(call), orderOf(call)];
  const [best, found] = [values[extremeOf(call, extreme, "first")], values[position]];
  if (found !== undefined && !less(best, found) && !less(found, best)) return HOLDS;
  return broken(
    `the position of a ${extreme} element, such as ${showValue(best)}`,
    showReturned(position) + (found === undefined ? "" : `, which holds ${showValue(found)}`),
  );
}

/** The clauses on the result: it is extreme, it is the right one among ties, and when empty. */
export function extremeClauses(
  extremes: readonly Extreme[],
  rules: { result: string; ties: string },
  isExtreme: (call: Call, seen: Observation) => Verdict,
  exactly: (call: Call) => Result,
): ClauseDraft[] {
  const check: ClauseDraft["check"] = (call, seen) =>
    lengthOf(call) === 0 || hasRangeReturn(call) ? MOOT : isExtreme(call, seen);
  return [
    { name: "result", rule: rules.result, check },
    {
      name: "ties",
      rule: rules.ties,
      source: STANDARD,
      atStake: (call) =>
        extremes.some(
          (extreme) => extremeOf(call, extreme, "first") !== extremeOf(call, extreme, "last"),
        ),
      check: (call, seen) =>
        check(call, seen).status === "holds" ? expectResult(exactly(call), seen) : MOOT,
    },
    returns(
      "empty",
      "An empty range gives its end",
      (call) => (lengthOf(call) === 0 ? exactly(call) : undefined),
      { source: STANDARD, scope: "named" },
    ),
  ];
}

export function extremeElement(name: string, extreme: Extreme, trials: Trials): Algorithm {
  return defineAlgorithm({
    name,
    source: boostRange(name, "non_mutating"),
    ...SIGNATURE,
    result: "position",
    trials: { ...trials, seams: [extreme === "smallest" ? "low" : "high"] },
    tied: (call, ties) => extremeOf(call, extreme, ties),
    clauses: [
      ...extremeClauses(
        [extreme],
        { result: `The result is a ${extreme} element`, ties: "Among ties, it is the first" },
        (call, seen) => expectExtreme(call, extreme, seen.result as number),
        (call) => extremeOf(call, extreme, call.convention?.ties ?? "first"),
      ),
      rangeReturn((call) => everyExtreme(call, extreme)),
      comparisons({
        rule: "Exactly N - 1 comparisons are made",
        formula: "N - 1",
        bound: (call) => Math.max(lengthOf(call) - 1, 0),
        exact: true,
      }),
      linearWork(lengthOf),
    ],
  });
}
