import type { Algorithm } from "../../../spec/algorithm";
import { STANDINGS, type Standing } from "../standing";
import { findingsOf } from "../findings";
import { isFailure, type Result } from "../report";
import { tag, type Html } from "./html";
import { judgedClauses, type Implementation } from "./implementation";

export function resultsFor(
  { byAlgorithm }: Implementation,
  { name }: Algorithm,
): readonly Result[] {
  return byAlgorithm.get(name) ?? [];
}

export function anchorOf({ slug }: Implementation): string {
  return `results-${slug}`;
}

/** A verdict as a symbol and a word, so that it never rests on colour. */
export function verdict(
  { rows }: Implementation,
  { name }: Algorithm,
): { standing: Standing; label: Html; reason?: string } {
  const { standing = "unsupported", reason } = rows.get(name) ?? {};
  const word = rows.has(name) ? STANDINGS[standing].word : "not run";
  return {
    standing,
    reason,
    label: tag`<span class="verdict ${standing}"><span aria-hidden="true">${STANDINGS[standing].symbol}</span><span class="word"> ${word}</span></span>`,
  };
}

export function clausesChecked(results: readonly Result[], { clauses }: Algorithm): string {
  return `${judgedClauses(results)} of ${clauses.length} clauses checked`;
}

/** The clauses at fault, such as "breaks bounds", however many results they have failed. */
export function causes(results: readonly Result[]): string | undefined {
  const names = findingsOf(results.filter(isFailure))
    .flatMap(({ breakages }) => breakages)
    .map(({ clause }) => clause.slice(clause.indexOf(".") + 1));
  const [first, ...others] = new Set(names);
  if (first === undefined) return undefined;
  if (others.length === 0) return `breaks ${first}`;
  return `breaks ${first} and ${others.length === 1 ? others[0] : `${others.length} more`}`;
}
