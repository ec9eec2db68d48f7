import { randomStream, type Below } from "./random";

/** Beyond this many elements in all, inputs are made afresh each time. */
const MOST_KEPT = 1_500_000;
const kept = new Map<string, unknown>();
let elements = 0;

/**
 * An input that every algorithm gets, and that takes longer to make than to judge. It depends on its
 * name alone, so that a process need make it only once.
 */
export function shared<T>(name: string, length: number, make: (below: Below) => T): T {
  if (kept.has(name)) return kept.get(name) as T;
  const made = make(randomStream(0, name));
  if ((elements += length) <= MOST_KEPT) kept.set(name, made);
  return made;
}
