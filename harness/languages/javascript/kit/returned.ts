import { lengthOf, type Call, type Value } from "../../../../spec/call";
import type { Returned, ReturnedValue } from "../../../../spec/observation";
import { sketch } from "../../../../support/errors";
import { Element } from "./element";

/** Room for what is a little too long, so that it can be shown. A generator may have no end. */
const SPARE = 16;
const PAIRS = [
  ["first", "second"],
  ["min", "max"],
];

/** A result with its iterables and pairs as arrays. A generator does its work only now. */
export function gathered(thing: unknown, call: Call, depth = 0): unknown {
  if (depth === 2 || typeof thing !== "object" || thing === null || Element.is(thing)) return thing;
  if (thing instanceof Promise) thing.catch(() => {});
  if (!(Symbol.iterator in thing)) {
    const names = PAIRS.find((pair) => pair.every((name) => name in thing));
    return names?.map((name) => Reflect.get(thing, name)) ?? thing;
  }
  const most = call.ranges.reduce((sum, _, at) => sum + lengthOf(call, at), SPARE);
  const parts: unknown[] = [];
  for (const part of thing as Iterable<unknown>)
    if (parts.push(gathered(part, call, depth + 1)) > most) break;
  return parts;
}

/** What a function returned, which the harness is to read by its overload's convention. */
export class Untranslated {
  /** `length` is that of its first range, if the function changed it. */
  constructor(
    private readonly value: unknown,
    private readonly length?: number,
  ) {}

  /** `open` gives what a plain element or a cursor stands for; a pair has one at each place. */
  describe(call: Call, open: (thing: unknown, place: number) => Value | null): Returned {
    const describe = (thing: unknown, place: number, depth: number): ReturnedValue => {
      if (Element.is(thing)) return { id: Element.idOf(thing) };
      if (thing === undefined || thing === null) return null;
      if (typeof thing === "boolean") return thing;
      if (Array.isArray(thing) && depth < 2)
        return thing.map((part, at) => describe(part, at, depth + 1));
      return open(thing, place) ?? { other: sketch(thing) };
    };
    return { value: describe(gathered(this.value, call), 0, 0), length: this.length };
  }
}
