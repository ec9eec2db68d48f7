import type { Predicates } from "../algorithm";
import { elementsOf, lengthOf, type Call, type Value } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Overall } from "../clause";
import { AFTER_UNOBSERVED, valuesAfter } from "../clauses/arrangement";
import type { Observation } from "../observation";
import { showDifference } from "../show";
import { surprise, type Census, type Event } from "./odds";

export const CHANCE: Predicates = { kind: "random", names: ["seeded"] };

/** The most that one result risks of a false alarm, so that a thousand stay within 1 in 10^9. */
const RISK = 1e-12;
/** Up to this length there are few enough outcomes to count each. */
export const LONGEST_COUNTED_WHOLE = 5;

const TOO_FEW = unobserved("there are too few calls to tell chance from bias");

export interface Draw {
  /** What to count for this call, unless it has only one outcome. */
  readonly census: (call: Call) => Census | undefined;
  /** How many elements of the last range are the outcome. */
  readonly size: (call: Call) => number;
}

/** The calls that differ in nothing but their seed. */
interface Series {
  readonly census: Census;
  readonly positions: Map<Value | null, number>;
  readonly seeds: Set<number | undefined>;
  readonly witness: { call: Call; seen: Observation };
}

function startSeries(draw: Draw, call: Call, seen: Observation): Series | undefined {
  const positions = new Map<Value | null, number>(elementsOf(call).map((value, at) => [value, at]));
  const census = positions.size === lengthOf(call) ? draw.census(call) : undefined;
  return census && { census, positions, seeds: new Set(), witness: { call, seen } };
}

function judge(all: readonly Series[]): ReturnType<Overall["judge"]> {
  const events = all.flatMap(({ census, witness }) =>
    census.events().map((event) => ({ event, witness })),
  );
  if (events.length === 0) return { verdict: MOOT };
  // Each event can stray to either side.
  const isTelling = (event: Event): boolean =>
    surprise(event) > Math.log((2 * events.length) / RISK);
  const { event, witness } = events.reduce((worst, next) =>
    surprise(next.event) > surprise(worst.event) ? next : worst,
  );
  if (isTelling(event)) {
    const { name, hits, trials, chance } = event;
    const expected = `${name} about ${Math.round(trials * chance)} times in ${trials}`;
    return { verdict: broken(expected, `${hits} times, which is beyond chance`), witness };
  }
  // A pass needs calls enough that an outcome which never came would have been noticed.
  const judged = events.find(({ event }) => isTelling({ ...event, hits: 0 }));
  return { verdict: judged ? HOLDS : TOO_FEW, witness: judged?.witness };
}

function fairness(draw: Draw): Overall {
  const all = new Map<string, Series | undefined>();
  return {
    add(call, seen, { status }) {
      if (status !== "holds") return;
      const key = JSON.stringify([call.predicate, call.count, call.ranges, call.buffers[0]]);
      if (!all.has(key)) all.set(key, startSeries(draw, call, seen));
      const series = all.get(key);
      // A seed that comes again repeats its outcome, which is no second trial.
      if (!series || series.seeds.has(call.seed)) return;
      series.seeds.add(call.seed);
      const drawn = valuesAfter(call, seen, call.ranges.length - 1) ?? [];
      const outcome = drawn.slice(0, draw.size(call)).map((x) => series.positions.get(x) ?? -1);
      // Other clauses judge an outcome with a stranger or a duplicate in it.
      if (!outcome.includes(-1) && new Set(outcome).size === outcome.length)
        series.census.add(outcome);
    },
    judge: () => judge([...all.values()].filter((series) => series !== undefined)),
  };
}

export function uniform(rule: string, draw: Draw): ClauseDraft {
  return {
    name: "uniform",
    rule,
    scope: "named",
    overall: () => fairness(draw),
    check: (_, { after }) => (after === undefined ? AFTER_UNOBSERVED : HOLDS),
  };
}

export function followsItsSource(): ClauseDraft {
  return {
    name: "source",
    rule: "All chance comes from the source that is given",
    scope: "named",
    atStake: (call) => lengthOf(call) > 1,
    check: (call, seen) => {
      if (call.predicate === undefined || seen.again === undefined) return MOOT;
      const last = call.ranges.length - 1;
      const [first, second] = [valuesAfter(call, seen, last), valuesAfter(call, seen.again, last)];
      if (!first || !second) return AFTER_UNOBSERVED;
      if (first.every((value, at) => value === second[at])) return HOLDS;
      const [expected, actual] = showDifference(first, second);
      return broken(`${expected} again from the same seed`, actual);
    },
  };
}
