/** Write-only and single-pass. Cursors are immutable: moving one gives another. */
export interface OutputCursor<T> {
  set(value: T): void;
  next(): this;
}

/** Read-only and single-pass: it is spent once a copy of it has moved on. */
export interface InputCursor<T> {
  readonly category: string;
  get(): T;
  next(): this;
  equals(other: this): boolean;
}

export interface ForwardCursor<T> extends InputCursor<T> {
  set(value: T): void;
}

export interface BidirectionalCursor<T> extends ForwardCursor<T> {
  prev(): this;
}

export interface RandomAccessCursor<T> extends BidirectionalCursor<T> {
  advance(steps: number): this;
  distanceTo(other: this): number;
}

export function isRandomAccess<T>(cursor: InputCursor<T>): cursor is RandomAccessCursor<T> {
  return cursor.category === "random-access";
}

export function isBidirectional<T>(cursor: InputCursor<T>): cursor is BidirectionalCursor<T> {
  return cursor.category === "bidirectional" || isRandomAccess(cursor);
}

/** The number of elements in `[first, last)`. */
export function distance<T>(first: ForwardCursor<T>, last: ForwardCursor<T>): number {
  if (isRandomAccess(first)) return first.distanceTo(last as typeof first);
  let length = 0;
  for (let at = first; !at.equals(last); at = at.next()) length++;
  return length;
}

/** The cursor `steps` places further on. */
export function advanced<C extends ForwardCursor<unknown>>(cursor: C, steps: number): C {
  if (isRandomAccess(cursor)) return cursor.advance(steps);
  let at = cursor;
  for (let step = 0; step < steps; step++) at = at.next();
  return at;
}

export function swap<T>(one: ForwardCursor<T>, other: ForwardCursor<T>): void {
  const held = one.get();
  one.set(other.get());
  other.set(held);
}

/** Whether the lengths differ, where that can be told without walking the ranges. */
export function plainlyDifferInLength<T>(
  firstA: InputCursor<T>,
  lastA: InputCursor<T>,
  firstB: InputCursor<T>,
  lastB: InputCursor<T>,
): boolean {
  if (!isRandomAccess(firstA) || !isRandomAccess(firstB)) return false;
  return firstA.distanceTo(lastA as typeof firstA) !== firstB.distanceTo(lastB as typeof firstB);
}
