import { lengthOf } from "../call";
import { places, placing } from "../clauses/arrangement";
import { linearWork, writes } from "../clauses/cost";
import { returns } from "../clauses/results";
import { returnsItsRange } from "../clauses/range_returns";
import { defineAlgorithm } from "../define";
import { withMiddle } from "../inputs";
import { tabulate } from "../sequences";
import { rearranges } from "../signatures";
import { boostRange, iso } from "../sources";

export default defineAlgorithm({
  name: "rotate",
  family: "rearranging",
  source: boostRange("rotate", "mutating"),
  ranges: [rearranges("forward")],
  scalars: ["middle"],
  result: "position",
  derive: withMiddle,
  trials: { splits: true, typical: { ranges: [[1, 2, 3, 4, 5]], middle: 2 } },
  clauses: [
    places("rotated", "The parts before and from middle change places", (call) => {
      const n = lengthOf(call);
      return placing(
        call,
        tabulate(n, (index) => (index + (call.middle as number)) % n),
      );
    }),
    returns(
      "position",
      "The result is where the first part now starts",
      (call) => lengthOf(call) - (call.middle as number),
      { source: iso("alg.rotate"), scope: "plain-returns" },
    ),
    returnsItsRange(),
    writes({
      name: "swaps",
      rule: "At most N swaps are made",
      formula: "2 N",
      bound: (call) => 2 * lengthOf(call),
    }),
    linearWork(lengthOf),
  ],
});
