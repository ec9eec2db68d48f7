import type { AlgorithmDraft, Deriver, Predicates, SecondFunction } from "../algorithm";
import { lengthOf, type Call } from "../call";
import { broken, HOLDS, unobserved, type ClauseDraft } from "../clause";
import { predicateCalls } from "../clauses/cost";
import { numbersOf } from "../clauses/mapping";
import { severityOfCount } from "../clauses/trend";
import { FUNCTIONS, type NamedFunction } from "../functions";
import { functionOf } from "../predicates";
import { plural } from "../show";

/** What a library may do to the terms, and so what the operation must not mind. */
export type Freedom = "none" | "regroup" | "reorder";

const NAMES: Record<Freedom, string[]> = {
  // The first is the one that most sweeps use, so it is the one that minds the most.
  none: ["mix", "minus", "compose", "plus"],
  regroup: ["compose", "plus", "times", "larger"],
  reorder: ["plus", "times", "larger"],
};

export function operations(freedom: Freedom, required = false): Predicates {
  return { kind: "operation", names: NAMES[freedom], required };
}

export function undetermined(freedom: Freedom, call: Call): string | undefined {
  const { associative, commutative } = functionOf(call);
  if (freedom === "regroup" && !associative)
    return "the operation must be associative, or the result is left open";
  if (freedom === "reorder" && !(associative && commutative))
    return "the operation must be associative and commutative, or the result is left open";
  return undefined;
}

export const TRANSFORMS: SecondFunction = {
  name: "transform",
  kind: "transform",
  names: ["plus one", "square"],
};

export const secondOf = (call: Call): NamedFunction => FUNCTIONS[call.secondPredicate as string];

/** The elements, after the transform if there is one. */
export function termsOf(call: Call): readonly number[] {
  if (call.secondPredicate === undefined) return numbersOf(call);
  const { apply } = secondOf(call);
  return numbersOf(call).map((x) => apply(x, 0));
}

/** Zero is the starting value that a careless library takes for none. */
const withInit: Deriver = (values) => [
  { ranges: [values], value: 7 },
  { ranges: [values], value: values.at(-1) ?? 0 },
  { ranges: [values], value: 0 },
];

export const FROM_INIT = {
  scalars: ["value"],
  names: { value: "init" },
  derive: withInit,
  trials: { seams: ["distinct"], typical: { ranges: [[3, 1, 4, 2]], value: 7 } },
} as const satisfies Partial<AlgorithmDraft>;

export function appliesExactly(formula: "N" | "N - 1"): ClauseDraft {
  return predicateCalls({
    rule: `The operation is applied exactly ${formula} times`,
    formula,
    bound: (call) => Math.max(lengthOf(call) - (formula === "N" ? 0 : 1), 0),
    exact: true,
  });
}

/** A scan that is made for many processors applies the operation twice for each element. */
const linearBound = (call: Call): number => 4 * (lengthOf(call) + 1);

export function appliesLinearly(): ClauseDraft {
  return predicateCalls({
    name: "applications",
    rule: "The operation is applied O(N) times",
    asymptotic: true,
    formula: "4 (N + 1)",
    bound: linearBound,
  });
}

export function secondCalls(rule: string, isExact = false): ClauseDraft {
  return {
    name: "second_calls",
    severity: isExact ? "strict" : "slow",
    rule,
    atStake: (call) => lengthOf(call) > 0,
    check: (call, { counts }) => {
      const made = counts?.secondCalls;
      if (made === undefined)
        return unobserved("the calls cannot be counted in this form or adapter");
      const most = isExact ? lengthOf(call) : linearBound(call);
      if (isExact ? made === most : made <= most) return HOLDS;
      return broken(
        `${isExact ? "exactly" : "at most"} ${plural(most, "call")}`,
        plural(made, "call"),
        severityOfCount(made, lengthOf(call)),
      );
    },
  };
}
