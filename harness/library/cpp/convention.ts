/** One way to call a function for an algorithm, and the lambda that binds it so. */
import { resultRange, type Algorithm, type Role } from "../../../spec/algorithm";
import type { Meaning } from "../meanings";
import {
  copyName,
  othersOf,
  type Argument,
  type Form,
  type Passing,
  type Wrapping,
} from "./arguments";
import { paired } from "./matching";
import type { Overload } from "./parameters";
import { shortens, type Giving } from "./results";

/** A call, but for what is done with its result. */
export interface Spelling {
  /** As it is called, with its namespace. */
  readonly callee: string;
  readonly algorithm: Algorithm;
  readonly meaning: Meaning;
  readonly passing: Passing;
  readonly wrapping: Wrapping;
  /** The one type that the elements can have, if the function is not generic in it. */
  readonly element?: string;
}

export interface Convention extends Spelling {
  readonly giving: Giving;
  readonly forms: readonly Form[];
  /** The declarations that the call fits. */
  readonly overloads: readonly Overload[];
}

/** The kind of real range for each type of element. */
export const KINDS: Readonly<Record<string, string | undefined>> = {
  char: "int8",
  "signed char": "int8",
  "unsigned char": "uint8",
  short: "int16",
  "unsigned short": "uint16",
  int: "int32",
  unsigned: "uint32",
  long: "int64",
  "long long": "int64",
  "unsigned long": "uint64",
  "unsigned long long": "uint64",
  float: "float",
  double: "double",
  "std::string": "string",
};

/** The kind on which an algorithm gets such elements, if the kit has one. */
export function kindFor({ numeric, ranges }: Algorithm, element: string): string | undefined {
  const type = KINDS[element] ?? "";
  // Arithmetic in a narrower type would overflow through no fault of the library.
  if (type === "" || (numeric && !/^(int64|double)$/.test(type))) return undefined;
  if (!ranges[0].shrinks) return `${type}-pointer`;
  return /^(int32|double)$/.test(type) ? `${type}-vector` : undefined;
}

export const hasTwoForms = (algorithm: Algorithm): boolean =>
  othersOf(algorithm).some(({ isOptional }) => isOptional);

/** The function gives no position or count, though the algorithm has one. */
export function lacksResult({ algorithm, passing, giving }: Convention): boolean {
  if (algorithm.result === "ignored" || giving.text !== undefined) return false;
  const isCut = passing.lacksTarget === true || shortens(algorithm);
  return !giving.output || !isCut || algorithm.result !== "position";
}

export function howOf({ passing, wrapping, giving, element, forms }: Convention): string {
  const comparator = forms.includes("predicate") && wrapping.how;
  const holds = element !== undefined && passing.copies !== "string" && `${element} elements`;
  return [passing.how, holds, comparator, giving.how].filter(Boolean).join(", ");
}

/** The ranges of which the function gets a copy. */
export function copiedRoles({ algorithm, passing }: Spelling): Role[] {
  const isGiven = ({ access }: Role): boolean => !passing.lacksTarget || access !== "write";
  return passing.copies ? algorithm.ranges.filter(isGiven) : [];
}

function copying(spelling: Spelling): string[] {
  const { passing, element } = spelling;
  const copy =
    passing.copies === "string" ? "string_of" : `vector_of${element ? `<${element}>` : ""}`;
  return copiedRoles(spelling).map(
    (role) => `auto ${copyName(role)} = seqspec::${copy}(${role.name});`,
  );
}

/** How a lambda takes the functions that have a default: not at all, as they are, or as a pack. */
function optionalsOf(
  { algorithm }: Spelling,
  forms: readonly Form[],
  takesProjections = false,
): { names: string[]; dots: string } {
  const names = othersOf(algorithm).flatMap(({ text, isOptional }) => (isOptional ? text : []));
  if (!forms.includes("predicate")) return { names: [], dots: "" };
  // One pack takes them all, and the projections too.
  return forms.length > 1 || takesProjections
    ? { names: names.slice(0, 1), dots: "..." }
    : { names, dots: "" };
}

