/** Whether a call fits the text of a declaration. That spares the compiler the hopeless ones. */
import type { PredicateKind } from "../../../spec/predicates";
import type { Argument, Form, Passing, Wrapping } from "./arguments";
import type { Overload, Parameter, Shape } from "./parameters";

const OPEN: readonly Shape[] = ["generic", "other"];
const TAKEN_BY: Readonly<Record<string, readonly Shape[] | undefined>> = {
  range: OPEN,
  iterator: OPEN,
  index: [...OPEN, "integer"],
  value: [...OPEN, "integer", "scalar", "string"],
  function: [...OPEN, "function"],
  vector: [...OPEN, "vector"],
  pointer: ["generic", "pointer"],
  end: ["pointer", "vector iterator"],
};

/** What the parameter for each kind of function is usually called. */
const FUNCTION_NAMES: Readonly<Record<PredicateKind, RegExp>> = {
  less: /comp|cmp|less|pred|order/i,
  equals: /comp|cmp|pred|equal/i,
  test: /^(?!.*(binary|comp|cmp)).*(pred|test|cond)/i,
  operation: /op|func/i,
  transform: /op|func|transform/i,
  generator: /gen|func/i,
  visit: /op|func|visit/i,
  random: /urb|urn|rng|rand|gen/i,
};

const wordsOf = ({ type, name }: Parameter): string =>
  `${type} ${name}`.replace(/\w*comparable/gi, "");

const isNamedAsFunction = (parameter: Parameter): boolean =>
  parameter.shape === "generic" && /pred|comp(?!l|on)|cmp|func|proj/i.test(wordsOf(parameter));

export const argumentsIn = ({ arguments: all }: Passing, form: Form): Argument[] =>
  all.filter(({ isOptional }) => !isOptional || form === "predicate");

function takes(parameter: Parameter, { is }: Argument, { isPointer }: Wrapping): boolean {
  if (is === "function" && isPointer) return parameter.shape === "function pointer";
  if (is !== "function" && isNamedAsFunction(parameter)) return false;
  return TAKEN_BY[is]?.includes(parameter.shape) ?? parameter.shape === is;
}

export function fits(
  overload: Overload,
  passing: Passing,
  wrapping: Wrapping,
  form: Form,
): boolean {
  const { parameters } = overload;
  if (!parameters) return !passing.copies && !wrapping.isPointer;
  const given = argumentsIn(passing, form);
  const deduced = new Map<string, Argument["is"]>();
  return (
    given.length <= parameters.length &&
    parameters.every((parameter, at) => {
      if (at >= given.length) return parameter.hasDefault;
      const { is } = given[at];
      if (parameter.type !== "" && !parameter.type.endsWith("auto")) {
        if ((deduced.get(parameter.type) ?? is) !== is) return false;
        deduced.set(parameter.type, is);
      }
      return takes(parameter, given[at], wrapping);
    })
  );
}

/** The parameter that gets each argument, with the argument. */
export function paired(overload: Overload, passing: Passing): [Parameter, Argument][] {
  return (overload.parameters ?? [])
    .slice(0, passing.arguments.length)
    .map((parameter, at) => [parameter, passing.arguments[at]]);
}

/** The parameter that gets the first range, or its copy. */
export const holderIn = (overload: Overload, passing: Passing): Parameter | undefined =>
  paired(overload, passing).find(([, { role }]) => role)?.[0];

/**
 * Whether the declaration plainly offers this call. A template takes anything until its body is
 * compiled, so only the names of its parameters tell a fault from a call that was never meant.
 */
export function offers(overload: Overload, passing: Passing, form: Form): boolean {
  const pairs = paired(overload, passing).slice(0, argumentsIn(passing, form).length);
  return (
    pairs.length > 0 &&
    !passing.hasBounds &&
    pairs.every(([parameter, { is, kind }]) => {
      const words = wordsOf(parameter);
      if (kind) return FUNCTION_NAMES[kind].test(words);
      if (is === "range") return /range|rng|^R\d? /i.test(words);
      if (is === "iterator") return /it(er|r|\b|\d)|^[ISO]\d? |first|last|begin|end/i.test(words);
      if (is === "value") return OPEN.includes(parameter.shape);
      return is === "index" || is === "end" || parameter.shape === is;
    })
  );
}
