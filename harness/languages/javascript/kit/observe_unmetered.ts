/**
 * A Proxy takes most of the time of a long sort, and no clause bounds a sort's reads and writes. So
 * such a call gets a real array. Its prototype sees each access that misses an element.
 */
import type { Algorithm } from "../../../../spec/algorithm";
import { lengthOf, type Call } from "../../../../spec/call";
import { endedNormally, operationsOf, type Observation } from "../../../../spec/observation";
import { log2 } from "../../../../spec/sequences";
import { indexOf } from "./array_view";
import type { Extent } from "./extent";
import { INSTRUMENTED, observe, type Runnable } from "./observe";
import { CheckedRange } from "./range";

/** With no predicate, only the reads can show a quadratic sort, so they are counted for longer. */
const [LONGEST_METERED, LONGEST_METERED_BY_DEFAULT] = [300, 2500];
/** Operations an element and a level, well above those of any N log N sort. */
const DEAR = 24;

const countsComparisonsAlone = ({ extras }: Algorithm): boolean => extras.includes("adversary");

export function canGoUnmetered(algorithm: Algorithm, call: Call): boolean {
  const longest = call.predicate === undefined ? LONGEST_METERED_BY_DEFAULT : LONGEST_METERED;
  return lengthOf(call) > longest && countsComparisonsAlone(algorithm) && !call.disorder;
}

/** After such a call the library needs a budget that can stop it, and so a Proxy. */
export function needsMetering(call: Call, seen: Observation): boolean {
  const length = lengthOf(call) + 2;
  return !endedNormally(seen) || operationsOf(seen) > DEAR * length * log2(length);
}

let hasStrayed = false;

function noteAccess(key: string | symbol): void {
  if (indexOf(key) !== undefined) hasStrayed = true;
}

const GUARD = new Proxy(Array.prototype, {
  get: (target, key, array) => (noteAccess(key), Reflect.get(target, key, array)),
  set: (target, key, value, array) => (noteAccess(key), Reflect.set(target, key, value, array)),
});

class DirectRange extends CheckedRange {
  #items: unknown[] | undefined;
  readonly #extent: Extent;

  constructor(extent: Extent, all: readonly Extent[]) {
    super(extent, all);
    this.#extent = extent;
  }

  override get items(): unknown[] {
    const { store, start, end, hasSentinel } = this.#extent;
    if (hasSentinel) return super.items;
    return (this.#items ??= Object.setPrototypeOf(store.copy(start, end), GUARD) as unknown[]);
  }

  giveBack(): void {
    const { store, start, end, recorder } = this.#extent;
    if (!this.#items) return;
    // A cursor or the buffer would have seen the elements as they were before.
    hasStrayed ||= this.#items.length !== end - start || recorder.reads + recorder.writes > 0;
    store.replace(start, end, this.#items);
  }
}

/** What came of the call, unless something about it has to be seen again more closely. */
export function observeUnmetered(
  algorithm: Algorithm,
  run: Runnable,
  call: Call,
): Observation | undefined {
  let range: DirectRange | undefined;
  hasStrayed = false;
  const runAndGiveBack: Runnable = (args) => {
    const result = run(args);
    range?.giveBack();
    return result;
  };
  const seen = observe(algorithm, runAndGiveBack, call, {
    ...INSTRUMENTED,
    range: (extent, all) => (range = new DirectRange(extent, all)),
  });
  return endedNormally(seen) && !hasStrayed ? seen : undefined;
}
