import { lengthOf, type Call } from "../call";
import { targetCanHold } from "../clauses/output";
import { defineAlgorithm } from "../define";
import { cuts } from "../inputs";
import { boostRange, iso } from "../sources";
import { consumesAtMost } from "./consumption";
import { assignsEachOnce, copies, COPYING, endsAfter, onePass, upTo } from "./copier";

const countOf = (call: Call): number => call.count as number;

export default defineAlgorithm({
  name: "copy_n",
  source: iso("alg.copy"),
  ...COPYING,
  scalars: ["count"],
  derive: (values, workshop) =>
    [
      ...(workshop.focus === undefined ? [values.length] : []),
      ...cuts(values.length, workshop),
    ].map((count) => ({ ranges: [values], count })),
  precondition: (call) =>
    countOf(call) > lengthOf(call)
      ? "the source must have count elements"
      : targetCanHold(countOf)(call),
  trials: { splits: true, typical: { ranges: [[3, 1, 4, 2]], count: 2 } },
  clauses: [
    copies("The first count elements are copied", (call) => upTo(countOf(call))),
    ...endsAfter(countOf),
    {
      ...consumesAtMost("A single-pass source is moved on count times at most", countOf),
      scope: "named",
    },
    assignsEachOnce("count", countOf),
    { ...onePass(), source: boostRange("copy_n", "new"), unpromised: undefined },
  ],
});
