import { SetupError } from "../../support/errors";
import type { Algorithm } from "../../spec/algorithm";
import { isAtLeast, type Call, type Value } from "../../spec/call";
import { findPredicate } from "../../spec/predicates";
import { wantedResult, isResult } from "../../spec/validity";
import type { Plan } from "./plan";
import { Unsuited } from "./unsuited";
import { inputCount, ROLE_PHRASES } from "./roles";

function checkArguments(algorithm: Algorithm, plan: Plan): void {
  const { scalars, extras, predicates, second, rangeReturns } = algorithm;
  const { inputs } = plan;
  const needsPair = inputs.kind === "exhaustive" && inputs.lengths.length > 1;
  const asked: [isAsked: unknown, isTaken: unknown, what: string][] = [
    [plan.values, scalars.includes("value"), "value"],
    [plan.secondValues, scalars.includes("secondValue"), "second value"],
    [
      plan.secondPredicate,
      second?.kind === findPredicate(plan.secondPredicate ?? "")?.recipe.kind,
      "such second function",
    ],
    [plan.seeds, predicates?.kind === "random", "seed"],
    [plan.projection, extras.includes("projections"), "projection"],
    [plan.sentinel, extras.includes("sentinels"), "sentinel"],
    [plan.disorders, extras.includes("robust"), "bad order"],
    [inputs.kind === "adversarial", extras.includes("adversary"), "adversary"],
    [inputs.kind === "twins", algorithm.trials.twins, "near misses"],
    [inputs.kind === "splits", algorithm.trials.splits, "split"],
    [inputs.kind === "palettes" && inputs.zeros, !algorithm.numeric, "signed zeros"],
    [plan.middles, scalars.includes("middle"), "middle"],
    [plan.counts, scalars.includes("count"), "count"],
    [plan.returns, rangeReturns.length > 0, "range return"],
    [
      plan.returns,
      plan.returns?.every((name) => rangeReturns.includes(name)),
      'range return but "begin_end"',
    ],
    [plan.cString, extras.includes("cString"), "C string"],
    [plan.memory, extras.includes("lowMemory"), "temporary buffer"],
    [plan.mixed, extras.includes("mixedTypes"), "arguments of two types"],
    [inputs.kind === "virtual", extras.includes("huge"), "virtual range"],
    [plan.repeat === "nested", predicates, "predicate"],
    [plan.throwOn, predicates ?? algorithm.comparisonMayThrow, "predicate"],
    [needsPair, inputCount(algorithm) > 1, "pair of ranges"],
    [inputs.kind === "overlapping", algorithm.ranges.length > 1, "pair of ranges"],
  ];
  const refused = asked.find(([isAsked, isTaken]) => isAsked && !isTaken);
  if (refused) throw new Unsuited(`${algorithm.name} takes no ${refused[2]}.`);
  const usesPredicate = predicates && (plan.throwOn ?? plan.repeat === "nested");
  if (usesPredicate && plan.forms.every((form) => form === null)) {
    throw new SetupError("A call with no predicate has none to throw or to nest.");
  }
  if (plan.throwOn === 0) throw new SetupError("The predicate's calls are counted from 1.");
}

function checkCategories(algorithm: Algorithm, plan: Plan): void {
  algorithm.ranges.forEach((role, index) => {
    const [category, weakest] = [plan.categories?.[index], role.extra ?? role.weakest];
    if (!category) return;
    if (weakest === "output" ? category !== "input" : isAtLeast(category, weakest)) return;
    throw new Unsuited(
      `${algorithm.name} needs ${weakest} iterators or better for ${ROLE_PHRASES[role.name]}, not ${category} ones.`,
    );
  });
}

function checkValues(
  { ranges }: Algorithm,
  { inputs, values = [], secondValues = [] }: Plan,
): void {
  const stated =
    inputs.kind === "stated"
      ? inputs.spans.flatMap(({ buffer }, at) =>
          ranges[at].indexes ? [] : (inputs.buffers[buffer] as Value[]),
        )
      : [0];
  if (new Set([...stated, ...values, ...secondValues].map((value) => typeof value)).size > 1) {
    throw new SetupError("One call cannot mix numbers with strings.");
  }
}

function checkExpectations(algorithm: Algorithm, plan: Plan): void {
  for (const expected of plan.expectations) {
    if (expected.kind !== "result") continue;
    for (const returns of plan.returns ?? [undefined]) {
      const call: Call = { algorithm: algorithm.name, buffers: [], ranges: [], returns };
      const wanted = wantedResult(algorithm, call);
      if (wanted !== "nothing" && isResult(algorithm, call, expected.result)) continue;
      throw new SetupError(
        `${algorithm.name} returns ${wanted}, so "${expected.step}" cannot hold.`,
      );
    }
  }
}

/** Refuses a plan that makes no sense for its algorithm. */
export function validatePlan(algorithm: Algorithm, plan: Plan): void {
  checkArguments(algorithm, plan);
  checkCategories(algorithm, plan);
  checkValues(algorithm, plan);
  checkExpectations(algorithm, plan);
}
