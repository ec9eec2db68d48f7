import type { TraceName, Violation } from "../../../../spec/observation";

const MOST_VIOLATIONS = 4;
/** Only a small integer is counted down fast, and no call has time for more operations. */
const MOST_FUEL = 2 ** 30 - 1;
const NO_VIOLATIONS: readonly Violation[] = [];

/** Unwinds a call that has done wrong. It is made once, since a stack trace costs more than a call. */
export const STOP = Object.freeze(new Error("seqspec stopped this call"));

/** While a call is made again to find its line, this hears of each error that would end it. */
export const mishaps: { listener?: (error: unknown) => void } = {};

function stop(): never {
  mishaps.listener?.(new Error());
  throw STOP;
}

/** The ids of the places or elements involved, in order, up to a limit. */
export class Trace {
  readonly ids: number[] = [];

  constructor(private readonly limit: number) {}

  add(id: number): void {
    if (this.ids.length < this.limit) this.ids.push(id);
  }
}

/** Everything that one call does to its arguments. */
export class Recorder {
  comparisons = 0;
  threeWay = 0;
  secondCalls = 0;
  projections = 0;
  keys = 0;
  reads = 0;
  writes = 0;
  steps = 0;
  moves = 0;
  /** The longest row so far. */
  held = 0;
  /** The reads in a row up to now, or the writes as a negative number. */
  private row = 0;
  violations = NO_VIOLATIONS;
  compared: Trace | undefined;
  read: Trace | undefined;
  written: Trace | undefined;
  /** No comparison of plain values can throw, so that this read does in its place. */
  private readonly throwingRead: number;
  /** Reads are traced, or one of them throws. */
  private readonly watchesReads: boolean;
  private fuel = 0;
  thrown: Error | undefined;

  constructor(budget: number, traces: readonly TraceName[], traceLimit: number, throwingRead = 0) {
    this.fuel = Math.min(budget, MOST_FUEL) | 0;
    this.throwingRead = throwingRead;
    this.watchesReads = throwingRead > 0 || traces.includes("read");
    this.compared = traces.includes("compared") ? new Trace(traceLimit) : undefined;
    this.read = traces.includes("read") ? new Trace(traceLimit) : undefined;
    this.written = traces.includes("written") ? new Trace(traceLimit) : undefined;
  }

  get isOverBudget(): boolean {
    return this.fuel < 0;
  }

  spend(): void {
    if (--this.fuel < 0) stop();
  }

  countStep(): void {
    if (--this.fuel < 0) stop();
    this.steps++;
  }

  countRead(id: number): void {
    if (--this.fuel < 0) stop();
    this.reads++;
    const row = (this.row = this.row > 0 ? this.row + 1 : 1);
    if (row > this.held) this.held = row;
    if (this.watchesReads) this.watchRead(id);
  }

  private watchRead(id: number): void {
    this.read?.add(id);
    if (this.reads !== this.throwingRead) return;
    this.thrown = new Error("the element throws, as the scenario asks");
    throw this.thrown;
  }

  countWrite(id: number): void {
    if (--this.fuel < 0) stop();
    this.writes++;
    const row = (this.row = this.row < 0 ? this.row - 1 : -1);
    if (-row > this.held) this.held = -row;
    if (this.written !== undefined) this.written.add(id);
  }

  /** Anything else that is done with an element. */
  countUse(): void {
    if (--this.fuel < 0) stop();
    this.row = 0;
  }

  /** The reads that make a copy say nothing of the order in which elements are then examined. */
  noteBulkCopy(): void {
    this.read = undefined;
  }

  violate(kind: Violation["kind"], message: string): never {
    if (this.violations.length < MOST_VIOLATIONS) {
      this.violations = [...this.violations, { kind, message }];
    }
    stop();
  }
}
