import type { Value } from "../../spec/call";

/** The type of a value in source text. `size` is for positions and counts. */
export type ValueType =
  | { readonly kind: "integer"; readonly bits: number; readonly isSigned: boolean }
  | { readonly kind: "float"; readonly bits: number }
  | { readonly kind: "string" | "boolean" | "size" };

/** A big integer is one that no double holds. */
export type Literal = Value | bigint | boolean;

/** An expression, and how a variable that holds it is declared. */
export interface Expression {
  readonly text: string;
  /** In the language's own words, where a declaration needs it. */
  readonly type?: string;
}

export interface Lambda {
  readonly parameters: readonly string[];
  readonly takes: ValueType;
  readonly gives: ValueType;
  readonly body: string;
}

/** How a language writes values and small functions. */
export interface Syntax {
  /** What starts a comment that ends with its line. */
  readonly comment: string;
  /** The identifier for words that are joined by underscores. */
  name(words: string): string;
  value(value: Literal, type: ValueType): Expression;
  /** `container` is the name of a kind of real range. */
  list(values: readonly Literal[], type: ValueType, container?: string): Expression;
  lambda(lambda: Lambda): Expression;
  declare(name: string, expression: Expression, isChanged: boolean): string;
  /** `x / by`, rounded down. The operands here and below need no brackets. */
  floorDivide(x: string, by: string, type: ValueType): string;
  /** Its `/` gives a whole number for whole numbers. */
  readonly dividesWholly?: boolean;
  /** The remainder that is never negative. */
  modulo(x: string, by: string, type: ValueType): string;
  max(x: string, y: string): string;
  /** Where it is not `x relation y`. */
  relate?(x: string, relation: string, y: string, type: ValueType): string;
  /** Where it is not `&&`. */
  readonly and?: string;
}

const SHORTEST_RUN = 12;

/** A list in parts: `run` writes each long run of one item, and `plain` what lies between those. */
export function inParts(
  items: readonly string[],
  plain: (items: string) => string,
  run: (item: string, count: number) => string,
): string[] {
  const parts: string[] = [];
  let written = 0;
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (items[end] === items[start]) end++;
    if (end - start < SHORTEST_RUN) continue;
    if (written < start) parts.push(plain(items.slice(written, start).join(", ")));
    parts.push(run(items[start], end - start));
    written = end;
  }
  const hasRest = written < items.length || written === 0;
  return hasRest ? [...parts, plain(items.slice(written).join(", "))] : parts;
}

export const camelCase = (words: string): string =>
  words.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** With a point or an exponent if it is a float, so that a typed language takes it for one. */
export function numberText(value: Literal, { kind }: ValueType): string {
  const digits = Object.is(value, -0) ? "-0" : String(value);
  return kind === "float" && /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
}

/** In double quotes, with all but printable ASCII written by `escape`. */
export function stringText(text: string, escape: (code: number) => string): string {
  const escaped = text.replace(/["\\]|[^ -~]/gu, (character) =>
    '"\\'.includes(character) ? `\\${character}` : escape(character.codePointAt(0) as number),
  );
  return `"${escaped}"`;
}

export const hex = (code: number, digits: number): string =>
  code.toString(16).padStart(digits, "0");

/** The escapes that C++, Python and Go share. */
export function octalOrUnicode(code: number): string {
  if (code < 0x80) return `\\${code.toString(8).padStart(3, "0")}`;
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
}

/** For a language whose `%` takes the sign of `x`. */
export const truncatedModulo = (x: string, by: string): string => `(${x} % ${by} + ${by}) % ${by}`;
