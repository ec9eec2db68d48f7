import type { Algorithm } from "../../spec/algorithm";
import { standingOf, SYMBOLS, type Standing } from "../formats/overview";
import { summarise, type Result } from "../report/report";
import { tag, type Html } from "./html";
import { coverageOf, type Implementation } from "./implementation";

const WORDS: Record<Standing, string> = {
  passed: "passed",
  failed: "failed",
  "known-failure": "known failure",
  unsupported: "unsupported",
};

export function resultsFor({ results }: Implementation, { name }: Algorithm): Result[] {
  return results.filter(({ algorithm }) => algorithm === name);
}

export function anchorOf({ slug }: Implementation): string {
  return `results-${slug}`;
}

/** A verdict as a symbol and a word, so that it never rests on colour. */
export function verdict(results: readonly Result[]): { standing: Standing; label: Html } {
  const standing = standingOf(summarise(results, 0));
  const word = results.length === 0 ? "not run" : WORDS[standing];
  return {
    standing,
    label: tag`<span class="verdict ${standing}"><span aria-hidden="true">${SYMBOLS[standing]}</span> ${word}</span>`,
  };
}

export function clausesChecked(results: readonly Result[], { clauses }: Algorithm): string {
  return `${coverageOf(results).clauses} of ${clauses.length} clauses`;
}
