import type { Algorithm } from "../../../../spec/algorithm";
import { lengthOf, type Call, type Value } from "../../../../spec/call";
import type { Observation, Violation } from "../../../../spec/observation";
import { tabulate } from "../../../../spec/sequences";
import type { Extent } from "./extent";
import { observe, type Runnable } from "./observe";
import { CheckedRange } from "./range";
import type { RealArray, RealKind } from "./real_kinds";
import type { Recorder } from "./recorder";
import { Store } from "./store";

class RealStore extends Store {
  readonly array: RealArray;

  constructor(
    recorder: Recorder,
    call: Call,
    index: number,
    private readonly kind: RealKind,
  ) {
    super(recorder, call, index, false);
    this.array = kind.make((this.buffer as Value[]).map(kind.encode) as never[]);
    this.cells = this.array as unknown[];
  }

  override values(): (Value | null)[] {
    return tabulate(this.length, (at) => this.kind.decode(this.array[at]));
  }
}

/** Its arrays are the real thing, with nothing in between. */
class BareRange extends CheckedRange {
  constructor(
    private readonly array: RealArray,
    extent: Extent,
    all: readonly Extent[],
  ) {
    super(extent, all);
  }

  override get items(): unknown[] {
    const { array, start, end } = this;
    return (array.subarray?.(start, end) ?? array) as unknown[];
  }

  override get buffer(): unknown[] {
    return this.array as unknown[];
  }
}

/** Makes one call on real arrays. Only what the functions count, and what is left, can be seen. */
export function observeReal(
  algorithm: Algorithm,
  run: Runnable,
  call: Call,
  kind: RealKind,
): Observation {
  const stores: RealStore[] = [];
  const seen = observe(algorithm, run, call, {
    isOpaque: () => false,
    store: (recorder, _, buffer) => (stores[buffer] = new RealStore(recorder, call, buffer, kind)),
    range: (extent, all) => new BareRange((extent.store as RealStore).array, extent, all),
    encode: kind.encode,
    decode: kind.decode,
  });
  const { shrinks } = algorithm.ranges[0];
  const resized = stores.find(({ array, length }) =>
    shrinks ? array.length > length : array.length !== length,
  );
  const violations: readonly Violation[] = resized
    ? [
        {
          kind: "bounds",
          message: `it changed the length of an array from ${resized.length} to ${resized.array.length}`,
        },
      ]
    : (seen.violations ?? []);
  const { comparisons, keys, secondCalls } = seen.counts ?? {};
  return {
    result: seen.result,
    returned: seen.returned,
    failure: seen.failure,
    exception: seen.exception,
    after: seen.after,
    length: shrinks ? Math.min(seen.length ?? lengthOf(call), stores[0].array.length) : undefined,
    counts: { comparisons, keys, secondCalls },
    violations: violations.length > 0 ? violations : undefined,
  };
}
