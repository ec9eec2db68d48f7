import { counted, oneLine } from "../../support/text";
import type { LibrarySummary } from "../report/library_summary";
import type { Binding, LibraryRequest, UnboundFunction } from "./binder";

const MOST_NAMES = 12;
const WIDEST_COLUMN = 28;

export function summaryOf(target: string, { bound, unbound }: Binding): LibrarySummary {
  return { target, bound, unbound };
}

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMES ? `, and ${names.length - MOST_NAMES} more` : "";
  return names.slice(0, MOST_NAMES).join(", ") + more;
}

function columns(rows: readonly (readonly [string, string, string])[]): string[] {
  const [first, second] = [0, 1].map((at) =>
    Math.min(Math.max(...rows.map((row) => row[at].length)), WIDEST_COLUMN),
  );
  return rows.map(([name, algorithm, rest]) =>
    oneLine(`  ${name.padEnd(first)}  ${algorithm.padEnd(second)}  ${rest}`),
  );
}

function unboundLines(unbound: readonly UnboundFunction[]): string[] {
  const rows = unbound.map(({ name, algorithm, reason }) => [name, algorithm, reason] as const);
  return rows.length === 0 ? [] : ["Not bound:", ...columns(rows)];
}

/** What a run begins with: a line for each function. */
export function openingLines({ target, bound, unbound }: LibrarySummary): string {
  const functions = new Set(bound.map(({ name }) => name)).size;
  return [
    oneLine(`Bound ${counted(functions, "function")} of ${target}:`),
    ...columns(
      bound.map(({ name, algorithm, how, notes }) => [name, algorithm, [how, ...notes].join("; ")]),
    ),
    ...unboundLines(unbound),
    "",
    "",
  ].join("\n");
}

/** So that a pass is not taken to cover a function that was too wrong to bind. */
export function closingLine({ bound, unbound }: LibrarySummary): string {
  const names = [...new Set(unbound.map(({ name }) => name))].filter(
    (name) => !bound.some((each) => each.name === name),
  );
  return names.length === 0 ? "" : `${oneLine(`Not bound, so not checked: ${listed(names)}.`)}\n`;
}

/** Why nothing was bound, and what to try next. */
export function nothingBound(
  { target, algorithms = [], namespaces }: LibraryRequest,
  { unbound, unmatched }: Binding,
): string {
  const place = namespaces.length > 0 ? `${namespaces.join(", ")} of ${target}` : target;
  if (unbound.length > 0) {
    return [
      `No function in ${place} fits a calling convention, so nothing was checked.`,
      ...unboundLines(unbound),
      "If that is a fault, mend it. If it is called in another way, write an adapter: npx seqspec init",
    ].join("\n");
  }
  const wanted = algorithms.length > 0 ? [...new Set(algorithms)].join(" or ") : "an algorithm";
  if (unmatched.length === 0 && algorithms.length === 0)
    return `Found no function in ${place}. Export the functions, or say where they are with --namespace NAME.`;
  const seen = unmatched.length > 0 ? ` It has ${listed(unmatched)}.` : "";
  return oneLine(
    `No function in ${place} has a name that stands for ${wanted}.${seen} Say what one is with --function NAME=ALGORITHM; \`seqspec list\` shows the algorithms.`,
  );
}
