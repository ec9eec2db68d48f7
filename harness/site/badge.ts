import { ALGORITHMS, CLAUSES } from "../../spec/index";
import { tag } from "./html";
import { coverageOf, type Implementation } from "./implementation";

const COLORS = { failing: "#b3261e", partial: "#57606a", whole: "#1a7f37" };
const CHARACTER_WIDTH = 6.2;
const PADDING = 8;

export function badgeText({ results }: Implementation): string {
  const { algorithms, clauses, failingAlgorithms } = coverageOf(results);
  const failing = failingAlgorithms > 0 ? `, ${failingAlgorithms} fail` : "";
  return `${algorithms - failingAlgorithms} of ${ALGORITHMS.length} algorithms pass${failing} · ${clauses} of ${CLAUSES.length} clauses checked`;
}

/** It is green only for a library that is checked on every clause, and passes. */
export function badge(implementation: Implementation): string {
  const { clauses, failingAlgorithms } = coverageOf(implementation.results);
  const isWhole = clauses === CLAUSES.length && implementation.missingShards.length === 0;
  const color = failingAlgorithms > 0 ? COLORS.failing : isWhole ? COLORS.whole : COLORS.partial;
  const [label, text] = ["seqspec", badgeText(implementation)];
  const [left, right] = [label, text].map(({ length }) => Math.round(length * CHARACTER_WIDTH));
  const [split, width] = [left + 2 * PADDING, left + right + 4 * PADDING];
  const title = `${implementation.title}: ${text}`;
  return tag`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" viewBox="0 0 ${width} 20" role="img" aria-label="${title}">
<title>${title}</title>
<rect width="${width}" height="20" rx="3" fill="${color}"/>
<path d="M3 0H${split}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#24292f"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
<text x="${PADDING}" y="14" textLength="${left}">${label}</text>
<text x="${split + PADDING}" y="14" textLength="${right}">${text}</text>
</g>
</svg>
`.markup;
}
