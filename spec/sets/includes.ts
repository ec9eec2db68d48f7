import type { Deriver } from "../algorithm";
import type { Call } from "../call";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { deferred, neighbour, places } from "../inputs";
import { sorted } from "../sequences";
import { iso } from "../sources";
import { forEachGroup, setCosts, SETS, SORTED_PAIR } from "./sorted_pairs";

function isIncluded(call: Call): boolean {
  let lacks = false;
  forEachGroup(call, (_a, m, _b, n) => (lacks ||= m < n));
  return !lacks;
}

/** One element in so many is sought. The sparser ones lead into searches and galloping. */
const SPARSENESS = [1, 2, 2, 16, 500];

/** A sequence against a part of it, and the same with one element too few or one too many. */
const nearlyIncluded: Deriver = (values, workshop) => {
  const { below, less } = workshop;
  const whole = sorted(values, less);
  if (whole.length === 0) return [{ ranges: [whole, whole] }];
  return places(whole.length, workshop).flatMap((place) => {
    const [key, oneIn] = [whole[place], SPARSENESS[below(SPARSENESS.length)]];
    const part = whole.filter((x) => below(oneIn) === 0 || !(less(x, key) || less(key, x)));
    const extra = neighbour(key, workshop);
    const extended = deferred(() => [whole, sorted([...part, extra], less)]);
    const no = deferred(() => [whole.slice(0, place).concat(whole.slice(place + 1)), part]);
    const yes = { ranges: [whole, part] };
    return [...(below(3) === 0 ? [yes, no] : [no, yes]), extended];
  });
};

export default defineAlgorithm({
  name: "includes",
  source: iso("includes"),
  ...SETS,
  ranges: SORTED_PAIR,
  result: "boolean",
  derive: nearlyIncluded,
  trials: {
    ...SETS.trials,
    twins: (one, other, { less }) => [{ ranges: [sorted(one, less), sorted(other, less)] }],
  },
  clauses: [
    returns(
      "result",
      "The result is whether the first range has each element of the second, as often",
      isIncluded,
    ),
    ...setCosts("includes"),
  ],
});
