import {
  firstIdOfBuffer,
  isVirtual,
  valueAt,
  type Call,
  type CallBuffer,
  type Value,
} from "../../../../spec/call";
import { Element, OtherElement } from "./element";
import type { Recorder } from "./recorder";

export function plainValue(cell: unknown): Value | null {
  return typeof cell === "string" || Number.isFinite(cell) ? (cell as Value) : null;
}

function areValues(cells: readonly unknown[]): cells is Value[] {
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell !== "string" && !Number.isFinite(cell)) return false;
  }
  return true;
}

export function revealed(cell: unknown): Value | null {
  return Element.is(cell) ? Element.reveal(cell) : null;
}

export function originOf(cell: unknown): number | null {
  return Element.is(cell) ? Element.idOf(cell) : null;
}

/** One buffer of a call. It counts accesses; whoever makes them has checked their bounds. */
export class Store {
  readonly length: number;
  /** The buffer as an array, shared by the ranges in it. */
  view: unknown[] | undefined;
  protected cells: readonly unknown[] | undefined;
  protected readonly buffer: CallBuffer;
  private readonly firstId: number = 0;
  private virtualElements: Map<number, Element> | undefined;
  private isWritten = false;

  constructor(
    readonly recorder: Recorder,
    private readonly call: Call,
    index: number,
    private readonly isOpaque: boolean,
  ) {
    const buffer = (this.buffer = call.buffers[index]);
    const firstId = (this.firstId = firstIdOfBuffer(call, index));
    this.length = buffer.length;
    if (isVirtual(buffer)) return;
    if (!isOpaque)
      this.cells = call.disorder === "nan" ? buffer.map((value) => value || NaN) : buffer;
    else if (!call.mixed || index === 0) this.cells = Element.allOf(buffer, firstId);
    else this.cells = buffer.map((value, at) => new OtherElement(firstId + at, value));
  }

  get(index: number): unknown {
    this.recorder.countRead(this.firstId + index);
    const { cells } = this;
    return cells === undefined ? this.virtualCell(index) : cells[index];
  }

  set(index: number, cell: unknown): void {
    this.recorder.countWrite(this.firstId + index);
    if (!this.isWritten) this.startWriting();
    (this.cells as unknown[])[index] = cell;
  }

  /** A part of the buffer, as an array of its own. To make it is not counted. */
  copy(start: number, end: number): unknown[] {
    return (this.cells as unknown[]).slice(start, end);
  }

  /** Takes back such a copy. What it has lost is gone. */
  replace(start: number, end: number, copy: readonly unknown[]): void {
    this.startWriting();
    const cells = this.cells as unknown[];
    for (let at = start; at < end; at++) cells[at] = copy[at - start];
  }

  private startWriting(): void {
    if (this.cells === this.buffer) this.cells = this.cells.slice();
    this.isWritten = true;
  }

  values(): readonly (Value | null)[] {
    const { cells, call } = this;
    if (cells === undefined) return [];
    if (!this.isWritten) return this.buffer as readonly Value[];
    if (call.disorder && !this.isOpaque)
      return cells.map((cell) => (Number.isNaN(cell) ? 0 : plainValue(cell)));
    if (!this.isOpaque) return areValues(cells) ? cells : cells.map(plainValue);
    // With a projection and no predicate, a value that is written is a plain one.
    return cells.map(call.predicate ? revealed : (cell) => revealed(cell) ?? plainValue(cell));
  }

  origins(): (number | null)[] {
    return (this.cells ?? []).map(originOf);
  }

  private virtualCell(index: number): unknown {
    const value = valueAt(this.buffer, index);
    if (!this.isOpaque) return value;
    const elements = (this.virtualElements ??= new Map());
    if (!elements.has(index)) elements.set(index, new Element(this.firstId + index, value));
    return elements.get(index);
  }
}
