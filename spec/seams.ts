import { tabulate } from "./sequences";

/** Sequences in which one place differs from the rest. */
export const SEAMS = {
  /** Nothing marks the place: the algorithm's own inputs do. */
  distinct: (n: number) => tabulate(n, (i) => i),
  high: (n: number, at: number) => new Array<number>(n).fill(0).fill(1, at, at + 1),
  low: (n: number, at: number) => new Array<number>(n).fill(1).fill(0, at, at + 1),
  /** Ascending, but the element there equals the one before. */
  tie: (n: number, at: number) => tabulate(n, (i) => (i < Math.max(at, 1) ? i : i - 1)),
  /** Ascending, but the element there has changed places with the one before. */
  swap: (n: number, at: number) => tabulate(n, (i) => (i === at ? i - 1 : i === at - 1 ? at : i)),
  /** Two ascending parts, of which the second lies below the first, but for one tie. */
  wrap: (n: number, at: number) => tabulate(n, (i) => (i < at ? n - at - 1 + i : i - at)),
  /** Ones up to there, and zeros from there on. */
  step: (n: number, at: number) => tabulate(n, (i) => (i < at ? 1 : 0)),
} satisfies Record<string, (length: number, place: number) => number[]>;

export type Seam = keyof typeof SEAMS;
