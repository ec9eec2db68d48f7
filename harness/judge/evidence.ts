import type { Verdict } from "../../spec/clause";

const [DEFAULT_FORM, PREDICATE_FORM] = [1, 2];

/** Evidence as data, for a later part of the same scenario. */
export type SavedEvidence = readonly [
  heldIn: number,
  hiddenIn: number,
  isWaived: boolean,
  unobserved?: string | null,
];

/** Whether one statement has been seen to hold, or why it could not be seen. */
export class Evidence {
  unobserved: string | undefined;
  /** Some call broke it, for a reason that is not the library's fault. */
  private isWaived: boolean;
  private heldIn: number;
  private hiddenIn: number;

  constructor([heldIn, hiddenIn, isWaived, unobserved]: SavedEvidence = [0, 0, false]) {
    [this.heldIn, this.hiddenIn, this.isWaived] = [heldIn, hiddenIn, isWaived];
    this.unobserved = unobserved ?? undefined;
  }

  save(): SavedEvidence {
    return [this.heldIn, this.hiddenIn, this.isWaived, this.unobserved];
  }

  /** A form in which some calls hide it does not count: the others are just the trivial ones. */
  get hasHeld(): boolean {
    return !this.isWaived && (this.heldIn & ~this.hiddenIn) !== 0;
  }

  hasHeldIn(predicate: string | undefined): boolean {
    return (this.heldIn & (predicate === undefined ? DEFAULT_FORM : PREDICATE_FORM)) !== 0;
  }

  add(verdict: Verdict, predicate: string | undefined): void {
    const form = predicate === undefined ? DEFAULT_FORM : PREDICATE_FORM;
    if (verdict.status === "holds") this.heldIn |= form;
    if (verdict.status !== "unobserved" || this.isWaived) return;
    this.hiddenIn |= form;
    if (form === PREDICATE_FORM || this.unobserved === undefined) this.unobserved = verdict.reason;
  }

  waive(reason: string): void {
    this.isWaived = true;
    this.unobserved = reason;
  }
}
