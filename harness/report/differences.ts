import type { Description } from "../call/description";
import type { Difference, Result } from "./report";

const NEEDS = new Map([
  ["non-empty", "a range that is not empty"],
  ["middle-inside", "a middle that is not the end"],
  ["reflexive", "elements that equal themselves"],
  ["equivalence", "a predicate that is an equivalence"],
]);

/** What the overloads declare, for the algorithms that have results. The first of ties is the standard's. */
export function differencesOf(
  { algorithms }: Description,
  results: readonly Result[],
): Difference[] {
  return [...new Set(results.map(({ algorithm }) => algorithm))].flatMap((algorithm) =>
    (algorithms[algorithm] ?? []).flatMap(({ label, ties, needs, differs }) => {
      const declared = {
        ...(ties === "last" && { ties }),
        ...(needs.length > 0 && { needs }),
        ...(Object.keys(differs).length > 0 && { differs }),
      };
      return Object.keys(declared).length > 0 ? { algorithm, label, ...declared } : [];
    }),
  );
}

export function declaredFor(differences: readonly Difference[] = [], name: string): Difference[] {
  return differences.filter(({ algorithm }) => algorithm === name);
}

/** A line for each thing declared. It may hold the adapter's own words. */
export function differenceLines(differences: readonly Difference[]): string[] {
  return differences.flatMap(({ label, ties, needs = [], differs = {} }) =>
    [
      ...(ties ? [`ties "${ties}": it returns the ${ties} of equal extremes`] : []),
      ...needs.map((need) => `needs "${need}": it takes only ${NEEDS.get(need) ?? "such calls"}`),
      ...Object.entries(differs).map(([clause, why]) => `differs on ${clause}: ${why}`),
    ].map((line) => (label === undefined ? line : `[${label}] ${line}`)),
  );
}

/** The options that were used, such as `ties last, needs non-empty`. */
export function differenceGist(differences: readonly Difference[]): string {
  const parts = differences.flatMap(({ ties, needs = [], differs = {} }) => [
    ...(ties ? [`ties ${ties}`] : []),
    ...needs.map((need) => `needs ${need}`),
    ...Object.keys(differs).map((clause) => `differs on ${clause.split(".").at(-1)}`),
  ]);
  return [...new Set(parts)].join(", ");
}
