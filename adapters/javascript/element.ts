import type { Value } from "../../spec/call";

/** An element in the predicate form. It has identity, and shows a candidate nothing else. */
export class Element {
  readonly #id: number;
  readonly #value: Value;

  constructor(id: number, value: Value) {
    this.#id = id;
    this.#value = value;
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
