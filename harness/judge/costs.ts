import { sizeOf, type Algorithm } from "../../spec/algorithm";
import type { Call } from "../../spec/call";
import {
  broken,
  HOLDS,
  MOOT,
  unobserved,
  type Cost,
  type Overall,
  type Verdict,
} from "../../spec/clause";
import type { Observation } from "../../spec/observation";
import type { CostPoint } from "./job";

const FEWEST_FOR_AVERAGE = 3;

export const share = ({ measured, bound }: CostPoint): number => measured / Math.max(bound, 1);

/** Keeps, for each power of two, the point that comes nearest to its bound. */
function keepNearest(kept: Map<number, CostPoint>, point: CostPoint): void {
  const octave = Math.round(Math.log2(point.size));
  const rival = kept.get(octave);
  if (!rival || share(point) > share(rival)) kept.set(octave, point);
}

function bySize(kept: Map<number, CostPoint>): CostPoint[] {
  return [...kept.values()].sort((a, b) => a.size - b.size);
}

/** One curve from those of several scenarios or parts, if any has a point. */
export function mergedPoints(
  curves: readonly (readonly CostPoint[] | undefined)[],
): CostPoint[] | undefined {
  const kept = new Map<number, CostPoint>();
  for (const points of curves) for (const point of points ?? []) keepNearest(kept, point);
  return kept.size === 0 ? undefined : bySize(kept);
}

/** What a clause measured in the calls of a scenario, for the plots. */
export class CostCurve {
  private readonly kept = new Map<number, CostPoint>();

  constructor(
    private readonly algorithm: Algorithm,
    private readonly cost: Cost,
  ) {}

  add(call: Call, seen: Observation, { status }: Verdict): void {
    const [size, measured] = [sizeOf(this.algorithm, call), this.cost.measure(seen)];
    if (measured === undefined || size === 0 || (status !== "holds" && status !== "broken")) return;
    keepNearest(this.kept, { size, measured, bound: this.cost.bound(call) });
  }

  points(): CostPoint[] | undefined {
    return this.kept.size === 0 ? undefined : bySize(this.kept);
  }
}

interface Group {
  calls: number;
  /** The sum of each call's cost as a share of its bound. */
  shares: number;
  worst: { call: Call; seen: Observation; share: number };
}

/** Judges a bound on the mean over the calls of one size, so that one unlucky input breaks nothing. */
export class AverageCost implements Overall {
  private readonly groups = new Map<number, Group>();

  constructor(
    private readonly algorithm: Algorithm,
    private readonly cost: Cost,
  ) {}

  add(call: Call, seen: Observation, { status }: Verdict): void {
    const measured = this.cost.measure(seen);
    // A count that may be short still belongs in the mean, or only the dear calls would.
    if (measured === undefined || status === "moot") return;
    const size = sizeOf(this.algorithm, call);
    const entry = { call, seen, share: share({ size, measured, bound: this.cost.bound(call) }) };
    const group = this.groups.get(size) ?? { calls: 0, shares: 0, worst: entry };
    this.groups.set(size, group);
    group.calls++;
    group.shares += entry.share;
    if (entry.share > group.worst.share) group.worst = entry;
  }

  judge(): ReturnType<Overall["judge"]> {
    const { bound, unit, formula } = this.cost;
    const groups = [...this.groups.values()].filter(({ calls }) => calls >= FEWEST_FOR_AVERAGE);
    const over = groups.find(({ calls, shares }) => shares > calls);
    if (over) {
      const most = bound(over.worst.call);
      const mean = Math.round((over.shares / over.calls) * most);
      const verdict = broken(
        `at most ${most} ${unit}s on average (${formula})`,
        `${mean} on average over ${over.calls} inputs of this size, of which this was the dearest`,
      );
      return { verdict, witness: over.worst };
    }
    if (groups.length > 0) return { verdict: HOLDS, witness: groups[0].worst };
    return {
      verdict:
        this.groups.size === 0
          ? MOOT
          : unobserved(`an average needs ${FEWEST_FOR_AVERAGE} calls of one size`),
    };
  }
}
