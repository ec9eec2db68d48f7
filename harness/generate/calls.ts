import { sizeOf, type Algorithm } from "../../spec/algorithm";
import { amended, elementsOf, lengthOf, weightOf, type Call } from "../../spec/call";
import type { RealRange } from "../../spec/real_range";
import { refusal } from "../../spec/validity";
import { DEFAULT_SEED, type Depth, type Inputs, type Plan } from "../plan/plan";
import { inputCount } from "../plan/roles";
import { adversarial } from "./adversarial";
import { aligned } from "./aligned";
import { assemble, layoutOf, NO_SCALARS } from "./assemble";
import { portionsOf, type Part, type Portion } from "./depth";
import { exhaustive, overlapping, stated, virtual } from "./exhaustive";
import { randomStream, type Below } from "./random";
import { sampled, workshopFor } from "./sampled";
import { samplesOf } from "./samples";
import { MOST_THROWS } from "./size";
import { variantOf, type Variant } from "./variants";

export interface SweepOptions {
  readonly depth: Depth;
  readonly seed: number;
  /** The kind of real range that the calls are for. */
  readonly real?: RealRange;
  /** Both, one after the other, by default. */
  readonly part?: Part;
  /** The rest repeats the short lengths, for a clause that compares them with the long ones. */
  readonly comparesLengths?: boolean;
}

const UNRELATED = [12, 10, 11, 11, 13, 10, 12, 14, 11];

function callsOfPortion(
  algorithm: Algorithm,
  plan: Plan,
  variants: readonly Variant[],
  { inputs, tried }: Portion,
  below: Below,
  real?: RealRange,
): Iterable<Call> {
  switch (inputs.kind) {
    case "stated":
      return stated(algorithm, plan, inputs, variants);
    case "exhaustive":
      return exhaustive(algorithm, plan, inputs, variants, tried as typeof inputs | undefined);
    case "overlapping":
      return overlapping(algorithm, plan, inputs, variants, tried as typeof inputs | undefined);
    case "virtual":
      return virtual(algorithm, plan, inputs, variants);
    case "adversarial":
      return adversarial(algorithm, inputs.lengths, variants);
    case "aligned":
      return aligned(algorithm, { ...plan, inputs }, variants, below, real, longestOf(tried));
    default: {
      const samples = samplesOf(algorithm, inputs, below, longestOf(tried));
      return sampled(algorithm, plan, samples, variants, below);
    }
  }
}

function longestOf(inputs: Inputs | undefined): number {
  if (inputs && "longest" in inputs) return inputs.longest;
  return inputs && "lengths" in inputs ? Math.max(...inputs.lengths) : -1;
}

function* plainCalls(
  algorithm: Algorithm,
  plan: Plan,
  variants: readonly Variant[],
  { depth, seed, real, comparesLengths }: SweepOptions,
  part: Part,
): Generator<Call> {
  // The seed changes the random sweeps alone, so that every other result is the same under any.
  const name = part === "quick" ? algorithm.name : `${algorithm.name}/${part}`;
  const below = randomStream(plan.inputs.kind === "random" ? seed : DEFAULT_SEED, name);
  for (const portion of portionsOf(algorithm, plan, depth, part)) {
    const whole = comparesLengths && part === "rest" ? { inputs: plan.inputs } : portion;
    yield* callsOfPortion(algorithm, plan, variants, whole, below, real);
  }
}

/** A valid call on other elements, to make between two calls or inside one. */
function unrelatedCall(algorithm: Algorithm, call: Call): Call | undefined {
  const variant = { ...variantOf(call, false), returns: undefined, cString: undefined };
  return algorithm
    .derive(
      UNRELATED,
      workshopFor(algorithm, variant, (limit) => limit >> 1),
    )
    .map((input) => assemble(algorithm, layoutOf(input.ranges), input, variant))
    .map((other) => amended(other, { seed: call.seed }))
    .find((other) => refusal(algorithm, other) === undefined);
}

const PADDED_ONE_IN = 32;
/** Heavy calls are few, and the paths that they take must meet a sub-range too. */
const HEAVY_PADDED_ONE_IN = 3;
/** A heavier call is too dear to make twice, and is made in the larger buffer alone. */
const HEAVIEST_REPEATED = 5000;

