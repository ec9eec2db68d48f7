import type { Algorithm, AlgorithmDraft, Input } from "../algorithm";
import { lengthOf, type Call } from "../call";
import type { ClauseDraft, Source } from "../clause";
import { unpromisedWork } from "../clauses/cost";
import { rangeReturn } from "../clauses/range_returns";
import { returns } from "../clauses/results";
import { examinesEachOnce, leavesTheRest, linearPass, stopsEarly } from "../clauses/scanning";
import type { Scan } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { boostComments, boostPage, boostRange, iso } from "../sources";
import { nthMatch, onceEach, signatureOf, withMatches, type Criterion } from "./criterion";

const STANDARD = iso("alg.find");
const LINEAR = "The search takes linear work";

/** The draft gives four algorithms by their results alone. */
export const NO_COST_STATED =
  "it costs more than the call that defines it, but no cost is promised";

export function needsForwardForReturns(call: Call): string | undefined {
  return call.returns && call.ranges[0].category === "input"
    ? "a range return needs forward iterators"
    : undefined;
}

/** A position in a single-pass input is only good until the input moves on. */
export function leftAtTheMatch(found: (call: Call) => number): ClauseDraft {
  return leavesTheRest(
    "A single-pass input is not read past the match",
    { answer: found, stop: found },
    iso("input.iterators"),
  );
}

function usuallyStops(scan: Scan): ClauseDraft {
  return {
    ...stopsEarly("Nothing after the match is examined", scan),
    unpromised: "it goes on after the match, which no source forbids",
  };
}

function seeking(
  criterion: Criterion,
  typical: Input,
  classic = false,
): Omit<AlgorithmDraft, "name" | "source" | "result" | "clauses"> {
  return {
    family: "finding",
    ...signatureOf(criterion, classic),
    derive: withMatches(criterion, "one or two"),
    trials: { typical, seams: ["distinct"] },
  };
}

function clausesOf(criterion: Criterion, rule: string, linear?: Source): ClauseDraft[] {
  const found = (call: Call): number => nthMatch(criterion, call);
  const reads = criterion.by === "value" ? (call: Call) => found(call) + 1 : undefined;
  return [
    returns("result", `The result is the first element that ${rule}, or else the end`, found),
    leftAtTheMatch(found),
    usuallyStops({ answer: found, stop: found }),
    linearPass(LINEAR, linear, reads),
  ];
}

/** The two that Boost.Range has as well. */
function withRangeReturns(
  name: string,
  criterion: Criterion,
  rule: string,
  typical: Input,
): Algorithm {
  const page = boostRange(name, "non_mutating");
  return defineAlgorithm({
    name,
    source: STANDARD,
    ...seeking(criterion, typical),
    result: "position",
    precondition: needsForwardForReturns,
    clauses: [
      ...clausesOf(criterion, rule, page),
      onceEach(criterion),
      rangeReturn((call) => nthMatch(criterion, call), page),
    ],
  });
}

const EQUALS: Criterion = { by: "value", wanted: true };
const DIFFERS: Criterion = { by: "value", wanted: false };
const FAILS: Criterion = { by: "test", wanted: false };
const TYPICAL = { ranges: [[2, 4, 1, 3, 1]], value: 1 };

const findIfNot = defineAlgorithm({
  name: "find_if_not",
  source: STANDARD,
  ...seeking(FAILS, { ranges: [[1, 3, 2, 5]] }),
  result: "position",
  clauses: [
    ...clausesOf(FAILS, "fails the test", boostComments("cxx11/find_if_not")).map((clause) =>
      clause.cost ? unpromisedWork(clause) : clause,
    ),
    onceEach(FAILS),
  ],
});

const findNot = defineAlgorithm({
  name: "find_not",
  source: boostPage("find_not"),
  ...seeking(DIFFERS, { ranges: [[1, 1, 2, 1]], value: 1 }, true),
  extras: ["sentinels"],
  comparisonMayThrow: true,
  result: "position",
  clauses: clausesOf(DIFFERS, "differs from the value"),
});

const contains = defineAlgorithm({
  name: "contains",
  source: iso("alg.contains"),
  ...seeking(EQUALS, TYPICAL),
  derive: withMatches(EQUALS, "one"),
  result: "boolean",
  clauses: [
    returns(
      "result",
      "The result is whether some element equals the value",
      (call) => nthMatch(EQUALS, call) < lengthOf(call),
    ),
    examinesEachOnce({ unpromised: NO_COST_STATED }),
    {
      ...linearPass(LINEAR, undefined, (call) => nthMatch(EQUALS, call) + 1),
      unpromised: NO_COST_STATED,
    },
  ],
});

export default [
  withRangeReturns("find", EQUALS, "equals the value", TYPICAL),
  withRangeReturns("find_if", { by: "test", wanted: true }, "passes the test", {
    ranges: TYPICAL.ranges,
  }),
  findIfNot,
  findNot,
  contains,
] satisfies Algorithm[];
