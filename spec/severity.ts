/** How much a breach matters, from the gravest down. */
export const SEVERITIES = ["wrong", "unsafe", "slow", "strict"] as const;

/**
 * - `wrong`: a wrong result or output, a lost element, a broken promise on ties, a hang, a crash,
 *   or code that does not compile for types that the source allows.
 * - `unsafe`: an access or an iterator outside the range, a use after a move, a leak, a data race.
 * - `slow`: the wrong order of growth.
 * - `strict`: an exact count or a constant factor, the order of calls, an early exit.
 */
export type Severity = (typeof SEVERITIES)[number];

/** Orders severities with the gravest first. */
export function compareSeverities(one: Severity, other: Severity): number {
  return SEVERITIES.indexOf(one) - SEVERITIES.indexOf(other);
}
