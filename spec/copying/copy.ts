import type { AlgorithmDraft } from "../algorithm";
import { lengthOf, type Call } from "../call";
import { MOOT, type ClauseDraft } from "../clause";
import { places, placing } from "../clauses/arrangement";
import { expectWriteOrder } from "../clauses/examination";
import { restUntouched, targetCanHold } from "../clauses/output";
import { returns } from "../clauses/results";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { reads, target } from "../signatures";
import { boostRange, iso } from "../sources";
import { assignsEachOnce, COPYING, linearCopy, onePass, overlap, TARGET, upTo } from "./copier";

type Direction = "front to back" | "back to front";

/** Whether the first place to be written is one of the source. */
function startsInSource(
  { ranges: [source, { buffer, start, end }] }: Call,
  way: Direction,
): boolean {
  const first = way === "front to back" ? start : end - 1;
  return buffer === source.buffer && source.start <= first && first < source.end;
}

/** A move leaves its source open, and so any place that the target shares with it. */
function unlessOverlapping(clause: ClauseDraft): ClauseDraft {
  return { ...clause, check: (call, seen) => (overlap(call) ? MOOT : clause.check(call, seen)) };
}

function transfer(
  verb: "copied" | "moved",
  way: Direction,
  work: ClauseDraft,
): Omit<AlgorithmDraft, "name" | "source"> {
  const isForward = way === "front to back";
  const [edge, turn] = isForward ? ["start", "first"] : ["end", "last"];
  const offset = (call: Call): number => (isForward ? 0 : lengthOf(call, TARGET) - lengthOf(call));
  const output = (call: Call): [number, number] => [offset(call), offset(call) + lengthOf(call)];
  const source = reads("source", isForward ? "input" : "bidirectional");
  const rest = restUntouched(output);
  return {
    ...COPYING,
    ranges: [
      verb === "moved" ? { ...source, access: "rearrange" } : source,
      { ...target(isForward ? "output" : "bidirectional"), overlaps: "by precondition" },
    ],
    derive: asGiven,
    precondition: (call) =>
      startsInSource(call, way)
        ? `the target must not ${edge} within the source`
        : targetCanHold(lengthOf)(call),
    trials: { typical: { ranges: [[3, 1, 2]] } },
    clauses: [
      places(verb, `The source is ${verb} to the ${edge} of the target`, (call) =>
        placing(call, upTo(lengthOf(call)), TARGET, offset(call)),
      ),
      returns(
        "position",
        `The result is the ${isForward ? "end" : "start"} of the elements ${verb}`,
        (call) => output(call)[isForward ? 1 : 0],
      ),
      {
        name: "order",
        severity: "strict",
        rule: `The ${turn} element is ${verb} first`,
        traces: () => ["written"],
        check: (call, seen) => expectWriteOrder(call, seen, way, output(call)),
      },
      verb === "moved" ? unlessOverlapping(rest) : rest,
      assignsEachOnce(),
      work,
    ],
  };
}

const linear = { ...linearCopy(), source: boostRange("copy", "mutating") };

export default [
  { name: "copy", source: iso("alg.copy"), ...transfer("copied", "front to back", linear) },
  { name: "move", source: iso("alg.move"), ...transfer("moved", "front to back", onePass()) },
  {
    name: "move_backward",
    source: iso("alg.move"),
    ...transfer("moved", "back to front", onePass()),
  },
].map(defineAlgorithm);
