import type { AlgorithmDraft, Deriver, Input, Workshop } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { predicateCalls } from "../clauses/cost";
import { examinesEachOnce } from "../clauses/scanning";
import { deferred, places, withValue } from "../inputs";
import { predicateNamed, testOf } from "../predicates";
import { reads, TESTS } from "../signatures";

/** What makes an element a match: to equal the value or pass the test, or else not to. */
export interface Criterion {
  readonly by: "value" | "test";
  readonly wanted: boolean;
}

export function matcherOf({ by, wanted }: Criterion, call: Call): (element: Value) => boolean {
  const test = by === "test" ? testOf(call) : (element: Value) => element === call.value;
  return (element) => test(element) === wanted;
}

/** The position of the first match, or of the second and so on, or else the length. */
export function nthMatch(criterion: Criterion, call: Call, nth = 1): number {
  const matches = matcherOf(criterion, call);
  let left = nth;
  const at = elementsOf(call).findIndex((element) => matches(element) && --left === 0);
  return at < 0 ? lengthOf(call) : at;
}

/** A sequence with its matches taken out, and what it takes to put some in. */
interface Cleared {
  readonly match: Value;
  readonly none: () => Value[];
  readonly all: () => Value[];
  readonly input: (range: () => readonly Value[]) => Input;
}

function cleared({ by, wanted }: Criterion, values: readonly Value[], workshop: Workshop): Cleared {
  const pivot = values[places(values.length, workshop)[0]];
  // The first test is the one that long inputs get.
  const { holds } = predicateNamed(by === "test" ? TESTS.names[0] : "equal");
  const matches = (element: Value): boolean => holds(element, pivot) === wanted;
  const kin = [pivot, ...workshop.neighbours(pivot)];
  const [match = pivot, miss = kin[1]] = [kin.find(matches), kin.find((x) => !matches(x))];
  return {
    match,
    none: () => values.map((element) => (matches(element) ? miss : element)),
    all: () => values.map((element) => (matches(element) ? element : match)),
    input: (range) => deferred(() => [range()], by === "value" ? pivot : undefined),
  };
}

/** From one match to the next: within a lane, between lanes, and between blocks. */
const GAPS = [1, 2, 3, 7, 16, 64, 1024];

/** Sequences with `few` matches: one that a miss cannot hide behind, or at times two. */
export function withMatches(criterion: Criterion, few: "one" | "one or two"): Deriver {
  return (values, workshop) => {
    const given =
      criterion.by === "value" ? () => withValue(values, workshop) : () => [{ ranges: [values] }];
    if (values.length === 0) return given();
    const { match, none, input } = cleared(criterion, values, workshop);
    const { below, focus } = workshop;
    const last = values.length - 1;
    const planted = (...spots: number[]): Input =>
      input(() => spots.reduce((range, at) => range.fill(match, at, at + 1), none()));
    const twice = (at: number): Input => planted(at, Math.min(at + GAPS[below(GAPS.length)], last));
    if (focus !== undefined) return [few === "one" || below(2) ? planted(focus) : twice(focus)];
    const elsewhere = [twice(below(values.length)), planted(below(values.length))];
    return [planted(last), planted(), ...elsewhere, ...given()];
  };
}

/** Adds a sequence of nothing but matches, on which a narrow counter overflows. */
export function withManyMatches(criterion: Criterion): Deriver {
  const withFew = withMatches(criterion, "one or two");
  return (values, workshop) => {
    const few = withFew(values, workshop);
    if (values.length === 0 || (workshop.focus !== undefined && workshop.below(2))) return few;
    const { all, input } = cleared(criterion, values, workshop);
    return [input(all), input(() => values), ...few];
  };
}

/** The arguments that go with a criterion. `classic` is as in an algorithm. */
export function signatureOf(
  { by }: Criterion,
  classic: boolean,
): Pick<AlgorithmDraft, "ranges" | "scalars" | "predicates" | "extras" | "classic"> {
  const common = { ranges: [reads("range", "input")], classic };
  if (by === "test") return { ...common, predicates: TESTS };
  return { ...common, scalars: ["value"], extras: classic ? [] : ["projections"] };
}

export function testsAtMostOnce(source?: Source): ClauseDraft {
  return predicateCalls({
    rule: "The test is called at most N times",
    source,
    formula: "N",
    bound: lengthOf,
  });
}

export function onceEach({ by }: Criterion): ClauseDraft {
  return by === "test" ? testsAtMostOnce() : examinesEachOnce();
}
