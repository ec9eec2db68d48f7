/** Lets the compiler say how much a binding can claim: its categories, projections and the rest. */
import { CATEGORIES, isAtLeast, type ReadableCategory } from "../../../spec/call";
import type { Form } from "./arguments";
import { isDeliberate } from "./candidates";
import { hasTwoForms, inOneLine, kindFor, lambdaOf, type Convention } from "./convention";
import { paired } from "./matching";
import type { CompileError, Prober } from "./prober";
import { rowsOf, suppliedCall, type Supply } from "./supply";

export interface Reach {
  readonly weakest: ReadableCategory;
  readonly writeOnly: boolean;
  readonly projections?: boolean;
  readonly sentinels?: boolean;
  readonly mixed?: boolean;
  /** The types of the real ranges that it gets beside the kit's own. */
  readonly plainTypes?: readonly string[];
}

export interface Reached {
  /** Absent if the binding does not compile at all. */
  readonly reach?: Reach;
  readonly error?: string;
  /** Iterators that its declaration names and that the standard allows, but on which it has `error`. */
  readonly promised?: Reach;
}

export const RANDOM_ACCESS: Reach = { weakest: "random-access", writeOnly: false };

const RESULT_CHECKS: Readonly<Record<string, string | undefined>> = {
  boolean: "probe::truth",
  position: "probe::position",
  positions: "probe::positions",
  value: "probe::element",
};

const NAMED_CATEGORIES: readonly (readonly [RegExp, ReadableCategory])[] = [
  [/input|singlepass|^T?In_?It/i, "input"],
  [/forward|fwd/i, "forward"],
  [/bidi/i, "bidirectional"],
];

/** All that the algorithm allows. */
export function fullReach({ algorithm: { ranges } }: Convention): Reach {
  const weakest = CATEGORIES.find((each) => ranges.some((role) => role.weakest === each));
  return {
    weakest: weakest ?? "input",
    writeOnly: ranges.some((role) => role.weakest === "output"),
  };
}

/** What the names of its template parameters promise, as far as the algorithm allows it. */
function promiseOf(convention: Convention): Reach {
  const { overloads, passing } = convention;
  const full = fullReach(convention);
  const ranged = overloads.flatMap((each) => paired(each, passing)).filter(([, { role }]) => role);
  const named = (isTarget: boolean): string[] =>
    ranged
      .filter(([, { role }]) => (role?.weakest === "output") === isTarget)
      .map(([{ type }]) => type);
  const levels = named(false).map(
    (type) => NAMED_CATEGORIES.find(([pattern]) => pattern.test(type))?.[1] ?? "random-access",
  );
  const least = ranged.length > 0 ? full.weakest : "random-access";
  return {
    weakest: CATEGORIES.findLast((each) => each === least || levels.includes(each)) ?? least,
    writeOnly: named(true).length > 0 && named(true).every((type) => /out/i.test(type)),
  };
}

class ReachProbes {
  constructor(
    private readonly convention: Convention,
    private readonly prober: Prober,
    private readonly tags: string | undefined,
  ) {}

  private async errorOn(
    supplies: readonly Supply[],
    forms: readonly Form[] = this.convention.forms,
  ): Promise<CompileError | undefined> {
    const { convention, prober, tags } = this;
    const { algorithm } = convention;
    const check = RESULT_CHECKS[algorithm.result] ?? "";
    const calls = supplies.flatMap((supply) =>
      forms.map((form) => `${check}(${suppliedCall(algorithm, form, { ...supply, tags })});`),
    );
    const lambda = inOneLine(lambdaOf(convention, supplies[0].projections));
    const text = `const auto f = ${lambda}; ${calls.join(" ")}`;
    return (await prober.ask({ text, isShared: true })).error;
  }

  private rows({ weakest, writeOnly }: Reach, more: Supply = {}): Supply[] {
    const { algorithm } = this.convention;
    return rowsOf(algorithm, weakest, writeOnly).map((categories) => ({ categories, ...more }));
  }

