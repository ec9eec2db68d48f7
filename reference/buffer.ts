import type { InputCursor, OutputCursor } from "./cursor";

export interface MemoryOptions {
  /** Work in place, at the price of more moves, instead of taking a temporary buffer. */
  readonly lowMemory?: boolean;
}

export function toBuffer<T>(first: InputCursor<T>, last: InputCursor<T>): T[] {
  const buffer: T[] = [];
  for (let at = first; !at.equals(last); at = at.next()) buffer.push(at.get());
  return buffer;
}

export function fromBuffer<T>(buffer: readonly T[], target: OutputCursor<T>): void {
  let out = target;
  for (const element of buffer) {
    out.set(element);
    out = out.next();
  }
}
