import { elementsOf, lengthOf, type Call } from "../call";
import { broken, HOLDS } from "../clause";
import { arranges, permutation, placing } from "../clauses/arrangement";
import { linearithmicWork, work, WORK_PER_ELEMENT } from "../clauses/cost";
import { passingCount } from "../clauses/partitioning";
import { returns } from "../clauses/results";
import { stable } from "../clauses/stability";
import { defineAlgorithm } from "../define";
import { withMiddle } from "../inputs";
import { testOf } from "../predicates";
import { indexesWhere } from "../sequences";
import { showList } from "../show";
import { rearranges, TESTS } from "../signatures";
import { boostPage } from "../sources";

/** The indexes of the elements that end up before the block, in it, and after it. */
function parts(call: Call): number[][] {
  const [values, test, middle] = [elementsOf(call), testOf(call), call.middle as number];
  return [
    indexesWhere(values, (value, at) => at < middle && !test(value)),
    indexesWhere(values, test),
    indexesWhere(values, (value, at) => at >= middle && !test(value)),
  ];
}

function block(call: Call): [number, number] {
  const [before, passing] = parts(call);
  return [before.length, before.length + passing.length];
}

const gathered = arranges(
  "gathered",
  "The elements that pass form one block around middle",
  (values, call) => {
    const [test, [from, to]] = [testOf(call), block(call)];
    const stray = values.findIndex((value, at) => test(value) !== (from <= at && at < to));
    if (stray < 0) return HOLDS;
    return broken(`the elements that pass at positions [${from}, ${to})`, showList(values, stray));
  },
  (call) => ![0, lengthOf(call)].includes(passingCount(call)),
);

export default defineAlgorithm({
  name: "gather",
  family: "rearranging",
  source: boostPage("gather"),
  classic: true,
  ranges: [{ ...rearranges("bidirectional"), extra: "forward" }],
  scalars: ["middle"],
  predicates: TESTS,
  result: "positions",
  extras: ["lowMemory"],
  derive: withMiddle,
  trials: { splits: true, typical: { ranges: [[1, 2, 4, 3, 6, 5]], middle: 3 }, longest: 2 ** 17 },
  clauses: [
    gathered,
    stable({
      rule: "The elements that pass keep their order, and so do the others",
      placement: (call) => placing(call, parts(call).flat()),
      areTied: (call) => (x, y) => testOf(call)(x) === testOf(call)(y),
      given: [gathered, permutation()],
    }),
    permutation(),
    returns("positions", "The result is the block", block),
    linearithmicWork(),
    work({
      name: "buffered_work",
      rule: "With spare memory, the work is linear",
      scope: "named",
      formula: `${WORK_PER_ELEMENT} (N + 2)`,
      bound: (call) => WORK_PER_ELEMENT * (lengthOf(call) + 2),
      applies: (call) => call.memory === "spare",
    }),
  ],
});
