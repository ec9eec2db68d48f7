import { hasHung } from "../call/candidate";
import type { Algorithm } from "../../spec/algorithm";
import { isVirtual, weightOf, type Call } from "../../spec/call";
import { isOverall } from "../../spec/clause";
import { operationsOf, overflowedStack, wasFatal, type Observation } from "../../spec/observation";
import { compareSeverities } from "../../spec/severity";
import { refusal } from "../../spec/validity";
import type { CallSink } from "./observer";
import { severityOfFault, type Fault } from "./tally";
import {
  shortParts,
  withoutEnds,
  withoutInnerParts,
  withoutPadding,
} from "../generate/smaller/removal";
import {
  complexity,
  isSimpler,
  withOnePlainerValue,
  withoutConditions,
  withoutSharing,
  withPlainerValues,
  withPlainPredicate,
  withPlainStretches,
  withRandomAccess,
  withSmallerScalars,
  withStoredElements,
} from "../generate/smaller/simplification";
import { plainPredicateOf } from "./ways";

/** Shrinking stops after this much, counted in operations and not in time so that it repeats. */
const EFFORT = 6_000_000;
const EFFORT_OF_A_CALL = 500;
const EFFORT_OF_A_FATAL_CALL = EFFORT / 10;
/** How many steps on a library's own copy of a range take as long as one counted operation. */
const UNSEEN_STEPS_AN_OPERATION = 64;
const HEAVIEST_BATCH = 256;

interface Judge {
  faultOf(call: Call, seen: Observation): Fault | undefined;
}

interface Bench {
  /** Whatever keeps the call from being made. */
  obstacleTo(call: Call): unknown;
  stream(calls: readonly Call[], sink: CallSink): Promise<void>;
  /** Whether the fault has been shrunk before, so that there is no need to go on. */
  isKnown?(fault: Fault): boolean;
}

/** `cut` is how many elements the last step removed. To go on from there makes a bisection. */
function* proposals(
  { call, cause, expectation }: Fault,
  plain: string | undefined,
  cut: number,
): Generator<Call> {
  yield* withoutSharing(call);
  yield* withStoredElements(call);
  yield* cut > 0 ? withoutEnds(call, cut) : shortParts(call);
  // What a scenario states of the outcome holds under its own conditions alone.
  if (expectation === undefined) {
    // A call that is made twice needs no other to break that clause, but its scenario does.
    if (cause?.name !== "stateless") yield* withoutConditions(call);
    yield* withPlainPredicate(call, plain);
  }
  yield* withRandomAccess(call);
  yield* withoutPadding(call);
  yield* withoutEnds(call);
  yield* withSmallerScalars(call);
  // A bound that holds for typical inputs only must not be steered towards a worst case.
  if ((cause?.cost && cause.scope === "named") || isVirtual(call.buffers[0])) return;
  yield* withPlainerValues(call);
  yield* withPlainStretches(call);
  yield* withoutInnerParts(call);
  yield* withOnePlainerValue(call);
}

/** A smaller input must not trade a grave breach for a milder one. */
function isAlike(one: Fault, other: Fault): boolean {
  return (
    one.cause === other.cause &&
    one.expectation === other.expectation &&
    compareSeverities(severityOfFault(one), severityOfFault(other)) <= 0
  );
}

/** A simplest valid call that breaks the same clause in the same check. */
export async function shrink(
  algorithm: Algorithm,
  start: Fault,
  judge: Judge,
  bench: Bench,
): Promise<Fault> {
  const plain = plainPredicateOf(algorithm);
  let [effort, cut] = [0, 0];

  function* batches(fault: Fault): Generator<Call[]> {
    const current = complexity(fault.call, plain);
    let batch: Call[] = [];
    for (const call of proposals(fault, plain, cut)) {
      if ((effort += weightOf(call)) > EFFORT) break;
      if (
        !isSimpler(complexity(call, plain), current) ||
        refusal(algorithm, call) ||
        bench.obstacleTo(call)
      )
        continue;
      // A call that fails by running on is dear, so such calls are tried one at a time.
      if (batch.push(call) * (weightOf(call) + 16) < HEAVIEST_BATCH && !fault.seen.failure)
        continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }

  async function simpler(fault: Fault): Promise<Fault | undefined> {
    let found: Fault | undefined;
    for (const batch of batches(fault)) {
      await bench.stream(batch, (call, seen) => {
        effort += wasFatal(seen)
          ? EFFORT_OF_A_FATAL_CALL
          : EFFORT_OF_A_CALL + operationsOf(seen) / 2;
        // A large call is given time in proportion to its budget.
        if (hasHung(seen)) effort += algorithm.budget(call);
        // What recurses as deep as its input is long may do quadratic work that nothing counts.
        if (overflowedStack(start.seen)) effort += weightOf(call) ** 2 / UNSEEN_STEPS_AN_OPERATION;
        const other = judge.faultOf(call, seen);
        if (other && isAlike(other, start)) found = other;
        return !found && effort <= EFFORT;
      });
      if (found) break;
    }
    return found;
  }

  if (isOverall(start.cause) || start.call.adversary !== undefined) return start;
  let smallest = start;
  while (!bench.isKnown?.(smallest)) {
    const next = await simpler(smallest);
    if (!next) break;
    cut = weightOf(smallest.call) - weightOf(next.call);
    smallest = next;
  }
  return smallest;
}
