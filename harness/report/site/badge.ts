import { ALGORITHMS, CLAUSES, findAlgorithm } from "../../../spec/index";
import type { Standing } from "../standing";
import { tag } from "./html";
import { judgedClauses, type Implementation } from "./implementation";

const COLORS = { failing: "#b3261e", partial: "#57606a", whole: "#1a7f37" };
const CHARACTER_WIDTH = 6.2;
const PADDING = 8;

function countOf({ rows }: Implementation, ...standings: Standing[]): number {
  return [...rows.values()].filter(
    ({ algorithm, standing }) => findAlgorithm(algorithm) && standings.includes(standing),
  ).length;
}

const failingOf = (implementation: Implementation): number =>
  countOf(implementation, "failed", "known-failure");

export function badgeText(implementation: Implementation): string {
  const { results, stale, missingShards } = implementation;
  const [differing, failing] = [countOf(implementation, "differs"), failingOf(implementation)];
  const incomplete = countOf(implementation, "incomplete", "unjudged");
  const verdicts = [
    `${countOf(implementation, "passed")} of ${ALGORITHMS.length} algorithms pass`,
    differing > 0 && `${differing} ${differing === 1 ? "differs" : "differ"} as declared`,
    failing > 0 && `${failing} ${failing === 1 ? "fails" : "fail"}`,
    incomplete > 0 ? `${incomplete} incomplete` : missingShards.length > 0 && "incomplete",
    stale > 0 && "stale baseline",
  ];
  const clauses = `${judgedClauses(results)} of ${CLAUSES.length} clauses checked`;
  return `${verdicts.filter(Boolean).join(", ")} · ${clauses}`;
}

/** It is green only for a library that is checked in full on every clause, passes, and declares nothing. */
export function badge(implementation: Implementation): string {
  const isWhole =
    countOf(implementation, "passed") === ALGORITHMS.length &&
    judgedClauses(implementation.results) === CLAUSES.length;
  const isFailing = failingOf(implementation) + implementation.stale > 0;
  const color = isFailing ? COLORS.failing : isWhole ? COLORS.whole : COLORS.partial;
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
