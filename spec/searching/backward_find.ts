import type { Algorithm, Deriver, Trials } from "../algorithm";
import { elementsOf, firstIdOf, lengthOf, type Call, type Value } from "../call";
import { broken, MOOT, unobserved, type ClauseDraft, type Verdict } from "../clause";
import { linearWork } from "../clauses/cost";
import { COMPARED_UNOBSERVED, expectDirection } from "../clauses/examination";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { changedAt, withValue } from "../inputs";
import { testOf } from "../predicates";
import { reads, TESTS } from "../signatures";
import { boostAlgorithm } from "../sources";

interface Variant {
  readonly name: string;
  readonly by: "value" | "test";
  /** The answer of the comparison or test that makes an element a match. */
  readonly wanted: boolean;
  readonly rule: string;
  readonly trials: Trials;
}

/** Adds inputs on which all elements are alike but perhaps the first, so that the search is long. */
function withLongSearches(by: Variant["by"], wanted: boolean): Deriver {
  return (values, workshop) => {
    const plain = by === "value" ? withValue(values, workshop) : [{ ranges: [values] }];
    if (values.length === 0) return plain;
    if (workshop.focus !== undefined) {
      const at = wanted ? workshop.focus : (workshop.focus + 1) % values.length;
      return by === "value" ? [{ ranges: [values], value: values[at] }] : plain;
    }
    const alike = values.map(() => values[0]);
    const oddFirst = changedAt(alike, 0, workshop);
    const value = by === "value" ? (wanted ? oddFirst : alike)[0] : undefined;
    return [{ ranges: [oddFirst], value }, { ranges: [alike], value }, ...plain];
  };
}

/** A library may load this many elements at once, in any order, and examine them later. */
const BLOCK = 64;
const BLOCKWISE = unobserved("it reads ahead, and the order of its comparisons cannot be seen");

function expectFromTheBack(call: Call, ids: readonly number[], match: number): Verdict {
  const verdict = expectDirection(call, { ids, range: 0, verb: "examined" }, "back to front");
  const firstId = firstIdOf(call);
  const beyond = ids.find((id) => id >= 0 && id - firstId < match);
  if (verdict.status === "broken" || beyond === undefined) return verdict;
  return broken(`a stop at position ${match}`, `position ${beyond - firstId} examined too`);
}

/** Whether the reads keep within a block of where a plain search from the back would be. */
function readsBlockwise(call: Call, ids: readonly number[], match: number): boolean {
  const firstId = firstIdOf(call);
  let lowest = lengthOf(call);
  return ids.every((id) => {
    const position = id - firstId;
    const isNear = Math.abs(position - lowest) <= BLOCK && position >= match - BLOCK;
    lowest = Math.min(lowest, position);
    return isNear;
  });
}

function fromTheBack(lastMatch: (call: Call) => number): ClauseDraft {
  return {
    name: "from_back",
    severity: "strict",
    rule: "Elements are examined from the back, and none before the match",
    traces: (call) => (call.predicate ? ["compared"] : ["compared", "read"]),
    atStake: (call, { compared, read }) =>
      lengthOf(call) > 1 && (compared ?? read ?? []).length > 0,
    check: (call, { compared, read, result }) => {
      // Where comparisons are invisible, reading an element stands for examining it.
      const ids = compared ?? read;
      if (ids === undefined) return COMPARED_UNOBSERVED;
      const match = lastMatch(call);
      // A search that missed the match is the fault of another clause.
      const verdict = expectFromTheBack(call, ids, result === match ? match : -1);
      if (verdict.status === "broken")
        return !compared && readsBlockwise(call, ids, match) ? BLOCKWISE : verdict;
      return match < 0 || result === match ? verdict : MOOT;
    },
  };
}

/** The four backward finds differ only in what counts as a match. */
export function backwardFind({ name, by, wanted, rule, trials }: Variant): Algorithm {
  function lastMatch(call: Call): number {
    const test = by === "test" ? testOf(call) : (element: Value) => element === call.value;
    return elementsOf(call).findLastIndex((element) => test(element) === wanted);
  }
  return defineAlgorithm({
    name,
    family: "searching",
    source: boostAlgorithm("find_backward"),
    ranges: [reads("range", "bidirectional")],
    ...(by === "value" ? { scalars: ["value"], comparisonMayThrow: true } : { predicates: TESTS }),
    result: "position",
    classic: name === "find_not_backward",
    extras: name === "find_backward" ? ["projections"] : [],
    trials,
    derive: withLongSearches(by, wanted),
    clauses: [
      returns("last_match", rule, (call) => {
        const match = lastMatch(call);
        return match < 0 ? undefined : match;
      }),
      returns("not_found", "With no such element, the result is the end", (call) =>
        lastMatch(call) < 0 ? lengthOf(call) : undefined,
      ),
      fromTheBack(lastMatch),
      // With no predicate to interrupt them, an honest search's reads are all in one row.
      linearWork(lengthOf, by === "value" ? (call) => lengthOf(call) - lastMatch(call) : undefined),
    ],
  });
}
