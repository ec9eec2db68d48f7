import type { Algorithm, Input, Workshop } from "../../spec/algorithm";
import type { Call, Value } from "../../spec/call";
import { shuffled } from "../../spec/shapes";
import type { Plan } from "../plan/plan";
import { assemble, layoutOf, scalarsOf, type Scalars } from "./assemble";
import { orderFor } from "./exhaustive";
import { pick, type Below } from "./random";
import type { Sample } from "./samples";
import { byForm, type Variant } from "./variants";

/** Above this many elements an input is dear, and only the most telling ones are used. */
const LONG = 5000;

export function workshopFor(
  algorithm: Algorithm,
  variant: Variant,
  below: Below,
  kin?: readonly Value[],
): Workshop {
  const neighbours = (value: Value): Value[] =>
    kin ? kin.filter((other) => other !== value) : [(value as number) + 1, (value as number) - 1];
  return { below, neighbours, less: orderFor(algorithm, variant) };
}

function chosen(derived: Input[], { values, inputs }: Sample, below: Below): Input[] {
  if (derived.length <= inputs || values.length > LONG) return derived.slice(0, inputs);
  return [derived[0], ...shuffled(derived.slice(1), below).slice(0, inputs - 1)];
}

/** The calls on some samples. Each gets the first form and one other; the variants take turns. */
export function* sampled(
  algorithm: Algorithm,
  plan: Plan,
  samples: Iterable<Sample>,
  variants: readonly Variant[],
  below: Below,
): Generator<Call> {
  const [first, ...others] = byForm(variants);
  const statesScalars = Boolean(plan.values ?? plan.middles ?? plan.counts);
  const scalarsFor = ({ value = 0, middle = 0, count = 0 }: Scalars): Scalars[] =>
    scalarsOf(algorithm, plan, { values: [value], middles: [middle], counts: [count] });

  for (const sample of samples) {
    for (const form of others.length === 0 ? [first] : [first, pick(others, below)]) {
      const derived = algorithm.derive(
        sample.values,
        workshopFor(algorithm, form[0], below, sample.kin),
      );
      for (const input of statesScalars ? derived.slice(0, 1) : chosen(derived, sample, below)) {
        const layout = layoutOf(input.ranges);
        for (const scalars of statesScalars ? scalarsFor(input) : [input]) {
          yield assemble(algorithm, plan, layout, scalars, pick(form, below));
        }
      }
    }
  }
}