/** The head of a lambda, the call in it, and how it passes on its predicate. */
function partsOf(
  spelling: Spelling,
  forms: readonly Form[],
  takesProjections = false,
): { head: string; call: string; optionals: string[] } {
  const { callee, algorithm, passing, wrapping } = spelling;
  const { names, dots } = optionalsOf(spelling, forms, takesProjections);
  const isThere = ({ text, isOptional }: Argument): boolean => !isOptional || names.includes(text);
  const more = takesProjections && names.length === 0;
  const parameters = [
    ...algorithm.ranges.map(({ name }) => `auto ${name}`),
    ...othersOf(algorithm)
      .filter(isThere)
      .map(({ text, isOptional }) => `auto${isOptional ? dots : ""} ${text}`),
    ...(more ? ["auto... project"] : []),
  ];
  const given = passing.arguments
    .filter(isThere)
    .map(({ text, is, isOptional }) =>
      is === "function" ? wrapping.text.replaceAll("$", text) + (isOptional ? dots : "") : text,
    );
  return {
    head: `[](${parameters.join(", ")})`,
    call: `${callee}(${[...given, ...(more ? ["project..."] : [])].join(", ")})`,
    optionals: names.map((name) => name + dots),
  };
}

/** A lambda that makes the call, and hands what it returns to `report`. */
export function reportingLambda(spelling: Spelling, form: Form, report: string): string {
  const { head, call } = partsOf(spelling, [form]);
  const last = `${report}((${call}, seqspec::probe::Nothing{}));`;
  return inOneLine({ head, statements: [...copying(spelling), last] });
}

function copyingBack(algorithm: Algorithm, from: string, role: Role): string {
  const front = `seqspec::copy_to_front(${from}, ${role.name})`;
  if (role.shrinks) return `${role.name}.erase(${front}, ${role.name}.end())`;
  const isPart = role.access === "write" || shortens(algorithm);
  return isPart ? front : `seqspec::copy_back(${from}, ${role.name})`;
}

function statementsOf(convention: Convention, call: string, optionals: string[]): string[] {
  const { algorithm, passing, giving, overloads } = convention;
  const ending = lacksResult(convention) ? ["return 0;"] : [];
  if (giving.output) {
    const role = algorithm.ranges[algorithm.ranges.length - 1];
    if (giving.output === "returned array") {
      const copy = `std::vector(result, result + seqspec::length_of(${role.name}))`;
      return [`const auto result = ${call};`, `${copyingBack(algorithm, copy, role)};`];
    }
    const isReturned = giving.output === "returned";
    const back = copyingBack(algorithm, isReturned ? call : copyName(role), role);
    const gives = ending.length === 0 && algorithm.result !== "ignored";
    return [...(isReturned ? [] : [`${call};`]), `${gives ? "return " : ""}${back};`, ...ending];
  }
  const mayChange = (role: Role): boolean =>
    overloads.some((overload) =>
      paired(overload, passing).some(([{ isMutable }, given]) => isMutable && given.role === role),
    );
  const back = copiedRoles(convention).flatMap((role) => {
    if (role.access !== "read") return `${copyingBack(algorithm, copyName(role), role)};`;
    return mayChange(role) ? `seqspec::copy_changes(${copyName(role)}, ${role.name});` : [];
  });
  if (giving.text === undefined) return [`${call};`, ...back, ...ending];

  const role = algorithm.ranges[resultRange(algorithm, 0)];
  const sought = ["value", ...optionals].join(", ");
  const text = (giving.isPlace ? `seqspec::found_at(@, ${giving.text}, ${sought})` : giving.text)
    .replaceAll("@", passing.copies ? copyName(role) : role.name)
    .split("$");
  if (!passing.copies && text.length === 2) return [`return ${text.join(call)};`];
  return [`const auto result = ${call};`, ...back, `return ${text.join("result")};`];
}

export interface Lambda {
  readonly head: string;
  readonly statements: readonly string[];
}

export function lambdaOf(convention: Convention, takesProjections = false): Lambda {
  const { head, call, optionals } = partsOf(convention, convention.forms, takesProjections);
  return {
    head,
    statements: [...copying(convention), ...statementsOf(convention, call, optionals)],
  };
}

export const inOneLine = ({ head, statements }: Lambda): string =>
  `${head} { ${statements.join(" ")} }`;
