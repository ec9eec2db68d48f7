import { amended, valueOfId, weightOf, type Call } from "../../spec/call";
import { endedNormally, type Observation } from "../../spec/observation";
import type { CallCounter } from "./call_counts";
import type { Observer } from "./observer";
import type { Sieve } from "./sieve";
import type { Tally } from "./tally";

/** Batches start small, so that little is wasted on a candidate that fails at once. */
const FIRST_BATCH = 64;
const LARGEST_BATCH = 1024;
const HEAVIEST_BATCH = 65_536;

export function* batchesOf(
  calls: Iterable<Call>,
  isWanted: (call: Call) => boolean,
): Generator<Call[]> {
  let [batch, weight, size] = [[] as Call[], 0, FIRST_BATCH];
  for (const call of calls) {
    if (!isWanted(call)) continue;
    if (batch.length === size || (batch.length > 0 && weight + weightOf(call) > HEAVIEST_BATCH)) {
      yield batch;
      [batch, weight, size] = [[], 0, Math.min(4 * size, LARGEST_BATCH)];
    }
    batch.push(call);
    weight += weightOf(call);
  }
  if (batch.length > 0) yield batch;
}

/** An adversary's answers are those of a plain order on the values that it settled on. */
function asFrozen(made: Call, seen: Observation): [Call, Observation] {
  const call = amended(made, { buffers: [seen.frozen ?? []], adversary: undefined });
  const after = seen.origins?.map((ids) =>
    ids.map((id) => (id === null ? null : (valueOfId(call, id) ?? null))),
  );
  return [call, { ...seen, after }];
}

/** Takes the calls of a scenario to its tallies, and goes on past those that end abnormally. */
export class Sweep {
  /** How many were made, counting repetitions. */
  calls = 0;
  private made = 0;
  private isOpen = true;
  private found: Call[] = [];

  constructor(
    private readonly observer: Observer,
    private readonly tallies: readonly Tally[],
    private readonly sieve: Sieve,
    private readonly counter: CallCounter,
    /** The calls to make on what an adversary has found. */
    private readonly replaysOf: (call: Call) => Call[] = () => [],
  ) {}

  /** Whether calls have been made, and more of them could yet change an outcome. */
  get goesOn(): boolean {
    return this.isOpen && this.made > 0;
  }

  async run(batches: Iterable<Call[]>): Promise<void> {
    for (let rest of batches) {
      while (this.isOpen && rest.length > 0) {
        rest = rest.slice(await (this.sieve.isSifting ? this.sift(rest) : this.judge(rest)));
      }
      if (!this.isOpen) return;
      for (const call of this.found.splice(0)) await this.run([this.replaysOf(call)]);
    }
  }

  /** Judges the first few calls that the sieve admits, and returns how far it got among them all. */
  private async sift(calls: readonly Call[]): Promise<number> {
    const [places, first] = [[] as number[], this.made + this.counter.skipped];
    for (let at = 0; at < calls.length && places.length < FIRST_BATCH; at++) {
      if (this.sieve.admits(calls[at], first + at)) places.push(at);
    }
    const made = await this.judge(places.map((at) => calls[at]));
    const reached = made === 0 ? calls.length : places[made - 1] + 1;
    this.counter.skip(calls.slice(0, reached), new Set(places));
    return reached;
  }

  /** Judges calls until there is reason to pause, and returns how many. */
  private async judge(calls: readonly Call[]): Promise<number> {
    const before = this.made;
    await this.observer.stream(calls, (made, observed) => {
      const [call, seen] = observed.frozen ? asFrozen(made, observed) : [made, observed];
      if (call !== made && endedNormally(seen)) this.found.push(call);
      let isOpen = false;
      for (const tally of this.tallies) {
        tally.add(call, seen);
        isOpen ||= tally.isOpen;
      }
      this.isOpen = isOpen;
      this.made++;
      this.counter.add(call, seen);
      this.calls += seen.again ? 2 : 1;
      return !this.sieve.learn(call, seen) && isOpen;
    });
    return this.made - before;
  }
}
