import { elementsOf, firstIdOf, lengthOf, type Call, type Value } from "../call";
import { broken, HOLDS, MOOT, type ClauseDraft } from "../clause";
import { AFTER_UNOBSERVED, firstSurplus, valuesAfter } from "../clauses/arrangement";
import { restUntouched, targetCanHold } from "../clauses/output";
import { returns } from "../clauses/results";
import { singlePass } from "../clauses/values";
import { defineAlgorithm } from "../define";
import { withCount } from "../inputs";
import type { Observation } from "../observation";
import { sameValues } from "../sequences";
import { showList } from "../show";
import { reads, target } from "../signatures";
import { iso } from "../sources";
import { CHANCE, followsItsSource, LONGEST_COUNTED_WHOLE, uniform } from "./fairness";
import { blockCounts, wholeOutcomes, type Census } from "./odds";

const SOURCE = iso("alg.random.sample");
const TARGET = 1;

const sizeOf = (call: Call): number => Math.min(call.count as number, lengthOf(call));
const isSinglePass = (call: Call): boolean => call.ranges[0].category === "input";
const ways = (n: number, k: number): number => (k === 0 ? 1 : (ways(n - 1, k - 1) * n) / k);

function census(call: Call): Census | undefined {
  const [length, size] = [lengthOf(call), sizeOf(call)];
  if (size === 0 || size === length) return undefined;
  if (length > LONGEST_COUNTED_WHOLE) return blockCounts(length, "chosen");
  const { add, events } = wholeOutcomes(elementsOf(call), ways(length, size));
  return { events, add: (outcome) => add(outcome.toSorted((a, b) => a - b)) };
}

const sampleIn = (call: Call, seen: Observation): (Value | null)[] | undefined =>
  valuesAfter(call, seen, TARGET)?.slice(0, sizeOf(call));

/** Where in the source each element of the sample was, if elements can be told apart. */
function positionsIn(call: Call, { origins }: Observation): number[] | undefined {
  const [{ buffer, start }, firstId] = [call.ranges[TARGET], firstIdOf(call)];
  return origins?.[buffer].slice(start, start + sizeOf(call)).map((id) => (id ?? -1) - firstId);
}

function isDrawn(call: Call, seen: Observation, sample: readonly (Value | null)[]): boolean {
  const [source, positions] = [elementsOf(call), positionsIn(call, seen)];
  if (!positions) return sameValues(source, sample);
  const taken = new Uint8Array(source.length);
  return positions.every((from, at) => source[from] === sample[at] && taken[from]++ === 0);
}

function isInOrder(call: Call, seen: Observation, sample: readonly (Value | null)[]): boolean {
  const positions = positionsIn(call, seen);
  if (positions) return positions.every((from, at) => at === 0 || positions[at - 1] < from);
  let found = 0;
  for (const value of elementsOf(call)) if (Object.is(value, sample[found])) found++;
  return found === sample.length;
}

const drawn: ClauseDraft = {
  name: "drawn",
  rule: "The sample is elements of the source, none taken twice",
  atStake: (call) => sizeOf(call) > 0,
  check: (call, seen) => {
    const sample = sampleIn(call, seen);
    if (sample === undefined) return AFTER_UNOBSERVED;
    if (isDrawn(call, seen, sample)) return HOLDS;
    const expected = `${sample.length} of the elements of ${showList(elementsOf(call))}, each at most once`;
    return broken(expected, showList(sample, firstSurplus(sample, elementsOf(call))));
  },
};

const stable: ClauseDraft = {
  name: "stable",
  rule: "From forward iterators on, the sample keeps the order of the source",
  check: (call, seen) => {
    const sample = sampleIn(call, seen);
    if (sample === undefined) return AFTER_UNOBSERVED;
    if (isSinglePass(call) || sample.length < 2 || !isDrawn(call, seen, sample)) return MOOT;
    if (!isInOrder(call, seen, sample))
      return broken(`a sample in the order of ${showList(elementsOf(call))}`, showList(sample));
    // Among equal values, another order of the sample may be in the source too.
    const swapped = [sample[1], sample[0], ...sample.slice(2)];
    return seen.origins || !isInOrder(call, seen, swapped) ? HOLDS : MOOT;
  },
};

export default defineAlgorithm({
  name: "sample",
  family: "chance",
  source: SOURCE,
  ranges: [reads("source", "input"), target("output")],
  scalars: ["count"],
  predicates: CHANCE,
  result: "position",
  resultRanges: [TARGET],
  derive: withCount,
  precondition: (call) =>
    isSinglePass(call) && call.ranges[TARGET].category !== "random-access"
      ? "a single-pass source needs a random-access target"
      : targetCanHold(sizeOf)(call),
  trials: { splits: true, seams: ["distinct"], typical: { ranges: [[1, 2, 3, 4, 5]], count: 3 } },
  clauses: [
    drawn,
    returns("position", "The result is the end of the sample", sizeOf),
    stable,
    uniform("Every sample is equally likely", { census, size: sizeOf }),
    followsItsSource(),
    {
      ...restUntouched((call) => [0, sizeOf(call)]),
      rule: "The target is left alone past the sample",
    },
    singlePass("Sampling", SOURCE),
  ],
});
