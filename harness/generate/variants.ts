import type { Algorithm, Role } from "../../spec/algorithm";
import {
  CATEGORIES,
  isAtLeast,
  type Call,
  type Category,
  type ReadableCategory,
} from "../../spec/call";
import type { Plan } from "../plan/plan";

/** One way to hand an input over. */
export interface Variant extends Pick<
  Call,
  | "predicate"
  | "secondPredicate"
  | "returns"
  | "cString"
  | "memory"
  | "mixed"
  | "projection"
  | "sentinel"
> {
  readonly categories: readonly Category[];
  /** Each range lies inside a larger buffer: after so many elements, or after the usual few. */
  readonly padded: boolean | readonly number[];
}

function atLevel({ weakest, extra = weakest }: Role, level: ReadableCategory): Category {
  if (extra === "output") return level === "random-access" ? level : extra;
  return isAtLeast(level, extra) ? level : extra;
}

function categoriesOf({ ranges }: Algorithm, plan: Plan): Category[][] {
  if (plan.inputs.kind === "virtual" || plan.cString) return [ranges.map(() => "random-access")];
  const alike = CATEGORIES.toReversed().map((level) => ranges.map((role) => atLevel(role, level)));
  // Code that dispatches on the category of one range may assume the same of the others.
  const unlike = ranges.map((_, weak) =>
    ranges.map((role, at) => atLevel(role, at === weak ? "input" : "random-access")),
  );
  const pinned = [...alike, ...unlike].map((row) =>
    row.map((category, at) => plan.categories?.[at] ?? category),
  );
  return [...new Map(pinned.map((row) => [row.join(), row])).values()];
}

function paddingsOf({ ranges }: Algorithm, { inputs, padded }: Plan): boolean[] {
  if (inputs.kind === "virtual" || inputs.kind === "overlapping" || ranges[0].shrinks)
    return [false];
  return padded === undefined ? [false, true] : [padded === true];
}

function functionsOf(
  { second, predicates }: Algorithm,
  plan: Plan,
): Pick<Variant, "predicate" | "secondPredicate">[] {
  const { throwOn, repeat, mixed, projection, inputs, secondPredicate } = plan;
  const needsPredicate =
    repeat === "nested" ||
    mixed ||
    ((projection || throwOn !== undefined) && predicates) ||
    inputs.kind === "adversarial" ||
    secondPredicate;
  const seconds = secondPredicate ? [secondPredicate] : (second?.names ?? [undefined]);
  return plan.forms.flatMap((predicate): ReturnType<typeof functionsOf> => {
    if (predicate === null) return needsPredicate ? [] : [{}];
    return seconds.map((secondPredicate) => ({ predicate, secondPredicate }));
  });
}

/** Every variant that the plan leaves open, the plainest first. A real range has just one `level`. */
export function variantsOf(algorithm: Algorithm, plan: Plan, level?: ReadableCategory): Variant[] {
  const { cString, memory, mixed, projection, sentinel } = plan;
  const rows = categoriesOf(algorithm, plan);
  const exact = level && algorithm.ranges.map((role) => atLevel(role, level)).join();
  const functions = functionsOf(algorithm, plan);
  return paddingsOf(algorithm, plan).flatMap((padded) =>
    (rows.some((row) => row.join() === exact)
      ? rows.filter((row) => row.join() === exact)
      : rows
    ).flatMap((categories) =>
      functions.flatMap(({ predicate, secondPredicate }) =>
        (plan.returns ?? [undefined]).map((returns) => ({
          predicate,
          secondPredicate,
          categories,
          padded,
          returns,
          cString,
          memory,
          mixed,
          projection,
          sentinel,
        })),
      ),
    ),
  );
}

export function variantOf(call: Call, padded: Variant["padded"]): Variant {
  const {
    predicate,
    secondPredicate,
    ranges,
    returns,
    cString,
    memory,
    mixed,
    projection,
    sentinel,
  } = call;
  const categories = ranges.map(({ category }) => category);
  return {
    predicate,
    secondPredicate,
    categories,
    padded,
    returns,
    cString,
    memory,
    mixed,
    projection,
    sentinel,
  };
}

/** The variants, grouped by their predicate. */
export function byForm(variants: readonly Variant[]): Variant[][] {
  const forms = [...new Set(variants.map(({ predicate }) => predicate))];
  return forms.map((form) => variants.filter(({ predicate }) => predicate === form));
}
