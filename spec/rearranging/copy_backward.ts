import { lengthOf, type Call } from "../call";
import { places, placing } from "../clauses/arrangement";
import { linearWork, writes } from "../clauses/cost";
import { expectWriteOrder } from "../clauses/examination";
import { restUntouched, targetCanHold } from "../clauses/output";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { tabulate } from "../sequences";
import { reads, target } from "../signatures";
import { boostRange } from "../sources";

const TARGET = 1;
const copyStart = (call: Call): number => lengthOf(call, TARGET) - lengthOf(call);
const copyOf = (call: Call): [number, number] => [copyStart(call), lengthOf(call, TARGET)];

/** Boost forbids an end in [first, last) and the standard one in (first, last]: we avoid both. */
function endsInSource({ ranges: [source, { buffer, end }] }: Call): boolean {
  const isEmpty = source.start === source.end;
  return !isEmpty && source.buffer === buffer && source.start <= end && end <= source.end;
}

export default defineAlgorithm({
  name: "copy_backward",
  family: "rearranging",
  source: boostRange("copy_backward", "mutating"),
  ranges: [reads("source", "bidirectional"), target("bidirectional")],
  result: "position",
  resultRanges: [TARGET],
  derive: asGiven,
  precondition: (call) =>
    endsInSource(call)
      ? "the target must not end within the source"
      : targetCanHold(lengthOf)(call),
  trials: {
    typical: {
      ranges: [
        [1, 2, 3],
        [0, 0, 0, 0],
      ],
    },
  },
  clauses: [
    places("copied", "The source is copied to the end of the target", (call) =>
      placing(
        call,
        tabulate(lengthOf(call), (index) => index),
        TARGET,
        copyStart(call),
      ),
    ),
    returns("position", "The result is the start of the copy", copyStart),
    {
      name: "reverse_order",
      severity: "strict",
      rule: "The last element is copied first",
      traces: () => ["written"],
      check: (call, seen) => expectWriteOrder(call, seen, "back to front", copyOf(call)),
    },
    restUntouched(copyOf),
    writes({
      name: "assignments",
      rule: "Exactly N assignments are made",
      formula: "N",
      bound: lengthOf,
      exact: true,
    }),
    linearWork(lengthOf),
  ],
});
