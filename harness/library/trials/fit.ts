/** Judges trials by the specification's own clauses. */
import type { Gives, OverloadOptions } from "../../../adapters/api";
import { onlyReads, type Algorithm } from "../../../spec/algorithm";
import { elementsOf, isTarget, type Call } from "../../../spec/call";
import type { Breach, Clause } from "../../../spec/clause";
import { algorithmNamed } from "../../../spec/index";
import { endedNormally, type Observation } from "../../../spec/observation";
import { showList, showValue } from "../../../spec/show";
import { clipped } from "../../../support/errors";
import { conventionFor } from "../../call/conventions/table";
import { showReturned, translated } from "../../call/conventions/translate";

/** A function that breaks only these has still been called in the right way. */
export const SECONDARY = ["ties", "stable", "unchanged"];

export interface Outcome {
  readonly call: Call;
  readonly seen: Observation;
  /** Why it does not fit, if it does not. */
  readonly miss?: string;
  /** The secondary clauses that it breaks. */
  readonly departures: readonly string[];
}

const onResults = new Map<Algorithm, Clause[]>();

function clausesOnResults(algorithm: Algorithm): Clause[] {
  const isOnResults = ({ name, severity, cost, overall, scope }: Clause): boolean =>
    (severity === "wrong" || name === "unchanged") &&
    !cost &&
    !overall &&
    scope !== "weak-iterators" &&
    name !== "completes";
  if (!onResults.has(algorithm)) onResults.set(algorithm, algorithm.clauses.filter(isOnResults));
  return onResults.get(algorithm) as Clause[];
}

export function outcomeOf(call: Call, raw: Observation, options: OverloadOptions): Outcome {
  const algorithm = algorithmNamed(call.algorithm);
  // To change the input is a fault of such a function, and no sign that it was called wrongly.
  const gives = options.gives === "fresh copy" ? "copy" : options.gives;
  const seen = translated({ ...options, gives }, call, raw);
  if (!endedNormally(seen)) {
    const miss = (seen.failure ?? seen.violations?.[0])?.message ?? "it threw";
    return { call, seen, miss, departures: [] };
  }
  const waived = conventionFor(options.gives).implies?.(algorithm).differs ?? {};
  const departures: string[] = [];
  let breach: Breach | undefined;
  for (const { name, check } of clausesOnResults(algorithm)) {
    const verdict = name in waived ? undefined : check(call, seen);
    if (verdict?.status !== "broken") continue;
    // With bounds, a change outside them shows that they were misread.
    if (SECONDARY.includes(name) && !(name === "unchanged" && options.countsFrom))
      departures.push(name);
    else breach ??= verdict;
  }
  // What a convention made of the result would only puzzle the reader.
  const actual =
    options.gives && raw.returned && options.gives !== "nothing"
      ? `it returned ${showReturned(raw.returned.value, call)}`
      : `it gave ${breach?.actual}`;
  const miss =
    breach &&
    `${actual}; expected ${breach.expected.replace(/ in (positions \S+ \S+ of )?(target|range)/, "")}`;
  return { call, seen, miss, departures };
}

/** How well some trials fit one convention for the result. */
export class Fit {
  readonly fitting: readonly Outcome[];
  #share: number | undefined;

  constructor(
    readonly outcomes: readonly Outcome[],
    readonly gives: Gives | undefined,
  ) {
    this.fitting = outcomes.filter(({ miss }) => miss === undefined);
  }

  /** The share of the trials that fit. It is 0 if doing nothing, or one fixed answer, would do. */
  get share(): number {
    return (this.#share ??= this.isTelling() ? this.fitting.length / this.outcomes.length : 0);
  }

  get hasReturned(): boolean {
    return this.outcomes.some(({ seen }) => endedNormally(seen));
  }

  /** The first call that does not fit, in words. */
  get firstMiss(): string {
    const { call, miss } = this.outcomes.find((outcome) => outcome.miss) ?? {};
    if (!call) return "nothing in the trials showed it at work";
    const ranges = call.ranges.flatMap(({ name }, at) =>
      isTarget(name) ? [] : showList(elementsOf(call, at)),
    );
    const scalars = [call.value, call.secondValue, call.middle, call.count].filter(
      (x) => x !== undefined,
    );
    const inputs = [
      ...ranges,
      ...scalars.map(showValue),
      ...(call.predicate ? [`"${call.predicate}"`] : []),
    ];
    return `on ${inputs.join(", ")} ${clipped((miss as string).split("\n")[0], 160)}`;
  }

  private isTelling(): boolean {
    const { fitting } = this;
    if (fitting.length === 0) return false;
    const algorithm = algorithmNamed(fitting[0].call.algorithm);
    const usesFunction = ({ call, seen: { counts } }: Outcome): boolean =>
      call.predicate === undefined || Boolean(counts?.comparisons || counts?.keys);
    if (!fitting.some(usesFunction)) return false;
    if (!onlyReads(algorithm)) {
      const isChanged = ({ call, seen }: Outcome): boolean =>
        String(seen.after) !== String(call.buffers);
      return fitting.some(isChanged);
    }
    // "Not found" is one answer, whatever the length.
    const answerOf = ({ call, seen: { result } }: Outcome): string =>
      algorithm.result === "position" && result === elementsOf(call).length
        ? "end"
        : String(result);
    return algorithm.result === "ignored" || new Set(fitting.map(answerOf)).size > 1;
  }
}
