/**
 * After McIlroy, "A Killer Adversary for Quicksort": every element counts as large until it must be
 * told from another such, and then the likely pivot is settled as small.
 */
export class Adversary {
  readonly values: number[];
  private readonly unsettled: number;
  private settled = 0;
  private pivot = -1;
  private ties = 0;

  /** On every `period`th tie it settles the other element, or a check would find the range sorted. */
  constructor(
    length: number,
    private readonly period: number,
  ) {
    this.unsettled = length;
    this.values = new Array<number>(length).fill(length);
  }

  meet(x: number, y: number): void {
    const { values, unsettled, period } = this;
    if (x !== y && values[x] === unsettled && values[y] === unsettled) {
      const givesWay = ++this.ties % period === 0;
      this.settle((x === this.pivot) !== givesWay ? x : y);
    }
    if (values[x] === unsettled) this.pivot = x;
    else if (values[y] === unsettled) this.pivot = y;
  }

  settle(id: number): number {
    if (this.values[id] === this.unsettled) this.values[id] = this.settled++;
    return this.values[id];
  }
}
