import type { RandomAccessCursor } from "./cursor";

class ArrayCursor<T> implements RandomAccessCursor<T> {
  readonly category = "random-access";

  constructor(
    private readonly array: T[],
    private readonly index: number,
  ) {}

  get(): T {
    return this.array[this.index];
  }
  set(value: T): void {
    this.array[this.index] = value;
  }
  next(): this {
    return this.advance(1);
  }
  prev(): this {
    return this.advance(-1);
  }
  advance(steps: number): this {
    return new ArrayCursor(this.array, this.index + steps) as this;
  }
  distanceTo(other: this): number {
    return other.index - this.index;
  }
  equals(other: this): boolean {
    return this.index === other.index;
  }
}

/** The first and last cursors of an array, ready to spread: `sort(...cursorsOf(array))`. */
export function cursorsOf<T>(array: T[]): [RandomAccessCursor<T>, RandomAccessCursor<T>] {
  return [new ArrayCursor(array, 0), new ArrayCursor(array, array.length)];
}
