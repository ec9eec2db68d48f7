import { weightOf, type Call } from "../spec/call";
import { algorithmNamed } from "../spec/index";
import type { Failure, Observation } from "../spec/observation";
import type { Description } from "./description";

/** Takes the observation of the next call, and says whether to go on. */
export type Sink = (seen: Observation) => boolean;

/** A library under test, in whatever language. */
export interface Candidate {
  readonly description: Description;
  /**
   * Makes calls of one algorithm, in order. It may stop early, and does after a fatal call, but it
   * always observes the first. `patience` is the milliseconds that a small call may take.
   */
  observe(overload: number, calls: readonly Call[], patience: number, sink: Sink): Promise<void>;
  close(): Promise<void>;
}

/** What a small call gets once its overload is known to hang: still a thousand times its due. */
export function shortened(patience: number): number {
  return Math.min(patience, Math.max(patience / 16, 125));
}

const MILLISECONDS_AN_OPERATION = 0.0005;
const LONGEST_EXTENSION = 20_000;

export function timeLimit(call: Call, patience: number): number {
  const budget = algorithmNamed(call.algorithm).budget(call);
  return Math.ceil(patience + Math.min(budget * MILLISECONDS_AN_OPERATION, LONGEST_EXTENSION));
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

export function overBudget(budget: number): Failure {
  const message = `it was still going after its budget of ${budget} operations, like an endless loop`;
  return { kind: "budget", message };
}
