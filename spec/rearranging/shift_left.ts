import { lengthOf } from "../call";
import { linearWork, unpromisedWork, writes } from "../clauses/cost";
import { expectWriteOrder } from "../clauses/examination";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { shiftClauses, SHIFTING, survivors } from "./shifting";

export default defineAlgorithm({
  name: "shift_left",
  ...SHIFTING,
  trials: { splits: true, typical: { ranges: [[1, 2, 3, 4, 5]], count: 2 } },
  clauses: [
    ...shiftClauses("left"),
    returns("position", "The result is the end of the shifted elements", survivors),
    {
      name: "order",
      severity: "strict",
      rule: "The first element is moved first",
      traces: () => ["written"],
      check: (call, seen) => expectWriteOrder(call, seen, "front to back", [0, survivors(call)]),
    },
    writes({
      name: "assignments",
      rule: "At most N - count assignments are made",
      formula: "N - count",
      bound: survivors,
      order: lengthOf,
    }),
    unpromisedWork(linearWork(lengthOf)),
  ],
});
