import { weightOf, type Call } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import type { Failure, Observation, SourceLocation } from "../../spec/observation";
import type { Description } from "./description";

/** Takes the observation of the next call, and says whether to go on. */
export type Sink = (seen: Observation) => boolean;

/** Whether each read and write of a job's calls must be counted. A candidate may find that they must. */
export interface Metering {
  isNeeded: boolean;
}

/** A library under test, in whatever language. */
export interface Candidate {
  readonly description: Description;
  /**
   * Makes calls of one algorithm, in order. It may stop early, and does after a fatal call, but it
   * always observes the first. `patience` is the milliseconds that a small call may take. A call
   * that takes longer is reported as hung, which may yet prove to have been a stall.
   */
  observe(
    overload: number,
    calls: readonly Call[],
    patience: number,
    sink: Sink,
    metering?: Metering,
  ): Promise<void>;
  /** Makes a call that ended badly again, to find the line, where that is too dear to do each time. */
  locate?(overload: number, call: Call, seen: Observation): SourceLocation | undefined;
  close(): Promise<void>;
}

const MILLISECONDS_AN_OPERATION = 0.0005;
const LONGEST_EXTENSION = 20_000;
/** With less patience than this, large calls are hurried in proportion. */
const HURRY = 125;

export function timeLimit(call: Call, patience: number): number {
  const budget = algorithmNamed(call.algorithm).budget(call);
  const extension = Math.min(budget * MILLISECONDS_AN_OPERATION, LONGEST_EXTENSION);
  return Math.ceil(patience + extension * Math.min(patience / HURRY, 1));
}

/** How many ids each trace may hold. It is even, and more than a conforming call needs. */
export function traceLimit(call: Call): number {
  return 4 * weightOf(call) + 64;
}

export function nonsense(message: string): Observation {
  return { failure: { kind: "nonsense", message } };
}

export function hung(): Failure {
  return {
    kind: "hung",
    message: "it hung: the call did not return before the timeout",
    fatal: true,
  };
}

/** A hang that the candidate has itself seen twice. */
export interface RepeatedHang extends Failure {
  readonly isRepeated: true;
}

/** The call took memory until that, or its time, ran out. */
export function hasHoarded({ failure, again }: Observation): boolean {
  const isHoard = failure?.kind === "crashed" && failure.message.includes("out of memory");
  return isHoard || (again !== undefined && hasHoarded(again));
}

/** The call had no end. One that takes memory as it goes is as dear to wait for as any other. */
export function hasHung(seen: Observation): boolean {
  return (seen.again ?? seen).failure?.kind === "hung" || hasHoarded(seen);
}

export function isRepeatedHang({ failure }: Observation): boolean {
  return failure !== undefined && "isRepeated" in failure;
}

export function overBudget(budget: number): Failure {
  const message = `it was still going after its budget of ${budget} operations, like an endless loop`;
  return { kind: "budget", message };
}
