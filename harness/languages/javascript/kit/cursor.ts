import type { Category } from "../../../../spec/call";
import type { Cursor } from "../../../../adapters/api";
import { sketch } from "../../../../support/errors";
import type { Extent } from "./extent";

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
    if (this.#extent.category === "output") this.#extent.beyondCategory("get()");
    return this.#extent.read(this.#liveIndex());
  }

  set(value: unknown): void {
    this.#extent.write(this.#liveIndex(), value);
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
    const index = this.#liveIndex() + 1;
    if (extent.category === "input" || extent.category === "output") extent.frontier = index;
    return this.#movedTo(index);
  }

  prev(): this {
    const { category } = this.#extent;
    if (category !== "random-access" && category !== "bidirectional") {
      this.#extent.beyondCategory("prev()");
    }
    return this.#movedTo(this.#index - 1);
  }

  advance(steps: number): this {
    const extent = this.#extent;
    if (extent.category !== "random-access") extent.beyondCategory("advance()");
    if (!Number.isInteger(steps)) {
      extent.recorder.violate(
        "bounds",
        `it advanced a cursor of ${extent.name} by ${sketch(steps)}`,
      );
    }
    return this.#movedTo(this.#index + steps);
  }

  distanceTo(other: this): number {
    const extent = this.#extent;
    if (extent.category !== "random-access") extent.beyondCategory("distanceTo()");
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
    return this.#liveIndex() === other.#liveIndex() && this.#extent.store === other.#extent.store;
  }

  #liveIndex(): number {
    if (this.#index < this.#extent.frontier) {
      this.#extent.beyondCategory("a spent cursor (a copy of it had moved on)");
    }
    return this.#index;
  }

  #movedTo(index: number): this {
    const extent = this.#extent;
    if (index < extent.start || index > extent.end) {
      extent.outside("moved a cursor to", index - extent.start);
    }
    extent.recorder.spend();
    extent.recorder.steps++;
    return new CheckedCursor(extent, index) as this;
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
