/** A right answer to a call, for a reader or for a test. Verdicts never rest on it. */
import reference from "../../adapters/ready/reference";
import type { Algorithm } from "../../spec/algorithm";
import { amended, type Call, type Value } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import { endedNormally, type Observation, type Result } from "../../spec/observation";
import { resultKind } from "../../spec/validity";
import { obstacle } from "../call/obstacles";
import { ModuleCandidate } from "./javascript/kit/module_candidate";

/** Finding what the clauses leave open takes a check for each place, or each pair of places. */
const LONGEST_RANGE = 600;
const LONGEST_FOR_ALL_PAIRS = 24;

/** In the predicate form, its origins say which elements those are. */
export interface Expected extends Pick<Observation, "origins" | "resultOrigins"> {
  readonly result?: Result;
  /** For each range that is written: what it holds, without a tail that is unspecified. */
  readonly after: readonly (readonly Value[] | undefined)[];
  /** No other order of those values is right. It is not so for a heap, say, or a partition. */
  readonly isUnique: boolean;
}

let candidate: ModuleCandidate | undefined;

function observed(algorithm: Algorithm, call: Call): Observation | undefined {
  candidate ??= new ModuleCandidate(reference);
  const overloads = candidate.description.algorithms[call.algorithm] ?? [];
  const at = overloads.findIndex((can) => !can.real && !obstacle(can, algorithm, call));
  const seen = at < 0 ? undefined : candidate.observeOne(at, call);
  return seen && endedNormally(seen) ? seen : undefined;
}

/** Asks the clauses whether they would take other contents in one buffer. */
class Leeway {
  constructor(
    private readonly algorithm: Algorithm,
    private readonly call: Call,
    private readonly seen: Observation,
    private readonly buffer: number,
  ) {}

  isFree(place: number): boolean {
    return this.allows((cells) => (cells[place] = null));
  }

  maySwap(one: number, other: number): boolean {
    const values = this.seen.after?.[this.buffer] ?? [];
    if (Object.is(values[one], values[other])) return false;
    return this.allows((cells) => ([cells[one], cells[other]] = [cells[other], cells[one]]));
  }

  private allows(change: (cells: unknown[]) => unknown): boolean {
    const changed = <T>(buffers?: readonly (readonly T[])[]): (readonly T[])[] | undefined =>
      buffers?.map((cells, at) => {
        if (at !== this.buffer) return cells;
        const copy = [...cells];
        change(copy);
        return copy;
      });
    const { after, origins } = this.seen;
    const other = { ...this.seen, after: changed(after), origins: changed(origins) };
    return this.algorithm.clauses.every(
      ({ check, cost }) => cost !== undefined || check(this.call, other).status !== "broken",
    );
  }
}

function hasOtherOrder(leeway: Leeway, start: number, end: number): boolean {
  const reach = end - start > LONGEST_FOR_ALL_PAIRS ? 1 : end;
  for (let one = start; one < end; one++) {
    for (let other = one + 1; other < end && other <= one + reach; other++)
      if (leeway.maySwap(one, other)) return true;
  }
  return false;
}

/** Nothing where no answer is right, as under a bad order, or where chance decides. */
export function expectedOf(given: Call): Expected | undefined {
  const algorithm = algorithmNamed(given.algorithm);
  const isOpen = given.disorder || given.throwOn || given.adversary !== undefined;
  if (isOpen || algorithm.predicates?.kind === "random") return undefined;
  const call = amended(given, { nested: undefined, between: undefined });
  const seen = observed(algorithm, call);
  if (!seen) return undefined;
  let isUnique = true;
  const after = call.ranges.map(({ buffer, start, end, writable }, at) => {
    const cells = seen.after?.[buffer];
    if (!cells || !writable || algorithm.ranges[at].indexes || end - start > LONGEST_RANGE)
      return undefined;
    const leeway = new Leeway(algorithm, call, seen, buffer);
    if (seen.length !== undefined) end = start + seen.length;
    else while (end > start && leeway.isFree(end - 1)) end--;
    isUnique &&= !hasOtherOrder(leeway, start, end);
    const values = cells.slice(start, end);
    return values.includes(null) ? undefined : (values as Value[]);
  });
  const ties = call.convention?.ties;
  const result = ties && algorithm.tied ? algorithm.tied(call, ties) : seen.result;
  return {
    result: resultKind(algorithm, call) === "ignored" ? undefined : result,
    after,
    isUnique,
    origins: seen.origins,
    resultOrigins: ties === "last" ? undefined : seen.resultOrigins,
  };
}
