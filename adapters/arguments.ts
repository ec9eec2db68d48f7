import type { Category } from "../spec/call";

/** An immutable position in a range. Using it beyond its `category` is a violation. */
export interface Cursor<T> {
  readonly category: Category;
  get(): T;
  set(value: T): void;
  /** `get()` and `set(x)` as a property, as ports of the C++ library have it. */
  value: T;
  next(): this;
  equals(other: this): boolean;
  /** From bidirectional on. */
  prev(): this;
  /** Random access only. */
  advance(steps: number): this;
  /** Random access only. */
  distanceTo(other: this): number;
  /** Random access only. Its place in the buffer. */
  index(): number;
}

/** The same elements in several ways, all instrumented. */
export interface Range<T> extends Iterable<T> {
  /** The range as an array of fixed length. Random access only. */
  readonly items: T[];
  /** The larger array that the range lies in, at `[start, end)`. Random access only. */
  readonly buffer: T[];
  readonly start: number;
  readonly end: number;
  readonly first: Cursor<T>;
  readonly last: Cursor<T>;
  /** An empty array on which work is counted, for a library that can be handed its buffer. */
  scratch(): T[];
}

/** A whole container. Its `items` can get shorter, by `splice`, `pop` or a new `length`. */
export interface ShrinkingRange<T> extends Range<T> {
  /** Erases the elements from this position on. */
  truncate(position: Position): void;
}

/** A cursor, or a number counted from the start of the range. Not found is the range's end. */
export type Position = number | { next(): unknown };

export type Test<T> = (element: T) => boolean;

export interface Equals<T> {
  (x: T, y: T): boolean;
  /** Where the algorithm requires an equivalence: a key that is the same for matching elements. */
  key(element: T): number | string;
}

export interface Less<T> {
  (x: T, y: T): boolean;
  /** The same order as a three-way comparator. */
  compare(x: T, y: T): number;
  /** The same order as a key function. */
  key(element: T): number | string;
}

/** Each call gives a number in [0, 1), as `Math.random` does. */
export interface Random {
  (): number;
  /** A whole number in [0, limit). */
  below(limit: number): number;
}
