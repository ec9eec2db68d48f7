import type { Position, ShrinkingRange } from "../../../../adapters/api";
import { arrayView, scratchArray, type Cells } from "./array_view";
import { CheckedCursor, Sentinel } from "./cursor";
import type { Extent } from "./extent";
import type { Recorder } from "./recorder";

class RangeCells implements Cells {
  readonly name: string;
  readonly recorder: Recorder;
  readonly resize: Cells["resize"];

  constructor(private readonly extent: Extent) {
    this.name = extent.name;
    this.recorder = extent.recorder;
    this.resize = extent.capacity === undefined ? undefined : (length) => extent.resize(length);
  }

  get length(): number {
    return this.extent.end - this.extent.start;
  }

  read(index: number): unknown {
    return this.extent.read(this.extent.start + index);
  }

  write(index: number, cell: unknown): void {
    this.extent.write(this.extent.start + index, cell);
  }
}

/** The whole buffer, in which only the places of the call's ranges may be touched. */
function bufferCells(own: Extent, all: readonly Extent[]): Cells {
  const here = all.filter((extent) => extent.store === own.store);
  const targets = here.filter((extent) => extent.writable);
  const ownerAmong = (extents: Extent[], index: number): Extent | undefined =>
    extents.find((extent) => extent.contains(index));
  return {
    name: "buffer",
    length: own.store.length,
    recorder: own.recorder,
    read: (index) => (ownerAmong(here, index) ?? own).read(index),
    write: (index, cell) =>
      (ownerAmong(targets, index) ?? ownerAmong(here, index) ?? own).write(index, cell),
  };
}

export class CheckedRange implements ShrinkingRange<unknown> {
  readonly start: number;
  readonly end: number;
  readonly #extent: Extent;
  readonly #all: readonly Extent[];
  #items: unknown[] | undefined;

  /** `all` is every extent of the call. */
  constructor(extent: Extent, all: readonly Extent[]) {
    this.start = extent.start;
    this.end = extent.end;
    this.#extent = extent;
    this.#all = all;
  }

  get items(): unknown[] {
    this.#needRandomAccess("items");
    return (this.#items ??= arrayView(new RangeCells(this.#extent)));
  }

  get buffer(): unknown[] {
    this.#needRandomAccess("buffer");
    return (this.#extent.store.view ??= arrayView(bufferCells(this.#extent, this.#all)));
  }

  get first(): CheckedCursor {
    return new CheckedCursor(this.#extent, this.#extent.start);
  }

  get last(): CheckedCursor {
    const extent = this.#extent;
    return extent.hasSentinel ? new Sentinel(extent) : new CheckedCursor(extent, extent.end);
  }

  truncate(position: Position): void {
    const extent = this.#extent;
    extent.resize(
      position instanceof CheckedCursor ? CheckedCursor.positionIn(extent, position) : position,
    );
  }

  scratch(): unknown[] {
    return scratchArray(this.#extent.recorder);
  }

  *[Symbol.iterator](): Iterator<unknown> {
    this.#extent.recorder.noteBulkCopy();
    const { last } = this;
    for (let at = this.first; !at.equals(last); at = at.next()) yield at.get();
  }

  #needRandomAccess(member: string): void {
    const extent = this.#extent;
    if (extent.category !== "random-access") extent.beyondCategory(member);
    if (extent.hasSentinel) Sentinel.misuse(extent, member);
  }
}
