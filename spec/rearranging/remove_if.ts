import { elementsOf, lengthOf } from "../call";
import { linearWork } from "../clauses/cost";
import { testsEachOnce } from "../clauses/partitioning";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { testOf } from "../predicates";
import { indexesWhere } from "../sequences";
import { rearranges, TESTS } from "../signatures";
import { iso } from "../sources";
import { keeps } from "./filtering";

export default defineAlgorithm({
  name: "remove_if",
  family: "rearranging",
  source: iso("alg.remove"),
  ranges: [rearranges("forward")],
  predicates: TESTS,
  result: "position",
  derive: asGiven,
  clauses: [
    ...keeps("The elements that fail the test are kept, in order", (call) => {
      const test = testOf(call);
      return indexesWhere(elementsOf(call), (value) => !test(value));
    }),
    testsEachOnce(),
    linearWork(lengthOf),
  ],
});
