import type { Category, RangeRef } from "../../../../spec/call";
import { sketch } from "../../../../support/errors";
import type { Recorder } from "./recorder";
import type { Store } from "./store";

/** A range's share of its store, and the rules for touching it. Indexes count in the store. */
export class Extent {
  readonly name: string;
  // Fields that start as numbers are stored as such, which makes each access faster.
  readonly start: number = 0;
  end = 0;
  readonly category: Category;
  readonly isSinglePass: boolean;
  readonly isBidirectional: boolean;
  readonly isRandomAccess: boolean;
  readonly writable: boolean;
  readonly recorder: Recorder;
  /** In a single-pass range, the cursors before this index are spent. */
  frontier = 0;
  /** Its end can only be compared with. */
  hasSentinel = false;
  /** Of a range that can shrink: the end that it may grow back to. */
  capacity: number | undefined = undefined;

  constructor(
    readonly store: Store,
    ref: RangeRef,
  ) {
    this.name = ref.name;
    this.start = ref.start;
    this.end = ref.end;
    this.category = ref.category;
    this.isSinglePass = ref.category === "input" || ref.category === "output";
    this.isRandomAccess = ref.category === "random-access";
    this.isBidirectional = this.isRandomAccess || ref.category === "bidirectional";
    this.writable = ref.writable;
    this.recorder = store.recorder;
  }

  contains(index: number): boolean {
    return index >= this.start && index < this.end;
  }

  read(index: number): unknown {
    if (index < this.start || index >= this.end) this.outside("read", index - this.start);
    return this.store.get(index);
  }

  write(index: number, cell: unknown): void {
    if (index < this.start || index >= this.end || !this.writable) this.checkWrite(index);
    this.store.set(index, cell);
  }

  /** A range that has shrunk may grow back by a write at its end. */
  private checkWrite(index: number): void {
    if (!this.contains(index)) {
      if (index !== this.end || index >= (this.capacity ?? 0))
        this.outside("wrote to", index - this.start);
      this.end++;
    }
    if (!this.writable) {
      this.recorder.violate(
        "write",
        `it wrote to ${this.name}[${index - this.start}], which is an input`,
      );
    }
  }

  resize(length: unknown): void {
    const end = this.start + (length as number);
    if (end === this.end) return;
    if (this.capacity === undefined)
      this.recorder.violate(
        "bounds",
        `it set the fixed length of ${this.name} to ${sketch(length)}`,
      );
    if (!Number.isInteger(length) || end < this.start || end > this.capacity)
      this.recorder.violate("bounds", `it set the length of ${this.name} to ${sketch(length)}`);
    this.end = end;
  }

  outside(verb: string, position: number | string): never {
    const bounds = `[0, ${this.end - this.start})`;
    this.recorder.violate(
      "bounds",
      `it ${verb} ${this.name}[${position}], out of the bounds ${bounds}`,
    );
  }

  beyondCategory(operation: string): never {
    this.recorder.violate(
      "category",
      `it used ${operation} on ${this.name}, which has ${this.category} iterators`,
    );
  }
}