function* withSomePadding(algorithm: Algorithm, calls: Iterable<Call>): Generator<Call> {
  let turn = 0;
  for (const call of calls) {
    const isHeavy = weightOf(call) > HEAVIEST_REPEATED;
    const isPadded = turn++ % (isHeavy ? HEAVY_PADDED_ONE_IN : PADDED_ONE_IN) === 0;
    if (!isPadded || !isHeavy) yield call;
    if (!isPadded) continue;
    const inputs = call.ranges.slice(0, inputCount(algorithm)).map((_, at) => elementsOf(call, at));
    yield assemble(
      algorithm,
      layoutOf(inputs),
      call,
      variantOf(call, true),
      undefined,
      call.recipe,
    );
  }
}

function* withConduct(algorithm: Algorithm, plan: Plan, calls: Iterable<Call>): Generator<Call> {
  const { throwOn, repeat } = plan;
  for (const plain of calls) {
    const other = repeat && unrelatedCall(algorithm, plain);
    const call = amended(plain, repeat === "nested" ? { nested: other } : { between: other });
    if (throwOn !== "each") yield amended(call, { throwOn: throwOn ?? call.throwOn });
    else {
      const last = Math.min(2 * sizeOf(algorithm, call), MOST_THROWS);
      for (let turn = 1; turn <= last; turn++) yield amended(call, { throwOn: turn });
    }
  }
}

/** The rest of a scenario draws on other seeds than its quick part. */
const FIRST_SEEDS: Record<Part, number> = { quick: 0, rest: 1_000_000 };

function* withSeeds({ seeds }: Plan, part: Part, calls: Iterable<Call>): Generator<Call> {
  let turn = FIRST_SEEDS[part];
  for (const call of calls) {
    for (let at = 0; at < (seeds?.count ?? 1); at++)
      yield amended(call, { seed: seeds ? seeds.first + at : ++turn });
  }
}

/** An order that throws does so ever later, up to about the last comparison of a sort. */
function* withDisorders({ disorders = [], throwOn }: Plan, calls: Iterable<Call>): Generator<Call> {
  for (const call of calls) {
    const length = lengthOf(call);
    for (const disorder of disorders) {
      if (call.predicate === undefined && disorder !== "nan") continue;
      if (disorder !== "throws" || throwOn !== undefined) yield amended(call, { disorder });
      else {
        for (let turn = 1; turn <= length * Math.log2(length + 1); turn = Math.ceil(turn * 1.2))
          yield amended(call, { disorder, throwOn: turn });
      }
    }
  }
}

function callsOfPart(
  algorithm: Algorithm,
  plan: Plan,
  variants: readonly Variant[],
  options: SweepOptions,
  part: Part,
): Iterable<Call> {
  const plain = plainCalls(algorithm, plan, variants, options, part);
  const isLaidOut =
    plan.inputs.kind === "virtual" ||
    plan.inputs.kind === "overlapping" ||
    algorithm.ranges[0].shrinks;
  let calls = plan.padded === "seldom" && !isLaidOut ? withSomePadding(algorithm, plain) : plain;
  if (algorithm.predicates?.kind === "random") calls = withSeeds(plan, part, calls);
  if (plan.disorders) calls = withDisorders(plan, calls);
  return plan.throwOn === undefined && plan.repeat === undefined
    ? calls
    : withConduct(algorithm, plan, calls);
}

function* inTurn(parts: readonly Iterable<Call>[]): Generator<Call> {
  for (const calls of parts) yield* calls;
}

/** The calls of a plan in the given variants, made as they are needed. Some may be refused. */
export function callsOf(
  algorithm: Algorithm,
  plan: Plan,
  variants: readonly Variant[],
  options: SweepOptions,
): Iterable<Call> {
  const ofPart = (part: Part): Iterable<Call> =>
    callsOfPart(algorithm, plan, variants, options, part);
  return options.part ? ofPart(options.part) : inTurn([ofPart("quick"), ofPart("rest")]);
}

/** A call that stands for a variant, to ask whether an overload can take it at all. */
export function specimen(algorithm: Algorithm, plan: Plan, variant: Variant): Call {
  const call = assemble(algorithm, layoutOf(algorithm.ranges.map(() => [])), NO_SCALARS, variant);
  return amended(call, {
    adversary: plan.inputs.kind === "adversarial" ? 0 : undefined,
    disorder: plan.disorders?.[0],
    throwOn: plan.throwOn === undefined ? undefined : 1,
    nested: plan.repeat === "nested" ? call : undefined,
  });
}
