import type { ResultKind } from "../algorithm";
import type { Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Verdict } from "../clause";
import type { Observation, Result } from "../observation";
import { showResult } from "../show";

const MINUS_ONE_ADVICE =
  " (not found is the end of the range: in the adapter, turn -1 into the range's length)";

/** Such a result has a clause of its own. */
export function hasRangeReturn(call: Call): boolean {
  return call.returns !== undefined && call.returns !== "found";
}

export function showReturned(result: Result | undefined): string {
  const hasMinusOne = result === -1 || (typeof result === "object" && result.includes(-1));
  return showResult(result) + (hasMinusOne ? MINUS_ONE_ADVICE : "");
}

export function expectResult(
  expected: Result,
  { result }: Observation,
  kind: ResultKind = "position",
): Verdict {
  if (result === undefined) return unobserved("the library returns no such result");
  const same =
    typeof expected === "object" && typeof result === "object"
      ? Object.is(expected[0], result[0]) && Object.is(expected[1], result[1])
      : Object.is(expected, result);
  if (same) return HOLDS;
  const actual = kind.startsWith("position") ? showReturned(result) : showResult(result, kind);
  return broken(showResult(expected, kind), actual);
}

/**
 * A clause on the returned value. `expected` gives `undefined` where the clause says nothing.
 * `kind` is needed for a result that is neither a position nor a truth value.
 */
export function returns(
  name: string,
  rule: string,
  expected: (call: Call) => Result | undefined,
  { kind, ...more }: Pick<ClauseDraft, "source" | "scope"> & { kind?: ResultKind } = {},
): ClauseDraft {
  return {
    name,
    rule,
    ...more,
    check: (call, seen) => {
      const result = hasRangeReturn(call) ? undefined : expected(call);
      return result === undefined ? MOOT : expectResult(result, seen, kind);
    },
  };
}
