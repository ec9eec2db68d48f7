import type { Value } from "../../../../spec/call";

const SHORTEST_REUSED = 200;
const reusable: Element[] = [];

/** An element in the predicate form. It has identity, and shows a candidate nothing else. */
export class Element {
  readonly #id: number;
  #value: Value;

  constructor(id: number, value: Value) {
    this.#id = id;
    this.#value = value;
  }

  /** Long buffers reuse their elements: collecting new ones would take longer than the call. */
  static allOf(values: readonly Value[], firstId: number): Element[] {
    if (values.length < SHORTEST_REUSED)
      return values.map((value, at) => new Element(firstId + at, value));
    const end = firstId + values.length;
    while (reusable.length < end) reusable.push(new Element(reusable.length, 0));
    for (let id = firstId; id < end; id++) reusable[id].#value = values[id - firstId];
    return reusable.slice(firstId, end);
  }

  static is(thing: unknown): thing is Element {
    return typeof thing === "object" && thing !== null && #id in thing;
  }

  static idOf(element: Element): number {
    return element.#id;
  }

  static reveal(element: Element): Value {
    return element.#value;
  }
}

/** An element of the second range, in a call whose ranges hold different types. */
export class OtherElement extends Element {}

/** What a projection makes of an element. */
export class Key extends Element {}

/** What a typed language would refuse to compile. */
export function checkMixed(x: unknown, y: unknown): void {
  if (x instanceof OtherElement || !(y instanceof OtherElement))
    throw new TypeError(
      "the predicate takes an element of the first range, then one of the second",
    );
}
