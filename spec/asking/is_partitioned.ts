import { elementsOf, lengthOf } from "../call";
import { returns } from "../clauses/results";
import type { Scan } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { firstStray, PARTITION_CHECK, partitionCheckClauses } from "../finding/partitions";
import { testOf } from "../predicates";
import { boostPage, iso } from "../sources";

const scan: Scan = {
  answer: (call) => firstStray(call) === lengthOf(call),
  stop: firstStray,
  settles: (call) => {
    const [values, test] = [elementsOf(call), testOf(call)];
    let [firstFailing, lastPassing] = [Infinity, -1];
    return (position) => {
      if (test(values[position])) lastPassing = Math.max(lastPassing, position);
      else firstFailing = Math.min(firstFailing, position);
      return firstFailing < lastPassing;
    };
  },
};

export default defineAlgorithm({
  name: "is_partitioned",
  family: "asking",
  source: iso("alg.partitions"),
  ...PARTITION_CHECK,
  result: "boolean",
  clauses: [
    returns("result", "The result is whether all that pass come before all that fail", scan.answer),
    ...partitionCheckClauses(scan, boostPage("is_partitioned")),
  ],
});
