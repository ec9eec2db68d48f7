import { sizeOf, type Algorithm, type AlgorithmDraft, type Extra } from "./algorithm";
import { RANGE_RETURNS, type Call, type RangeReturn } from "./call";
import { HOLDS, MOOT, type Clause, type ClauseDraft } from "./clause";
import { passesExceptions, stateless } from "./clauses/conduct";
import { takesProjections, takesSentinels } from "./clauses/ranges_forms";
import { survivesDisorder } from "./clauses/robustness";
import { completes, iterators, staysInBounds, unchanged } from "./clauses/safety";
import { endedNormally, type Observation, type TraceName } from "./observation";
import { sourcesOf } from "./other_sources";

const NONE: readonly TraceName[] = [];
const BASE_BUDGET = 20_000;
/** A call that outlasts this many times N² operations counts as endless rather than slow. */
const ENDLESS_FACTOR = 16;
/** Up to this N, a call may run for long enough to tell which it is. */
const LONGEST_WAITED_FOR = 128;

function rangeReturnsOf({ clauses }: AlgorithmDraft): readonly RangeReturn[] {
  if (clauses.some(({ name }) => name === "range_return")) return RANGE_RETURNS;
  return clauses.some(({ name }) => name === "returns_range") ? ["begin_end"] : [];
}

const PROJECTED = ["equals", "less", "test", "visit"];

/** One that compares with a value and takes no predicate names "projections" itself. */
function extrasOf({ extras = [], classic, predicates }: AlgorithmDraft): readonly Extra[] {
  if (classic) return extras;
  const projects = PROJECTED.includes(predicates?.kind ?? "");
  return [...extras, "sentinels", ...(projects ? (["projections"] as const) : [])];
}

/** Completes an algorithm with the clauses that all share, and gives each clause its id. */
export function defineAlgorithm(draft: AlgorithmDraft): Algorithm {
  const operations =
    draft.operations ?? draft.clauses.find(({ name }) => name === "work")?.cost?.bound;
  if (!operations) throw new TypeError(`${draft.name} needs "operations" or a clause "work"`);
  const budget = (call: Call): number => {
    const [size, ample] = [sizeOf(draft, call), Math.ceil(BASE_BUDGET + 2 * operations(call))];
    return size <= LONGEST_WAITED_FOR ? Math.max(ample, ENDLESS_FACTOR * size ** 2) : ample;
  };
  const isEndless = (call: Call): boolean =>
    budget(call) >= ENDLESS_FACTOR * sizeOf(draft, call) ** 2;
  const overspent = (call: Call, { failure }: Observation): boolean =>
    (failure?.kind === "budget" || (failure?.kind === "hung" && draft.mayBeQuadratic === true)) &&
    !isEndless(call);

  const [main] = draft.clauses;
  const ofMain = sourcesOf(`${draft.name}.${main.name}`, main.source ?? draft.source);

  function finish(clause: ClauseDraft): Clause {
    const { atStake } = clause;
    const check: Clause["check"] = (call, seen, isProven) => {
      if (clause.judgesAnyEnding || endedNormally(seen)) {
        const verdict = clause.check(call, seen);
        return verdict === HOLDS && atStake && !isProven && !atStake(call, seen) ? MOOT : verdict;
      }
      if (!clause.cost || !overspent(call, seen)) return MOOT;
      // The counts so far can break a bound, but cannot show that it holds or is not reached.
      const verdict = clause.check(call, seen);
      const fellShort = (clause.cost.measure(seen) ?? Infinity) < clause.cost.bound(call);
      if (verdict.status !== "broken" || fellShort) return MOOT;
      const actual = `${verdict.actual} by the time it was stopped`;
      return { ...verdict, actual, severity: "slow", stopped: true };
    };
    const { name, rule, source = draft.source, scope, judgesAnyEnding, traces, cost } = clause;
    const { unpromised, overall, severity = "wrong" } = clause;
    const id = `${draft.name}.${name}`;
    return {
      id,
      name,
      rule,
      source,
      sources: sourcesOf(id, source, ofMain),
      severity,
      main: clause === main,
      check,
      scope,
      judgesAnyEnding,
      traces,
      cost,
      overall,
      unpromised,
    };
  }

  const goesBelowRandomAccess = draft.ranges.some((role) => role.weakest !== "random-access");
  const everyCall = [
    ...draft.clauses,
    completes(overspent),
    staysInBounds(),
    // A whole container has nothing around it.
    ...(draft.ranges[0].shrinks ? [] : [unchanged(draft)]),
    ...(goesBelowRandomAccess ? [{ ...iterators(), source: draft.iteratorSource }] : []),
  ].map(finish);
  const tracing = draft.clauses.flatMap(({ traces }) => traces ?? []);
  const extras = extrasOf(draft);
  const conduct = [
    ...(draft.predicates || draft.comparisonMayThrow ? [passesExceptions(draft)] : []),
    stateless(draft, everyCall),
    ...(extras.includes("projections") ? [takesProjections(draft, everyCall)] : []),
    ...(extras.includes("sentinels") ? [takesSentinels(everyCall)] : []),
    ...(extras.includes("robust") ? [survivesDisorder()] : []),
  ];
  // Every algorithm gets the same fields in the same order, which keeps the code that reads them fast.
  return {
    name: draft.name,
    family: draft.family,
    source: draft.source,
    ranges: draft.ranges.map(
      ({ name, access, weakest, extra, sorted, shrinks, indexes, overlaps }) => ({
        name,
        access,
        weakest,
        extra,
        sorted,
        shrinks,
        indexes,
        overlaps,
      }),
    ),
    scalars: draft.scalars ?? [],
    names: draft.names,
    predicates: draft.predicates,
    second: draft.second,
    comparisonMayThrow: draft.comparisonMayThrow,
    numeric: draft.numeric,
    largestPartial: draft.largestPartial,
    result: draft.result,
    resultRanges: draft.resultRanges,
    extras,
    tied: draft.tied,
    precondition: draft.precondition,
    derive: draft.derive,
    trials: draft.trials,
    clauses: [...everyCall, ...conduct.map(finish)],
    rangeReturns: rangeReturnsOf(draft),
    traces:
      tracing.length > 1
        ? (call) => tracing.flatMap((traces) => traces(call))
        : (tracing[0] ?? (() => NONE)),
    budget,
  };
}
