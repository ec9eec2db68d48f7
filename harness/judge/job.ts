import type { Obstacle } from "../call/obstacles";
import type { Call } from "../../spec/call";
import type { SourceLocation } from "../../spec/observation";
import type { Severity } from "../../spec/severity";
import type { CallCounts } from "./call_counts";
import type { SavedEvidence } from "./evidence";
import type { Assignment, Check } from "../plan/plan";
import type { SweepOptions } from "../generate/calls";

export const NOT_PUT_TO_THE_TEST = "no call put the rule to the test";

/** One scenario, or one part of it, for one overload. */
export interface Job extends Assignment, SweepOptions {
  readonly overload: number;
  /** The milliseconds that a small call may take. */
  readonly patience: number;
  /** Once hangs are expected: the milliseconds that a call must outlast again, to count as one. */
  readonly trial?: number;
  /** For the rest of a scenario: what its quick part came to. The result is that of both. */
  readonly earlier?: JobResult;
  /** The overload's faults that have been shrunk already. */
  readonly known?: readonly Counterexample[];
}

export interface Counterexample {
  /** The clause that this call breaks. It may not be the scenario's, as when the call crashes. */
  readonly cause?: string;
  /** The reports of the first two releases lack it. */
  readonly severity?: Severity;
  /** What is odd about the call, such as weak iterators. An ordinary call has none. */
  readonly conditions?: readonly string[];
  readonly input: string;
  readonly expected: string;
  readonly actual: string;
  /** What the call returned and left behind, where `actual` does not say it all. */
  readonly outcome?: string;
  /** The number of elements in the call. */
  readonly size: number;
  /** A feature with this call alone, unless it is too long to write out. */
  readonly scenario?: string;
  readonly call?: Call;
  /** Where the library threw, made a bad access or was stopped. */
  readonly location?: SourceLocation;
  /** The call was stopped for taking too long. */
  readonly stopped?: boolean;
  /** The call passes without its last element, and its first range then has this length. */
  readonly passesAt?: number;
  /** The input and the right answer, as lines in the adapter's language. */
  readonly source?: readonly string[];
  /** The option that would settle it, if the library does this on purpose. */
  readonly hint?: string;
}

/** The call that came nearest to its bound, among those of about one size. */
export interface CostPoint {
  readonly size: number;
  readonly measured: number;
  readonly bound: number;
}

export interface Outcome {
  readonly status: "passed" | "failed" | "unsupported";
  /** Why it is unsupported. */
  readonly reason?: string;
  /** What kind of reason that is. With none, seqspec could not judge. */
  readonly gap?: Obstacle["gap"];
  /** The option that would let it run. */
  readonly setting?: Obstacle["setting"];
  /** It is unsupported because calls were skipped, and might yet pass or fail. */
  readonly incomplete?: boolean;
  /** How many of the scenario's calls were skipped, or did not end normally, and so told it nothing. */
  readonly unjudged?: number;
  readonly counterexample?: Counterexample;
  /** The other ways in which it failed. */
  readonly others?: readonly Counterexample[];
  /** Which of the plan's expectations failed. */
  readonly expectation?: number;
  readonly cost?: readonly CostPoint[];
  /** After a quick part, for the rest: what has held, and whether more calls could add a fault. */
  readonly evidence?: readonly SavedEvidence[];
  readonly isSettled?: boolean;
  readonly trend?: readonly (readonly [octave: number, share: number])[];
}

export interface JobResult {
  /** One for each check. */
  readonly outcomes: readonly Outcome[];
  readonly calls: number;
  readonly counts?: CallCounts;
  /** The overload can take none of the scenario's calls. */
  readonly inapplicable?: boolean;
  /** A call was so dear that the rest of the scenario needs every access counted. */
  readonly needsMetering?: boolean;
  /** How many hangs stood a full trial. */
  readonly hangs?: number;
  /** Some call neither hung nor crashed. */
  readonly hasReturned?: boolean;
}

/** What one overload made of a scenario. */
export interface Judged {
  readonly label?: string;
  readonly result: JobResult;
}

/** The result of a scenario that the overload is given no call of. */
export function obstructed({ checks }: Assignment, obstacle: Obstacle): JobResult {
  return {
    calls: 0,
    inapplicable: true,
    outcomes: checks.map(() => ({ status: "unsupported", ...obstacle })),
  };
}

export function unjudged({ checks }: Assignment, reason: string, incomplete?: boolean): JobResult {
  return {
    calls: 0,
    inapplicable: !incomplete,
    outcomes: checks.map(() => ({ status: "unsupported", reason, incomplete })),
  };
}

/** The result for a type that the algorithm's requirements allow, and the library does not. */
export function uncompiled({ plan, checks }: Assignment, type: string, error: string): JobResult {
  const outcomeOf = ({ clause, strict }: Check): Outcome => {
    const cause = `${plan.algorithm}.completes`;
    if (clause !== cause && !strict)
      return { status: "unsupported", reason: `it does not compile for ${type}` };
    const counterexample = {
      cause,
      severity: "wrong" as const,
      input: type,
      expected: "it compiles",
      actual: error,
      size: 0,
    };
    return { status: "failed", counterexample };
  };
  return { calls: 0, outcomes: checks.map(outcomeOf) };
}
