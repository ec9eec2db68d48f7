import { elementsOf, lengthOf, type Call } from "../call";
import { allHold, permutation, placing, stable } from "../clauses/arrangement";
import { linearithmicWork, writes } from "../clauses/cost";
import { grouped, partitionPoint, passingCount, testsEachOnce } from "../clauses/partitioning";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import type { Result } from "../observation";
import { testOf } from "../predicates";
import { indexesWhere, log2 } from "../sequences";
import { rearranges, TESTS } from "../signatures";
import { boostRange, iso } from "../sources";

function stableOrder(call: Call): number[] {
  const [values, test] = [elementsOf(call), testOf(call)];
  return indexesWhere(values, test).concat(indexesWhere(values, (value) => !test(value)));
}

function rangeReturn(call: Call): Result | undefined {
  if (!call.returns) return undefined;
  const [found, end] = [passingCount(call), lengthOf(call)];
  const next = Math.min(found + 1, end);
  const named: Record<string, number> = {
    begin: 0,
    prior: Math.max(found - 1, 0),
    found,
    next,
    end,
  };
  const [from, to] = call.returns.split("_").map((name) => named[name]);
  return to === undefined ? from : [from, to];
}

export default defineAlgorithm({
  name: "stable_partition",
  family: "ordering",
  source: boostRange("stable_partition", "mutating"),
  ranges: [{ ...rearranges("bidirectional"), extra: "forward" }],
  predicates: TESTS,
  result: "position",
  extras: ["rangeReturns", "lowMemory"],
  derive: asGiven,
  clauses: [
    grouped(),
    stable(
      "Both groups keep their order",
      (call) => placing(call, stableOrder(call)),
      allHold(grouped(), permutation()),
    ),
    permutation(),
    partitionPoint(),
    returns("range_return", "A range return is built around that position", rangeReturn, {
      scope: "named",
    }),
    testsEachOnce(iso("alg.partitions")),
    writes({
      name: "swaps",
      rule: "At most N log2 N swaps are made",
      formula: "2 N max(1, log2 N)",
      bound: (call) => 2 * lengthOf(call) * Math.max(1, log2(lengthOf(call))),
    }),
    writes({
      name: "buffered_swaps",
      rule: "With spare memory, the number of swaps is linear",
      source: iso("alg.partitions"),
      scope: "named",
      formula: "4 N",
      bound: (call) => 4 * lengthOf(call),
      applies: (call) => call.memory === "spare",
    }),
    linearithmicWork(),
  ],
});
