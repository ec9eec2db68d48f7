import { hasDefaultForm, type Algorithm, type Scalar } from "./algorithm";
import { CATEGORIES } from "./call";

/** Each algorithm takes one of these. The number of its short inputs depends on which. */
const INPUT_KINDS = [
  "one range",
  "a range with a test",
  "a range with a value",
  "a range with a middle",
  "a range with a count",
  "a range with two arguments",
  "a source with a target",
  "two ranges",
  "two ranges in any order",
  "two sorted ranges",
  "two sorted runs",
  "a sorted range with a value",
  "a text with a pattern",
] as const;

function inputKindOf({
  trials,
  ranges,
  scalars,
  predicates,
}: Algorithm): (typeof INPUT_KINDS)[number] {
  if (trials.takes) return trials.takes;
  const inputs = ranges.filter(({ access }) => access !== "write");
  if (inputs.length > 1) return ranges[0].sorted ? "two sorted ranges" : "two ranges";
  if (scalars.length > 1) return "a range with two arguments";
  if (scalars.length > 0) return `a range with a ${scalars[0] as Exclude<Scalar, "secondValue">}`;
  if (ranges.length > 1) return "a source with a target";
  return predicates?.kind === "test" ? "a range with a test" : "one range";
}

function takesElementsAlone({ ranges, scalars }: Algorithm): boolean {
  return scalars.length === 0 && ranges.filter(({ access }) => access !== "write").length === 1;
}

const orders = ({ extras }: Algorithm): boolean => extras.includes("adversary");
const kindOf = ({ predicates }: Algorithm): string | undefined => predicates?.kind;

type Trait = (algorithm: Algorithm) => boolean;

/** What may follow "each algorithm that" in a step. */
export const TRAITS: Readonly<Record<string, Trait>> = Object.fromEntries<Trait>([
  ...INPUT_KINDS.map((kind): [string, Trait] => [
    `takes ${kind}`,
    (each) => inputKindOf(each) === kind,
  ]),
  ["is given an order", (each) => kindOf(each) === "less"],
  ["is given a test", (each) => kindOf(each) === "test"],
  ["is given another function", (each) => !["less", "test", undefined].includes(kindOf(each))],
  ["has a default form", hasDefaultForm],
  ["takes no predicate", ({ predicates }) => !predicates],
  ...CATEGORIES.map((category): [string, Trait] => [
    `needs ${category} iterators`,
    ({ ranges }) => ranges[0].weakest === category,
  ]),
  ["has no other input", takesElementsAlone],
  ["has other inputs too", (each) => !takesElementsAlone(each)],
  ["picks pivots", orders],
  ["picks no pivots", (each) => !orders(each)],
  ["sorts a whole range", (each) => orders(each) && each.scalars.length === 0],
  ["selects around a middle", (each) => orders(each) && each.scalars.length > 0],
]);
