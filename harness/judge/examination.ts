/** From a call that fails to a counterexample that a reader can act on. */
import type { Algorithm } from "../../spec/algorithm";
import { lengthOf } from "../../spec/call";
import { isOverall } from "../../spec/clause";
import { endedNormally, wasFatal } from "../../spec/observation";
import { refusal } from "../../spec/validity";
import { hasHung } from "../call/candidate";
import { withoutLast } from "../generate/smaller/removal";
import { isSweep } from "../plan/plan";
import { counterexampleOf, wayOf } from "./counterexample";
import type { Counterexample, Job } from "./job";
import type { Observer } from "./observer";
import { shrink } from "./shrink";
import type { Sieve } from "./sieve";
import type { Fault, Tally } from "./tally";
import { explains } from "./ways";

/** Of a shorter input, it is no news that one element less would do. */
const SHORTEST_THRESHOLD = 5;

export interface Examiner {
  readonly algorithm: Algorithm;
  readonly job: Job;
  readonly observer: Observer;
  readonly sieve: Sieve;
}

async function smallest(
  fault: Fault,
  tally: Tally,
  { algorithm, observer, sieve }: Examiner,
  isKnown: (fault: Fault) => boolean,
): Promise<Fault> {
  // A wrong answer is not to be found among the calls that hang or crash.
  const avoidsSuspects = sieve.isSifting && endedNormally(fault.seen) && !wasFatal(fault.seen);
  const shrunk = await shrink(algorithm, fault, tally, {
    obstacleTo: (call) => observer.obstacleTo(call) ?? (avoidsSuspects && sieve.isSuspect(call)),
    stream: (calls, sink) => observer.stream(calls, sink),
    isKnown,
  });
  const needsTrial = shrunk !== fault && hasHung(shrunk.seen) && !isKnown(shrunk);
  return needsTrial && !(await observer.hangsInFull(shrunk.call)) ? fault : shrunk;
}

async function passesShorter(
  { call, cause }: Fault,
  tally: Tally,
  { algorithm, observer }: Examiner,
): Promise<boolean> {
  if (lengthOf(call) < SHORTEST_THRESHOLD || isOverall(cause) || cause?.cost) return false;
  const shorter = withoutLast(call);
  if (call.adversary !== undefined || refusal(algorithm, shorter) || observer.obstacleTo(shorter))
    return false;
  let passes = false;
  await observer.stream([shorter], (_, seen) => {
    return (passes = endedNormally(seen) && !tally.faultOf(shorter, seen));
  });
  return passes;
}

/** Shrinks a fault of a sweep, unless it turns out to be one that an earlier scenario has shrunk. */
export async function examine(
  found: Fault,
  tally: Tally,
  examiner: Examiner,
): Promise<Counterexample> {
  const { algorithm, job, observer } = examiner;
  const knownAs = (fault: Fault): Counterexample | undefined =>
    fault.expectation === undefined
      ? job.known?.find((known) => explains(known, wayOf(algorithm, fault)))
      : undefined;
  const isSwept = isSweep(job.plan);
  const fault = isSwept
    ? await smallest(found, tally, examiner, (each) => knownAs(each) !== undefined)
    : found;
  const known = isSwept && knownAs(fault);
  if (known && known.severity === wayOf(algorithm, fault).severity) return known;
  const isThreshold = isSwept && (await passesShorter(fault, tally, examiner));
  return {
    ...counterexampleOf(algorithm, job.plan, fault, observer.can.real),
    location: fault.seen.location ?? observer.locate(fault.call, fault.seen),
    passesAt: isThreshold ? lengthOf(fault.call) - 1 : undefined,
  };
}
