import type { Category } from "../../../../spec/call";
import type { Cursor } from "../../../../adapters/api";
import { sketch } from "../../../../support/errors";
import type { Extent } from "./extent";

const SPENT = "a spent cursor (a copy of it had moved on)";

function refuseAdvance(extent: Extent, steps: unknown): never {
  if (!extent.isRandomAccess) extent.beyondCategory("advance()");
  extent.recorder.violate("bounds", `it advanced a cursor of ${extent.name} by ${sketch(steps)}`);
}

function movedTo(extent: Extent, index: number): CheckedCursor {
  if (index < extent.start || index > extent.end)
    extent.outside("moved a cursor to", index - extent.start);
  extent.recorder.countStep();
  return new CheckedCursor(extent, index);
}

/** The methods are kept small, so that the compiler inlines them into the library's loops. */
export class CheckedCursor implements Cursor<unknown> {
  readonly #extent: Extent;
  readonly #index: number;

  constructor(extent: Extent, index: number) {
    this.#extent = extent;
    this.#index = index;
  }

  /** The position in the extent that a returned cursor stands for, unless it is in another buffer. */
  static positionIn(extent: Extent, cursor: CheckedCursor): number | undefined {
    return cursor.#extent.store === extent.store ? cursor.#index - extent.start : undefined;
  }

  get category(): Category {
    return this.#extent.category;
  }

  get(): unknown {
    const extent = this.#extent;
    if (extent.isSinglePass) CheckedCursor.checkLive(this, "get()");
    return extent.read(this.#index);
  }

  set(value: unknown): void {
    const extent = this.#extent;
    if (extent.isSinglePass) CheckedCursor.checkLive(this);
    extent.write(this.#index, value);
  }

  get value(): unknown {
    return this.get();
  }

  set value(value: unknown) {
    this.set(value);
  }

  index(): number {
    if (this.#extent.category !== "random-access") this.#extent.beyondCategory("index()");
    return this.#index;
  }

  next(): this {
    const extent = this.#extent;
    if (extent.isSinglePass) extent.frontier = CheckedCursor.checkLive(this) + 1;
    return movedTo(extent, this.#index + 1) as this;
  }

  prev(): this {
    const extent = this.#extent;
    if (!extent.isBidirectional) extent.beyondCategory("prev()");
    return movedTo(extent, this.#index - 1) as this;
  }

  advance(steps: number): this {
    const extent = this.#extent;
    if (!extent.isRandomAccess || !Number.isInteger(steps)) refuseAdvance(extent, steps);
    return movedTo(extent, this.#index + steps) as this;
  }

  distanceTo(other: this): number {
    const extent = this.#extent;
    if (!extent.isRandomAccess) extent.beyondCategory("distanceTo()");
    if (extent.hasSentinel && other instanceof Sentinel) Sentinel.misuse(extent, "distanceTo()");
    if (other.#extent.store !== extent.store) {
      extent.recorder.violate(
        "bounds",
        `it measured from ${extent.name} to ${other.#extent.name}, which is elsewhere`,
      );
    }
    return other.#index - this.#index;
  }

  equals(other: this): boolean {
    const extent = this.#extent;
    const others = other.#extent;
    if (extent.isSinglePass) CheckedCursor.checkLive(this);
    if (others.isSinglePass) CheckedCursor.checkLive(other);
    return this.#index === other.#index && extent.store === others.store;
  }

  /** `read` names an operation that write-only cursors lack. */
  private static checkLive(cursor: CheckedCursor, read?: string): number {
    const extent = cursor.#extent;
    if (read && extent.category === "output") extent.beyondCategory(read);
    if (cursor.#index < extent.frontier) extent.beyondCategory(SPENT);
    return cursor.#index;
  }
}

/** The end of a range, which can only be compared with. */
export class Sentinel extends CheckedCursor {
  constructor(extent: Extent) {
    super(extent, extent.end);
    for (const method of ["get", "set", "next", "prev", "advance", "distanceTo"] as const)
      this[method] = () => Sentinel.misuse(extent, `${method}()`);
  }

  static misuse({ recorder, name }: Extent, operation: string): never {
    return recorder.violate("category", `it used ${operation} on ${name}, whose end is a sentinel`);
  }
}
