import { partsOf } from "../../plan/ids";
import { causeOf, type Result } from "../report";
import type { SweepOptions } from "../../generate/calls";
import type { Entry } from "./file";

export type Sweep = SweepOptions;

/** Whether the run would have given every result of an id, if the id still stood for anything. */
export type Covers = (id: string) => boolean;

export function isWholeClause({ id }: Entry): boolean {
  return !id.includes("/");
}

/** A whole clause without a label speaks of every overload. */
function isOfOverload(entry: Entry, { id }: Result): boolean {
  const { label } = partsOf(entry.id);
  return label === partsOf(id).label || (label === undefined && isWholeClause(entry));
}

/** Whether the entry is of the result's overload, and of its clause or the clause that failed it. */
export function sharesClause(entry: Entry, result: Result): boolean {
  const clauses = [partsOf(result.id).clause, causeOf(result)];
  return clauses.includes(partsOf(entry.id).clause) && isOfOverload(entry, result);
}

export function lists(entry: Entry, result: Result): boolean {
  return isWholeClause(entry) ? sharesClause(entry, result) : entry.id === result.id;
}

function hasOtherSeed(entry: Entry, { inputs }: Result, run: Sweep): boolean {
  return inputs === "seeded" && entry.seed !== run.seed;
}

export function hasOtherInputs(entry: Entry, result: Result, run: Sweep): boolean {
  const hasOtherDepth = result.inputs !== "stated" && entry.depth !== run.depth;
  return hasOtherDepth || hasOtherSeed(entry, result, run);
}

/** Other inputs can show a known fault in another scenario of the same clause. */
export function excuses(entry: Entry, result: Result, run: Sweep): boolean {
  if (lists(entry, result)) return true;
  const isOwnClause = partsOf(entry.id).clause === partsOf(result.id).clause;
  return isOwnClause && isOfOverload(entry, result) && hasOtherInputs(entry, result, run);
}

/** Why an entry should go, if the run shows that it should. */
export function staleness(
  entry: Entry,
  results: readonly Result[],
  run: Sweep,
  covers: Covers,
): string | undefined {
  if (isWholeClause(entry) && !covers(entry.id)) return undefined;
  const own = results.filter((result) => lists(entry, result));
  if (own.length === 0) return covers(entry.id) ? "it matches no result" : undefined;
  const mayFail = (result: Result): boolean =>
    result.status === "failed" || result.incomplete === true || hasOtherInputs(entry, result, run);
  if (own.some(mayFail)) return undefined;
  return own.some(({ status }) => status === "passed")
    ? "it now passes"
    : `it is now unsupported: ${own[0].message}`;
}
