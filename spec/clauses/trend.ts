/** Tells the wrong order of growth from a missed constant, for a bound that is broken. */
import { sizeOf, type AlgorithmDraft } from "../algorithm";
import type { Call } from "../call";
import type { Cost } from "../clause";
import type { Observation } from "../observation";
import type { Severity } from "../severity";

/** No constant factor explains a count this many times its order. */
const GROSS_FACTOR = 32;
/** From the square root of a length to that length, even a factor of log N doubles. */
const TELLING_RISE = 1.5;
/** A library that changes to a dearer method at some length has a step, and is level after it. */
const STILL_RISING = 1.1;
/** Lengths are grouped by their logarithm. The shortest say little of growth. */
const [FIRST_OCTAVE, LEAST_LAST_OCTAVE] = [3, 8];

/** What one call can tell. */
export function severityOfCount(measured: number, order: number): Severity | undefined {
  return measured > GROSS_FACTOR * (order + 2) ? "slow" : undefined;
}

/** What calls of many lengths can tell. */
export class Trend {
  /** For each octave, the greatest count as a multiple of the order that it should have. */
  readonly shares: Map<number, number>;

  constructor(
    private readonly algorithm: AlgorithmDraft,
    private readonly cost: Cost,
    earlier: readonly (readonly [octave: number, share: number])[] = [],
  ) {
    this.shares = new Map(earlier);
  }

  add(call: Call, seen: Observation): void {
    const measured = this.cost.measure(seen);
    const octave = Math.round(Math.log2(sizeOf(this.algorithm, call)));
    if (measured === undefined || octave < FIRST_OCTAVE) return;
    const share = measured / Math.max(this.cost.order(call), 1);
    this.shares.set(octave, Math.max(share, this.shares.get(octave) ?? 0));
  }

  get hasWrongOrder(): boolean {
    const last = Math.max(...this.shares.keys());
    const [short, middling, long] = [1 / 2, 3 / 4, 1].map((part) => this.upTo(part * last));
    if (last < LEAST_LAST_OCTAVE || short === 0) return false;
    return long >= TELLING_RISE * short && long >= STILL_RISING * middling;
  }

  private upTo(octave: number): number {
    const shares = [...this.shares].filter(([at]) => at <= Math.ceil(octave));
    return Math.max(0, ...shares.map(([, share]) => share));
  }
}
