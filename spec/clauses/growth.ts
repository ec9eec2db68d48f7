import { lengthOf, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft, type Overall } from "../clause";
import type { Observation } from "../observation";
import { COMPARISONS_UNOBSERVED, comparisonsOf } from "./cost";

/** Half a comparison an element for each doubling is the least that N log N shows. */
const TELLING_SLOPE = 0.325;
/** The cost an element of a linear method levels off: for the median of medians, by a third or more. */
const UNABATED = 0.75;

interface Level {
  calls: number;
  perElement: number;
  witness: { call: Call; seen: Observation };
}

function growth(): Overall {
  const levels = new Map<number, Level>();
  return {
    add(call, seen, { status }) {
      const length = lengthOf(call);
      if (status !== "holds" || length === 0) return;
      const level = levels.get(length) ?? { calls: 0, perElement: 0, witness: { call, seen } };
      level.perElement +=
        ((comparisonsOf(seen) as number) / length - level.perElement) / ++level.calls;
      levels.set(length, level);
    },
    judge() {
      const points = [...levels].filter(([, { calls }]) => calls >= 6).sort(([a], [b]) => a - b);
      if (points.length < 3)
        return {
          verdict:
            levels.size === 0
              ? MOOT
              : unobserved("growth needs six calls at each of three lengths"),
        };
      const slopes = points
        .slice(1)
        .map(
          ([length, { perElement }], at) =>
            (perElement - points[at][1].perElement) / Math.log2(length / points[at][0]),
        );
      const grows = slopes.every(
        (slope, at) => slope >= TELLING_SLOPE && slope >= UNABATED * (slopes[at - 1] ?? 0),
      );
      const means = points.map(
        ([length, { perElement }]) => `${perElement.toFixed(1)} N at ${length}`,
      );
      const breach = broken(
        "a mean cost that levels off as N grows",
        `${means.join(", ")}, as for N log N`,
      );
      return { verdict: grows ? breach : HOLDS, witness: points[0][1].witness };
    },
  };
}

export function growsLinearly(): ClauseDraft {
  return {
    name: "growth",
    severity: "slow",
    rule: "On average, the comparisons for each element do not grow with N",
    scope: "named",
    overall: growth,
    check: (_, seen) => (comparisonsOf(seen) === undefined ? COMPARISONS_UNOBSERVED : HOLDS),
  };
}
