import { hasHung } from "../call/candidate";
import type { Algorithm } from "../../spec/algorithm";
import type { Call } from "../../spec/call";
import { operationsOf, overflowedStack, wasFatal, type Observation } from "../../spec/observation";
import { endedAsAsked } from "./call_counts";
import { inputOf, Traits } from "./traits";

/** What an abnormal ending wastes is priced in operations, not in time, so that a run repeats. */
const [HANG, CRASH, THROW, STOP] = [300_000, 120_000, 10_000, 1000];
/** Up to this much waste every call is made. */
const FREE_WASTE = 2_000_000;
/** Beyond this much, skipping like calls has not been enough, and all calls are thinned out. */
const MOST_WASTE = 6_000_000;
/** A trait is suspect once its calls have wasted this much, and none has ended normally. */
const SUSPECT_WASTE = 3 * HANG;
const RECENT_CALLS = 32;

function wasteOf(algorithm: Algorithm, call: Call, seen: Observation): number {
  // A large call is given time in proportion to its budget.
  if (hasHung(seen)) return HANG + algorithm.budget(call) / 2;
  if (wasFatal(seen)) return CRASH;
  // A stack overflow may do its work where no counter sees it, and on a long input that is much.
  if (overflowedStack(seen))
    return THROW + Math.max(operationsOf(seen), algorithm.budget(call) / 2);
  return operationsOf(seen) + (seen.failure?.kind === "threw" ? THROW : STOP);
}

/** A number in [0, 1) for each place in a sweep, even enough to fall in step with no cycle in it. */
const lotOf = (ordinal: number): number => ((ordinal + 1) * 0.6180339887498949) % 1;

/**
 * Chooses which calls of a sweep to make, once many have ended abnormally. It makes few of those
 * that share a suspect trait, and one that ends normally clears its traits for good.
 */
export class Sieve {
  /** How many calls did not end normally. */
  private abnormal = 0;
  private waste = 0;
  /** The share of all calls that are made. */
  private share = 1;
  private readonly traits = new Traits();
  private readonly blame = new Map<string, number>();
  private readonly cleared = new Set<string>();
  /** The latest calls that ended normally. Their traits are worked out only if trouble comes. */
  private recent: Call[] = [];
  private normal = 0;

  constructor(private readonly algorithm: Algorithm) {}

  get isSifting(): boolean {
    return this.waste > FREE_WASTE;
  }

  isSuspect(call: Call): boolean {
    return this.worstBlame(call) >= SUSPECT_WASTE;
  }

  admits(call: Call, ordinal: number): boolean {
    const excess = (this.worstBlame(call) - SUSPECT_WASTE) / HANG;
    return lotOf(ordinal) < this.share * (excess < 0 ? 1 : 1 / 16 / 4 ** Math.min(excess, 8));
  }

  /** Learns from a call, and says whether the calls after it should be chosen afresh. */
  learn(call: Call, seen: Observation): boolean {
    if (endedAsAsked(call, seen)) {
      if (this.abnormal > 0) return this.clear(call);
      this.recent[this.normal++ % RECENT_CALLS] = call;
      return false;
    }
    this.abnormal++;
    this.traits.notePattern(call);
    for (const earlier of this.recent) this.clear(earlier);
    this.recent = [];
    const [waste, wasSifting] = [wasteOf(this.algorithm, call, seen), this.isSifting];
    this.accuse(call, waste);
    this.waste += waste;
    if (this.waste > MOST_WASTE) this.share /= 4 ** Math.min(waste / HANG, 1);
    return this.isSifting && (!wasSifting || waste > THROW * 2);
  }

  private accuse(call: Call, waste: number): void {
    const input = inputOf(call);
    // One input that fails in many forms says nothing more about other inputs.
    const traits = input !== undefined && this.blame.has(input) ? [] : this.traits.of(call);
    for (const trait of input === undefined ? traits : [input, ...traits]) {
      this.blame.set(trait, (this.blame.get(trait) ?? 0) + waste);
    }
  }

  private clear(call: Call): boolean {
    let wasSuspect = false;
    for (const trait of this.traitsOf(call)) {
      wasSuspect ||= this.blameOf(trait) >= SUSPECT_WASTE;
      this.cleared.add(trait);
    }
    return wasSuspect && this.isSifting;
  }

  private traitsOf(call: Call): string[] {
    const input = inputOf(call);
    const traits = this.traits.of(call);
    return input !== undefined && this.blame.has(input) ? [input, ...traits] : traits;
  }

  private blameOf(trait: string): number {
    return this.cleared.has(trait) ? 0 : (this.blame.get(trait) ?? 0);
  }

  private worstBlame(call: Call): number {
    return this.traitsOf(call).reduce((worst, trait) => Math.max(worst, this.blameOf(trait)), 0);
  }
}
