/** The arguments with which the kit would compile a binding, in the stand-ins of `probe.hpp`. */
import type { Algorithm, Role } from "../../../spec/algorithm";
import { CATEGORIES, isAtLeast, type Category, type ReadableCategory } from "../../../spec/call";
import { othersOf, type Argument, type Form } from "./arguments";

export interface Supply {
  /** One for each range. Random access, if absent. */
  readonly categories?: readonly Category[];
  /** A plain type, in arrays, in place of the kit's element and iterators. */
  readonly element?: string;
  /** The namespace of the library's own iterator tags. */
  readonly tags?: string;
  readonly projections?: boolean;
  readonly sentinels?: boolean;
  readonly mixed?: boolean;
}

const ELEMENT = "probe::Element<N>";
const OTHER = "probe::OtherElement<N>";

export const categoryName = (category: Category): string => category.replace("-", "_");

/** The categories of the ranges in each instance that the kit makes, the weakest first. */
export function rowsOf(
  algorithm: Algorithm,
  weakest: ReadableCategory,
  writeOnly: boolean,
): Category[][] {
  const at = (role: Role, level: ReadableCategory): Category => {
    if (role.weakest === "output")
      return writeOnly && level !== "random-access" ? "output" : "random-access";
    return CATEGORIES.findLast((each) => [level, weakest, role.weakest].includes(each)) ?? level;
  };
  const { ranges, name } = algorithm;
  const rows = [
    ...CATEGORIES.map((level) => ranges.map((role) => at(role, level))),
    ...ranges.map((weak) =>
      ranges.map((role) => at(role, role === weak ? "input" : "random-access")),
    ),
  ].map((row): Category[] =>
    name === "sample" && !isAtLeast(row[0], "forward") ? [row[0], "random-access"] : row,
  );
  return [...new Map(rows.map((row) => [row.join(), row])).values()];
}

function iteratorOf(held: string, category: Category, { element, tags = "std" }: Supply): string {
  if (element) return `${held}*`;
  const tag = `${tags}::${categoryName(category)}_iterator_tag`;
  if (category === "output") return `probe::WriteOnlyIterator<N, ${tag}>`;
  return `probe::Iterator<N, seqspec::${categoryName(category)}, ${held}, ${tag}>`;
}

function rangeOf(algorithm: Algorithm, at: number, supply: Supply): string {
  const { indexes, shrinks, access } = algorithm.ranges[at];
  const category = supply.categories?.[at] ?? "random-access";
  const isOther = supply.mixed && at === 1;
  const held = indexes ? "std::int64_t" : isOther ? `const ${OTHER}` : (supply.element ?? ELEMENT);
  const iterator = iteratorOf(held, category, supply);
  const own = `${iterator}, seqspec::${categoryName(category)}`;
  if (shrinks) return `probe::Container<${own}>`;
  if (!supply.sentinels || access === "write" || indexes || category === "output")
    return `probe::Range<${own}>`;
  return `probe::Range<${iterator}, seqspec::input, probe::Sentinel<${iterator}>>`;
}

function typeOf(algorithm: Algorithm, { is, kind }: Argument, supply: Supply): string {
  const element = supply.element ?? ELEMENT;
  if (is === "iterator")
    return iteratorOf(element, supply.categories?.[0] ?? "random-access", supply);
  if (is === "index") return "std::ptrdiff_t";
  if (!kind) return supply.mixed ? OTHER : element;
  if (kind === "random") return "probe::Random<N>";
  if (supply.mixed && algorithm.ranges.length === 1) return "probe::MixedRelation<N>";
  const types = {
    equals: ["bool", element, supply.mixed ? OTHER : element],
    less: ["bool", element, element],
    test: ["bool", element],
    operation: [element, element, element],
    transform: [element, element],
    generator: [element],
    visit: ["void", element],
  }[kind];
  return `probe::Function<N, ${types.join(", ")}>`;
}

/** A call of the binding `f`. */
export function suppliedCall(algorithm: Algorithm, form: Form, supply: Supply): string {
  const others = othersOf(algorithm);
  const given = others.filter(({ isOptional }) => !isOptional || form === "predicate");
  const projected = algorithm.ranges.filter(({ weakest }) => weakest !== "output");
  const projects = supply.projections && !supply.mixed && given.length === others.length;
  const types = [
    ...algorithm.ranges.map((_, at) => rangeOf(algorithm, at, supply)),
    ...given.map((argument) => typeOf(algorithm, argument, supply)),
    ...(projects ? projected.map(() => `probe::Function<N, const ${ELEMENT}&, ${ELEMENT}>`) : []),
  ];
  return `f(${types.map((type) => `probe::make<${type}>()`).join(", ")})`;
}
