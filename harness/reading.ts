import { hasDefaultForm, type Algorithm } from "../spec/algorithm";
import type { Clause } from "../spec/clause";
import { findClause } from "../spec/index";
import type { Section } from "./cucumber/messages";
import type { Scenario } from "./cucumber/scenarios";
import { taggedClauseIds } from "./plan/assign";
import { groupBy } from "./text";

/** A `Rule:` of a feature, with its scenarios. Preconditions and sweeps have no clause of their own. */
export interface Chapter {
  readonly rule: Section;
  readonly clause?: Clause;
  readonly scenarios: readonly Scenario[];
}

export function chaptersOf(scenarios: readonly Scenario[]): Chapter[] {
  return [...groupBy(scenarios, ({ rule }) => rule?.name ?? "").values()].map((some) => ({
    rule: some[0].rule ?? { name: "Examples", description: "" },
    clause: findClause(taggedClauseIds(some[0].tags)[0] ?? ""),
    scenarios: some,
  }));
}

/** Such as `partial_sort(range, middle, less?)`, with the names that an adapter gets. */
export function signatureOf(algorithm: Algorithm): string {
  const { name, ranges, scalars, predicates, result } = algorithm;
  const predicate = predicates ? [predicates.kind + (hasDefaultForm(algorithm) ? "?" : "")] : [];
  const returned = {
    boolean: " → boolean",
    position: " → position",
    positions: " → [position, position]",
    ignored: "",
  };
  return `${name}(${[...ranges.map((role) => role.name), ...scalars, ...predicate].join(", ")})${returned[result]}`;
}
