import { elementsOf, lengthOf, type Call } from "../call";
import { permutation, placing } from "../clauses/arrangement";
import { linearithmicWork, writes } from "../clauses/cost";
import { grouped, partitionPoint, passingCount, testsEachOnce } from "../clauses/partitioning";
import { stable } from "../clauses/stability";
import { rangeReturn } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { testOf } from "../predicates";
import { indexesWhere, log2 } from "../sequences";
import { rearranges, TESTS } from "../signatures";
import { boostRange, iso } from "../sources";

function stableOrder(call: Call): number[] {
  const [values, test] = [elementsOf(call), testOf(call)];
  return indexesWhere(values, test).concat(indexesWhere(values, (value) => !test(value)));
}

export default defineAlgorithm({
  name: "stable_partition",
  family: "ordering",
  source: boostRange("stable_partition", "mutating"),
  ranges: [{ ...rearranges("bidirectional"), extra: "forward" }],
  iteratorSource: iso("alg.partitions"),
  predicates: TESTS,
  result: "position",
  extras: ["lowMemory"],
  derive: asGiven,
  trials: { typical: { ranges: [[4, 1, 2, 3, 5]] } },
  clauses: [
    grouped(),
    stable({
      rule: "Both groups keep their order",
      placement: (call) => placing(call, stableOrder(call)),
      areTied: (call) => (x, y) => testOf(call)(x) === testOf(call)(y),
      given: [grouped(), permutation()],
    }),
    permutation(),
    partitionPoint(),
    rangeReturn(passingCount),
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
      asymptotic: true,
      formula: "4 N",
      bound: (call) => 4 * lengthOf(call),
      applies: (call) => call.memory === "spare",
    }),
    linearithmicWork(),
  ],
});
