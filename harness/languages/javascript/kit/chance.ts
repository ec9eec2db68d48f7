import type { Algorithm } from "../../../../spec/algorithm";
import type { Call } from "../../../../spec/call";
import { randomStream } from "../../../generate/random";

let current: (() => number) | undefined;

/** A source of chance that gives the same numbers for the same seed. */
export function seededRandom({ seed = 0 }: Call): () => number {
  const stream = randomStream(seed, "chance");
  return () => stream(2 ** 32) / 2 ** 32;
}

/** Takes over `Math.random`. It must come before an adapter loads, as a library may keep a copy. */
export function interceptMathRandom(): void {
  const own = Math.random;
  Math.random = () => (current ?? own)();
}

/** In the default form a library draws on `Math.random`, which then follows the call's seed. */
export function withChance<T>({ predicates }: Algorithm, call: Call, act: () => T): T {
  const isDefaultForm = predicates?.kind === "random" && call.predicate === undefined;
  current = isDefaultForm ? seededRandom(call) : undefined;
  try {
    return act();
  } finally {
    current = undefined;
  }
}
