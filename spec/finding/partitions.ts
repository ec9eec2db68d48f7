import type { AlgorithmDraft, Deriver, Input } from "../algorithm";
import { elementsOf, isVirtual, lengthOf, valueAt, type Call, type Value } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { predicateCalls } from "../clauses/cost";
import { returns } from "../clauses/results";
import { leavesTheRest, linearPass, stopsEarly, type Scan } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { places } from "../inputs";
import { predicateNamed, testOf } from "../predicates";
import { bisectionWork } from "../searching/bisection";
import { log2, replaced } from "../sequences";
import { reads, TESTS } from "../signatures";
import { boostPage, iso } from "../sources";
import { testsAtMostOnce } from "./criterion";

/** The first element that passes after one that fails, or else the length. */
export function firstStray(call: Call): number {
  const [values, test] = [elementsOf(call), testOf(call)];
  const stray = values.findIndex((value, at) => at > 0 && test(value) && !test(values[at - 1]));
  return stray < 0 ? values.length : stray;
}

function partitioned(values: readonly Value[], name: string): Value[] {
  const { holds } = predicateNamed(name);
  return values.filter((x) => holds(x, 0)).concat(values.filter((x) => !holds(x, 0)));
}

const alone = (range: readonly Value[]): Input => ({ ranges: [range] });

/** The sequence as each test would partition it; all but the last two tests tell elements apart. */
const partitions: Deriver = (values, { focus }) =>
  TESTS.names
    .slice(0, focus === undefined ? -2 : 1)
    .map((name) => alone(partitioned(values, name)));

const nearlyPartitioned: Deriver = (values, workshop) => {
  if (workshop.focus !== undefined) return [alone(values)];
  const [first, ...others] = partitions(values, workshop);
  const [whole] = first.ranges;
  // The element at a place changes sides: it takes the value at the far end.
  const spoilt = places(whole.length, workshop).map((at) =>
    replaced(whole, at, whole[2 * at < whole.length ? whole.length - 1 : 0]),
  );
  return [first, ...spoilt.map(alone), alone(values), ...others];
};

export const PARTITION_CHECK: Pick<AlgorithmDraft, "ranges" | "predicates" | "derive" | "trials"> =
  {
    ranges: [reads("range", "input")],
    predicates: TESTS,
    derive: nearlyPartitioned,
    trials: { typical: alone([1, 3, 2, 5, 4]), seams: ["high", "low", "step"] },
  };

export function partitionCheckClauses(scan: Scan, page: Source): ClauseDraft[] {
  return [
    stopsEarly("Nothing is tested once an element is seen to be out of place", scan, page),
    leavesTheRest("A single-pass input is not read past the element out of place", scan, page),
    testsAtMostOnce(),
    linearPass("The check takes linear work"),
  ];
}

const UNTIL_PAGE = boostPage("is_partitioned_until");

const isPartitionedUntil = defineAlgorithm({
  name: "is_partitioned_until",
  family: "finding",
  source: UNTIL_PAGE,
  ...PARTITION_CHECK,
  classic: true,
  result: "position",
  clauses: [
    returns(
      "result",
      "The result is the end of the longest prefix that is partitioned",
      firstStray,
    ),
    ...partitionCheckClauses({ answer: firstStray, stop: firstStray }, UNTIL_PAGE),
  ],
});

/** It bisects, since the range may be virtual. */
function pointOf(call: Call): number {
  const [{ buffer, start, end }, test] = [call.ranges[0], testOf(call)];
  let [low, high] = [start, end];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(valueAt(call.buffers[buffer], middle))) low = middle + 1;
    else high = middle;
  }
  return low - start;
}

function isPartitioned(call: Call): boolean {
  if (!isVirtual(call.buffers[0])) return firstStray(call) === lengthOf(call);
  const { relation = "" } = predicateNamed(call.predicate as string).recipe;
  return ["<", "always", "never"].includes(relation);
}

const partitionPoint = defineAlgorithm({
  name: "partition_point",
  family: "finding",
  source: iso("alg.partitions"),
  ranges: [reads("range", "forward")],
  predicates: TESTS,
  result: "position",
  extras: ["huge"],
  derive: partitions,
  precondition: (call) =>
    isPartitioned(call) ? undefined : "the elements that pass the test must come first",
  trials: { typical: alone([1, 3, 5, 2, 4]), seams: ["step"] },
  clauses: [
    returns("result", "The result is the first element that fails, or else the end", pointOf),
    predicateCalls({
      name: "logarithmic",
      rule: "The test is called O(log N) times, whatever the iterators",
      asymptotic: true,
      formula: "4 log2 N + 32",
      bound: (call) => 4 * log2(lengthOf(call)) + 32,
    }),
    { ...bisectionWork(), source: boostPage("partition_point") },
  ],
});

export default [isPartitionedUntil, partitionPoint];