  async categories(): Promise<Reached> {
    const { passing, element } = this.convention;
    if (passing.copies || element) {
      const error = await this.errorOn([{ element }]);
      return error ? { error: error.message } : { reach: RANDOM_ACCESS };
    }
    const full = fullReach(this.convention);
    const first = await this.errorOn(this.rows(full));
    if (!first) return { reach: full };
    const all = CATEGORIES.filter((each) => isAtLeast(each, full.weakest)).flatMap((weakest) =>
      (full.writeOnly ? [true, false] : [false]).map((writeOnly) => ({ weakest, writeOnly })),
    );
    const errors = await Promise.all(
      all.map((reach, at) => (at === 0 ? first : this.errorOn(this.rows(reach)))),
    );
    const reach = all.find((_, at) => !errors[at]);
    if (!reach) return { error: errors.at(-1)?.message };

    const promise = promiseOf(this.convention);
    const promised = isAtLeast(promise.weakest, reach.weakest)
      ? { ...reach, writeOnly: promise.writeOnly || reach.writeOnly }
      : { weakest: promise.weakest, writeOnly: promise.writeOnly && reach.writeOnly };
    const error =
      errors[
        all.findIndex((x) => x.weakest === promised.weakest && x.writeOnly === promised.writeOnly)
      ];
    return error?.isInLibrary && !isDeliberate(error)
      ? { reach, promised, error: error.message }
      : { reach };
  }

  /** It asks only for what the declarations leave possible. */
  async extras(reach: Reach, plainTypes: readonly string[]): Promise<Reach> {
    const { algorithm, passing, overloads, forms, wrapping } = this.convention;
    const compiles = async (
      isWanted: boolean,
      ...call: Parameters<ReachProbes["errorOn"]>
    ): Promise<boolean> => isWanted && !(await this.errorOn(...call));
    const isPlain = !passing.copies && wrapping.text === "$";
    const whole: Form = hasTwoForms(algorithm) ? "predicate" : "default";
    const mayProject = overloads.some(
      ({ parameters }) =>
        parameters
          ?.slice(passing.arguments.length)
          .some(({ type, name }) => /proj/i.test(type + name)) ?? true,
    );
    const hasOwnEnd =
      overloads.some(
        ({ parameters }) =>
          passing.family === "ranges" ||
          !parameters ||
          parameters[0].type !==
            parameters.find((_, at) => passing.arguments[at]?.text.endsWith(".end()"))?.type,
      ) && passing.arguments.some(({ is, text }) => is === "range" || text.endsWith(".end()"));
    const ends = (more: Supply): Supply[] => [
      this.rows(reach, more)[0],
      ...this.rows(RANDOM_ACCESS, more),
    ];
    const has = (extra: string): boolean =>
      isPlain && algorithm.extras.some((each) => each === extra);
    const types = plainTypes.filter((type) => !algorithm.numeric && kindFor(algorithm, type));

    const [projections, sentinels, mixed, ...takes] = await Promise.all([
      compiles(
        has("projections") && mayProject && forms.includes(whole),
        this.rows(reach, { projections: true }),
        [whole],
      ),
      compiles(has("sentinels") && hasOwnEnd, ends({ sentinels: true })),
      compiles(
        has("mixedTypes") && forms.includes("predicate"),
        this.rows(reach, { mixed: true }),
        ["predicate"],
      ),
      ...types.map((element) => compiles(true, [{ element }])),
    ]);
    const both = await compiles(projections && sentinels, ends({ projections, sentinels }), [
      whole,
    ]);
    return {
      ...reach,
      projections,
      sentinels: sentinels && (both || !projections),
      mixed,
      plainTypes: types.filter((_, at) => takes[at]),
    };
  }
}

/** A generic function is also given real ranges of those of `plainTypes` that it takes. */
export async function reachOf(
  convention: Convention,
  prober: Prober,
  tags: string | undefined,
  plainTypes: readonly string[],
): Promise<Reached> {
  const probes = new ReachProbes(convention, prober, tags);
  const reached = await probes.categories();
  if (!reached.reach || convention.element) return reached;
  return { ...reached, reach: await probes.extras(reached.reach, plainTypes) };
}
