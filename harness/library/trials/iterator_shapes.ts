import type { Algorithm } from "../../../spec/algorithm";
import { isTarget } from "../../../spec/call";
import type { Form, Shape } from "./shapes";
import { term, type Term } from "./terms";

export const ITERATORS = "iterators";

const first = (range: string, shown = "first"): Term => term(shown, `{${range}.first}`);
const last = (range: string, shown = "last"): Term => term(shown, `{${range}.last}`);

function firstRange({ name, ranges, scalars }: Algorithm): Term[] {
  const range = ranges[0].name;
  if (/^(?!search).*_n$/.test(name)) return [first(range), term("count")];
  const middle = term("middle", `{${range}.first}.advance({middle})`);
  return [first(range), ...(scalars.includes("middle") ? [middle] : []), last(range)];
}

function targets({ name, ranges }: Algorithm): Term[] {
  return ranges
    .filter((range) => isTarget(range.name))
    .flatMap(({ name: range }) => {
      if (name === "partial_sort_copy") return [first(range, range), last(range, "end")];
      return (name.endsWith("_backward") ? last : first)(range, range);
    });
}

/** The calls of a port of the C++ library: with both ends of a second range, or with only one. */
export function iteratorShapes(algorithm: Algorithm, form: Form): Shape[] {
  const { name, ranges, scalars, names, predicates, second } = algorithm;
  const lead = firstRange(algorithm);
  const takesCount = scalars.includes("count") && !lead.some(({ shown }) => shown === "count");
  const values = [
    ...(takesCount ? [term("count")] : []),
    ...(["value", "secondValue"] as const)
      .filter((scalar) => scalars.includes(scalar))
      .map((scalar) => term(names?.[scalar] ?? scalar)),
  ];
  const roles = form === "default" ? [] : [predicates?.kind, second?.name];
  const functions = roles.flatMap((role) => (role ? term(role) : []));
  const rest = name.startsWith("replace") ? [...functions, ...values] : [...values, ...functions];
  const shape = (other: Term[], options: Shape["options"] = {}): Shape => ({
    calls: [[...lead, ...other, ...targets(algorithm), ...rest]],
    options,
    sequence: ITERATORS,
  });
  if (ranges[1]?.name !== "b") return [shape([])];
  const lengths = /^(equal|is_permutation)$/.test(name) ? "equal" : "second-not-shorter";
  const whole = shape([first("b", "first2"), last("b", "last2")]);
  const mayBeOpen = /^(equal|is_permutation|mismatch|inner_product|swap_ranges|transform)/.test(
    name,
  );
  return mayBeOpen ? [shape([first("b", "first2")], { lengths }), whole] : [whole];
}
