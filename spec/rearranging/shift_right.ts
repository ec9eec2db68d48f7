import { lengthOf } from "../call";
import { MOOT } from "../clause";
import { linearWork, unpromisedWork, writes } from "../clauses/cost";
import { expectWriteOrder } from "../clauses/examination";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { shiftClauses, SHIFTING, survivors } from "./shifting";

export default defineAlgorithm({
  name: "shift_right",
  ...SHIFTING,
  trials: { splits: true, typical: { ranges: [[1, 2, 3, 4, 5]], count: 2 } },
  clauses: [
    ...shiftClauses("right"),
    returns(
      "position",
      "The result is the start of the shifted elements",
      (call) => lengthOf(call) - survivors(call),
    ),
    {
      name: "order",
      severity: "strict",
      rule: "With bidirectional iterators, the last element is moved first",
      traces: () => ["written"],
      check: (call, seen) => {
        if (call.ranges[0].category === "forward") return MOOT;
        return expectWriteOrder(call, seen, "back to front", [
          call.count as number,
          lengthOf(call),
        ]);
      },
    },
    writes({
      name: "assignments",
      rule: "At most N - count assignments or swaps are made",
      formula: "2 (N - count)",
      bound: (call) => 2 * survivors(call),
      order: lengthOf,
    }),
    unpromisedWork(linearWork(lengthOf)),
  ],
});
