/** Tells a call that was stopped for being quadratic from one that would never have ended. */
import { sizeOf, type Algorithm } from "../../spec/algorithm";
import type { Call } from "../../spec/call";
import { endedNormally, operationsOf, type Observation } from "../../spec/observation";
import { refusal } from "../../spec/validity";
import { timeLimit } from "../call/candidate";
import { thinned } from "../generate/smaller/removal";
import type { Observer } from "./observer";

const SHORTEST = 128;
/** How much faster than quadratically the cost may seem to grow in one doubling. */
const SLACK = 2;
/** Two doublings in a row that each multiply the cost by this show the growth. */
const STEEP = 3.5;

interface Measured {
  readonly size: number;
  readonly operations: number;
  readonly milliseconds: number;
}

/**
 * Makes the call on ever more of its elements, twice as many each time. It is merely slow if its
 * cost climbs to the limit as a quadratic one does, and not if it leaps there.
 */
export async function isMerelySlow(
  algorithm: Algorithm,
  stopped: { readonly call: Call; readonly seen: Observation },
  observer: Observer,
  patience: number,
): Promise<boolean> {
  const steps: Measured[] = [];
  const climbsTo = (call: Call, { failure }: Observation): boolean => {
    const last = steps.at(-1);
    if (!last) return false;
    const factor = SLACK * (sizeOf(algorithm, call) / last.size) ** 2;
    return failure?.kind === "budget"
      ? last.operations * factor >= algorithm.budget(call)
      : last.milliseconds * factor >= timeLimit(call, patience);
  };
  const halvings = Math.floor(Math.log2(sizeOf(algorithm, stopped.call) / SHORTEST));
  for (let stride = 2 ** halvings; stride > 1; stride /= 2) {
    const call = thinned(stopped.call, stride);
    if (refusal(algorithm, call) || observer.obstacleTo(call)) continue;
    const startedAt = performance.now();
    const seen = await observer.alone(call, patience);
    if (!endedNormally(seen)) return climbsTo(call, seen);
    const milliseconds = performance.now() - startedAt;
    steps.push({ size: sizeOf(algorithm, call), operations: operationsOf(seen), milliseconds });
    const [a, b, c] = steps.slice(-3).map(({ operations }) => operations);
    if (c > STEEP * b && b > STEEP * a && c * stride ** 2 >= algorithm.budget(stopped.call))
      if (stopped.seen.failure?.kind === "budget") return true;
  }
  return climbsTo(stopped.call, stopped.seen);
}
