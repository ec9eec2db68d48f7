import type { AlgorithmDraft } from "../algorithm";
import { elementsOf, isVirtual, lengthOf, valueAt, type Call, type Value } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { comparisons, work } from "../clauses/cost";
import { returns } from "../clauses/results";
import { sortedWithValue } from "../inputs";
import type { Result } from "../observation";
import { orderOf } from "../predicates";
import { isSorted, log2 } from "../sequences";
import { ORDERS, reads } from "../signatures";
import { halves } from "./halving";

/** Which side of the value a search must be able to cut the range at. */
type Cut = "lower" | "upper";

function isBefore(call: Call, cut: Cut): (element: Value) => boolean {
  const [less, value] = [orderOf(call), call.value as Value];
  return cut === "lower" ? (element) => less(element, value) : (element) => !less(value, element);
}

/** The position of the cut. It bisects, since the range may be virtual. */
export function cutOf(call: Call, cut: Cut): number {
  const { buffer, start, end } = call.ranges[0];
  const before = isBefore(call, cut);
  let [low, high] = [start, end];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (before(valueAt(call.buffers[buffer], middle))) low = middle + 1;
    else high = middle;
  }
  return low - start;
}

function isPartitioned(call: Call, cut: Cut): boolean {
  const [values, before] = [elementsOf(call), isBefore(call, cut)];
  let index = 0;
  while (index < values.length && before(values[index])) index++;
  while (index < values.length && !before(values[index])) index++;
  return index === values.length;
}

export function isFullySorted(call: Call): boolean {
  return isVirtual(call.buffers[0]) || isSorted(elementsOf(call), orderOf(call));
}

/** What the four binary searches share. `cuts` are those that the range must be partitioned at. */
export function bisection(
  cuts: readonly Cut[],
): Omit<AlgorithmDraft, "name" | "source" | "result" | "trials" | "clauses"> {
  return {
    family: "searching",
    ranges: [reads("range", "forward")],
    scalars: ["value"],
    predicates: ORDERS,
    extras: ["huge", "mixedTypes"],
    derive: sortedWithValue,
    precondition: (call) => {
      const valid = isVirtual(call.buffers[0])
        ? (call.predicate ?? "ascending") === "ascending"
        : cuts.every((cut) => isPartitioned(call, cut));
      return valid ? undefined : "the range must be sorted, or at least partitioned by the value";
    },
  };
}

export function onPartitionedInput(source: Source, expected: (call: Call) => Result): ClauseDraft {
  return returns(
    "partitioned",
    "The range need only be partitioned around the value",
    (call) => (isFullySorted(call) ? undefined : expected(call)),
    { source, scope: "named" },
  );
}

/** The standard's O(1): enough to finish the last 32 elements with a scan. */
const SLACK = 28;

/** `searches` is how many bisections the standard allows. */
export function bisectionCosts(source: Source, searches: 1 | 2): ClauseDraft[] {
  const logarithm = (call: Call): number => searches * log2(lengthOf(call));
  const bound = comparisons({
    rule: "The number of comparisons is logarithmic, whatever the iterators",
    source,
    sublinear: true,
    formula: `${searches === 1 ? "" : "2 "}log2 N + ${searches * SLACK}`,
    bound: (call) => logarithm(call) + searches * SLACK,
    order: logarithm,
  });
  return [bound, halves(source, searches, bound), bisectionWork()];
}

export function bisectionWork(): ClauseDraft {
  return work({
    rule: "The work is logarithmic with random access, and linear without",
    formula: "24 (log2 N + 2) with random access, else 24 (N + 2)",
    bound: (call) => {
      // It takes a walk to find where a sentinel lies.
      const jumps = call.ranges[0].category === "random-access" && !call.sentinel;
      return 24 * ((jumps ? log2(lengthOf(call)) : lengthOf(call)) + 2);
    },
  });
}
