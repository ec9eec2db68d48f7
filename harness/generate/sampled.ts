import type { Algorithm, Input, Workshop } from "../../spec/algorithm";
import type { Call, Value } from "../../spec/call";
import { shuffled } from "../../spec/shapes";
import type { Plan } from "../plan/plan";
import { assemble, layoutOf, scalarsOf, type Scalars } from "./assemble";
import { orderFor } from "./exhaustive";
import { pick, type Below } from "./random";
import type { Sample } from "./sample";
import { byForm, type Variant } from "./variants";

/** Above this many elements an input is dear, and the forms share the two most telling ones. */
const LONG = 5000;

const SHARES = {
  only: (two: Input[]) => two,
  first: (two: Input[]) => two.slice(0, 1),
  other: (two: Input[]) => two.slice(-1),
};

type Share = keyof typeof SHARES;

const nextNumbers = (value: Value): Value[] => [(value as number) + 1, (value as number) - 1];

export function workshopFor(
  algorithm: Algorithm,
  variant: Variant,
  below: Below,
  { neighbours = nextNumbers, focus }: Partial<Sample> = {},
): Workshop {
  return { below, neighbours, less: orderFor(algorithm, variant), focus };
}

function chosen(derived: Input[], sample: Sample, share: Share, below: Below): Input[] {
  const { values, inputs } = sample;
  if (sample.focus !== undefined || sample.twin || sample.isFirst) return derived.slice(0, inputs);
  if (sample.form)
    return inputs === 1 && derived.length > 1
      ? [pick(derived.slice(0, 4), below)]
      : derived.slice(0, inputs);
  if (values.length > LONG) return SHARES[share](derived.slice(0, 2));
  if (derived.length <= inputs) return derived;
  return [derived[0], ...shuffled(derived.slice(1), below).slice(0, inputs - 1)];
}

function derivedFrom(
  { derive, trials }: Algorithm,
  { values, twin, input }: Sample,
  workshop: Workshop,
): Input[] {
  if (input) return [input];
  return twin && trials.twins ? trials.twins(values, twin, workshop) : derive(values, workshop);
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
  const statesScalars = Boolean(plan.values ?? plan.secondValues ?? plan.middles ?? plan.counts);
  const scalarsFor = ({ value = 0, secondValue = 0, middle = 0, count = 0 }: Scalars): Scalars[] =>
    scalarsOf(algorithm, plan, {
      values: [value],
      secondValues: [secondValue],
      middles: [middle],
      counts: [count],
    });
  const formsFor = ({ form }: Sample): Variant[][] => {
    if (others.length === 0 || form === "first") return [first];
    return form === "other" ? [pick(others, below)] : [first, pick(others, below)];
  };

  for (const sample of samples) {
    for (const form of formsFor(sample)) {
      const share = others.length === 0 ? "only" : form === first ? "first" : "other";
      const derived = derivedFrom(
        algorithm,
        sample,
        workshopFor(algorithm, form[0], below, sample),
      );
      for (const input of statesScalars
        ? derived.slice(0, 1)
        : chosen(derived, sample, share, below)) {
        const layout = layoutOf(input.ranges);
        for (const scalars of scalarsFor(input)) {
          // Fast paths are for random access, which comes first, and a dear sample is for them.
          const variant = sample.form === "first" ? form[0] : pick(form, below);
          const { padded = variant.padded, filling, recipe } = sample;
          yield assemble(algorithm, layout, scalars, { ...variant, padded }, filling, recipe);
        }
      }
    }
  }
}
