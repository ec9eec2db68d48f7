import type { Algorithm, Deriver } from "../algorithm";
import { elementsOf, firstIdOf, lengthOf, type Call, type Value } from "../call";
import { broken, MOOT, type ClauseDraft } from "../clause";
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
}

/** Adds inputs on which all elements are alike but perhaps the first, so that the search is long. */
function withLongSearches(by: Variant["by"], wanted: boolean): Deriver {
  return (values, workshop) => {
    const plain = by === "value" ? withValue(values, workshop) : [{ ranges: [values] }];
    if (values.length === 0) return plain;
    const alike = values.map(() => values[0]);
    const oddFirst = changedAt(alike, 0, workshop);
    const value = by === "value" ? (wanted ? oddFirst : alike)[0] : undefined;
    return [{ ranges: [oddFirst], value }, { ranges: [alike], value }, ...plain];
  };
}

function fromTheBack(lastMatch: (call: Call) => number): ClauseDraft {
  return {
    name: "from_back",
    rule: "Elements are examined from the back, and none before the match",
    traces: (call) => (call.predicate ? ["compared"] : ["compared", "read"]),
    check: (call, seen) => {
      // Where comparisons are invisible, reading an element is examining it.
      const ids = seen.compared ?? seen.read;
      if (ids === undefined) return COMPARED_UNOBSERVED;
      const verdict = expectDirection(call, { ids, range: 0, verb: "examined" }, "back to front");
      const [match, firstId] = [lastMatch(call), firstIdOf(call)];
      const beyond = ids.find((id) => id >= 0 && id - firstId < match);
      if (verdict.status === "broken" || beyond === undefined) return verdict;
      if (seen.result !== match) return MOOT;
      return broken(`a stop at position ${match}`, `position ${beyond - firstId} examined too`);
    },
  };
}

/** The four backward finds differ only in what counts as a match. */
export function backwardFind({ name, by, wanted, rule }: Variant): Algorithm {
  function lastMatch(call: Call): number {
    const test = by === "test" ? testOf(call) : (element: Value) => element === call.value;
    return elementsOf(call).findLastIndex((element) => test(element) === wanted);
  }
  return defineAlgorithm({
    name,
    family: "searching",
    source: boostAlgorithm("find_backward"),
    ranges: [reads("range", "bidirectional")],
    ...(by === "value" ? { scalars: ["value"] } : { predicates: TESTS }),
    result: "position",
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
      linearWork(lengthOf),
    ],
  });
}
