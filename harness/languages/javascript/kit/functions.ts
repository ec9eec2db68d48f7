import type { Algorithm } from "../../../../spec/algorithm";
import type { Call } from "../../../../spec/call";
import { FUNCTIONS } from "../../../../spec/functions";
import { predicateNamed } from "../../../../spec/predicates";
import { sketch } from "../../../../support/errors";
import { seededRandom } from "./chance";
import { Element, Key } from "./element";
import type { CountingPredicate } from "./predicate";
import type { Recorder } from "./recorder";

export type Arguments = Record<string, unknown>;

function functionNamed(
  name: string,
  call: Call,
  counting: CountingPredicate,
  count: () => void,
): object {
  const predicate = predicateNamed(name);
  const number = (x: unknown): number => counting.open(x) as number;
  let turn = 0;
  switch (predicate.recipe.kind) {
    case "equals":
    case "less":
      return counting.relation(predicate);
    case "test":
      return (x: unknown) => (count(), predicate.holds(counting.open(x), 0));
    case "operation":
      return (x: unknown, y: unknown) => (count(), FUNCTIONS[name].apply(number(x), number(y)));
    case "transform":
      return (x: unknown) => (count(), FUNCTIONS[name].apply(number(x), 0));
    case "generator":
      return () => (count(), FUNCTIONS[name].apply(++turn, 0));
    case "visit":
      return (x: unknown) => (count(), void counting.open(x));
    case "random": {
      const stream = seededRandom(call);
      const random = (): number => (count(), stream());
      return Object.assign(random, { below: (limit: number) => Math.floor(random() * limit) });
    }
  }
}

function projection({ predicate }: Call, recorder: Recorder): (x: unknown) => unknown {
  return (x) => {
    recorder.countUse();
    recorder.projections++;
    if (!Element.is(x) || x instanceof Key || Element.idOf(x) < 0) {
      const what = Element.is(x) ? "the value, or a projection" : sketch(x);
      recorder.violate("bounds", `it gave the projection ${what}, which is no element`);
    }
    const value = Element.reveal(x as Element);
    return predicate === undefined ? value : new Key(Element.idOf(x as Element), value);
  };
}

/** Adds the functions that the call names to its arguments. */
export function addFunctions(
  args: Arguments,
  { predicates, second }: Algorithm,
  call: Call,
  counting: CountingPredicate,
  recorder: Recorder,
): void {
  if (predicates && call.predicate !== undefined)
    args[predicates.kind] = functionNamed(call.predicate, call, counting, () => counting.count());
  if (second && call.secondPredicate !== undefined) {
    args[second.name] = functionNamed(call.secondPredicate, call, counting, () => {
      recorder.countUse();
      recorder.secondCalls++;
    });
  }
  if (call.projection) args.project = projection(call, recorder);
}
