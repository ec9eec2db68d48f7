import type { Algorithm, Deriver } from "../algorithm";
import { elementsOf, firstIdOf, hasNegativeZero, perCall, valueOfId } from "../call";
import type { Call, Value } from "../call";
import { MOOT, type ClauseDraft } from "../clause";
import { expectPlacement } from "../clauses/arrangement";
import { expectEquivalent } from "../clauses/equivalence";
import { restUntouched, targetCanHold } from "../clauses/output";
import { returns } from "../clauses/results";
import { TIES_UNOBSERVED } from "../clauses/stability";
import { defineAlgorithm } from "../define";
import { cuts, deferred } from "../inputs";
import type { Observation } from "../observation";
import { sorted } from "../sequences";
import { target } from "../signatures";
import { iso } from "../sources";
import { forEachGroup, setCosts, SETS, SORTED_PAIR } from "./sorted_pairs";

const TARGET = 2;

/** Two parts of a sequence: sharing about half of the shorter one, then as they are, then equal. */
const overlappingParts: Deriver = (values, workshop) => {
  const { below, less } = workshop;
  const mixed = (part: readonly Value[], other: readonly Value[]): readonly Value[] =>
    part.length > other.length
      ? part
      : part.map((x) => (below(2) ? x : other[below(other.length)]));
  const pairs = cuts(values.length, workshop).flatMap((cut) => {
    const [a, b] = [values.slice(0, cut), values.slice(cut)];
    return [
      [mixed(a, b), mixed(b, a)],
      [a, b],
    ];
  });
  return [...pairs, [values, values]].map((pair) =>
    deferred(() => pair.map((part) => sorted(part, less))),
  );
};

interface Operation {
  readonly name: string;
  readonly counts: string;
  readonly ties: string;
  /** Of m and n ties, it takes `[from, to)` of the first range's, and the second's from `rest` on. */
  readonly takes: (m: number, n: number) => readonly [from: number, to: number, rest: number];
}

function setOperation({ name, counts, ties, takes }: Operation): Algorithm {
  const output = perCall((call): number[] => {
    const [ids, firstA, firstB] = [[] as number[], firstIdOf(call, 0), firstIdOf(call, 1)];
    forEachGroup(call, (a, m, b, n) => {
      const [from, to, rest] = takes(m, n);
      for (let at = from; at < to; at++) ids.push(firstA + a + at);
      for (let at = rest; at < n; at++) ids.push(firstB + b + at);
    });
    return ids;
  });
  const length = (call: Call): number => output(call).length;

  /** Whether some group gives to the output, and has two elements that can be told apart. */
  function hasChoice(call: Call, { origins }: Observation): boolean {
    const [first, second] = [elementsOf(call, 0), elementsOf(call, 1)];
    const offset = firstIdOf(call, 0) - firstIdOf(call, 1);
    let found = false;
    forEachGroup(call, (a, m, b, n) => {
      const [from, to, rest] = takes(m, n);
      if (found || m + n < 2 || (from >= to && rest >= n)) return;
      const group = first.slice(a, a + m).concat(second.slice(b, b + n));
      const isOneElement = m === 1 && n === 1 && a + offset === b;
      found = origins ? !isOneElement : group.some((value) => !Object.is(value, group[0]));
    });
    return found;
  }

  const elements: ClauseDraft = {
    name: "elements",
    rule: counts,
    check: (call, seen) =>
      expectEquivalent(
        call,
        seen,
        TARGET,
        output(call).map((id) => valueOfId(call, id) as Value),
      ),
  };
  return defineAlgorithm({
    name,
    source: iso(name.replaceAll("_", ".")),
    ...SETS,
    ranges: [...SORTED_PAIR, target("output")],
    result: "position",
    resultRanges: [TARGET],
    derive: overlappingParts,
    precondition: targetCanHold(length),
    clauses: [
      elements,
      {
        name: "stable",
        rule: ties,
        atStake: hasChoice,
        check: (call, seen) => {
          if (!seen.origins && call.predicate === undefined && !hasNegativeZero(call))
            return TIES_UNOBSERVED;
          const verdict = expectPlacement(call, seen, {
            range: TARGET,
            offset: 0,
            ids: output(call),
          });
          const isMiscounted =
            verdict.status === "broken" && elements.check(call, seen).status === "broken";
          return isMiscounted ? MOOT : verdict;
        },
      },
      returns("position", "The result is the end of the output", length),
      { ...restUntouched((call) => [0, length(call)]), rule: "Nothing is written past the output" },
      ...setCosts(name),
    ],
  });
}

const OPERATIONS: readonly Operation[] = [
  {
    name: "set_union",
    counts: "Of m and n equivalent elements, the sorted output has max(m, n)",
    ties: "All ties of the first range are taken, and then the last n - m of the second",
    takes: (m) => [0, m, m],
  },
  {
    name: "set_intersection",
    counts: "Of m and n equivalent elements, the sorted output has min(m, n)",
    ties: "The first ties of the first range are taken",
    takes: (m, n) => [0, Math.min(m, n), n],
  },
  {
    name: "set_difference",
    counts: "Of m and n equivalent elements, the sorted output has max(m - n, 0)",
    ties: "The last ties of the first range are taken",
    takes: (m, n) => [n, m, n],
  },
  {
    name: "set_symmetric_difference",
    counts: "Of m and n equivalent elements, the sorted output has |m - n|",
    ties: "The last ties of the range that has more of them are taken",
    takes: (m, n) => [n, m, m],
  },
];

export default OPERATIONS.map(setOperation);
