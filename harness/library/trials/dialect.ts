import type { OverloadOptions } from "../../../adapters/api";
import type { Shape } from "./shapes";
import type { LibraryFunction } from "./survey";
import { ON_CONTAINERS, type LanguageName, type Term } from "./terms";

/** A shape, and the argument that must be there for it to be used. */
export interface Branch {
  readonly shape: Shape;
  readonly when?: string;
}

/** What a function is bound as. */
export interface Overload {
  readonly function: LibraryFunction;
  readonly algorithm: string;
  /** That of the predicate form comes first. */
  readonly branches: readonly Branch[];
  readonly options: OverloadOptions;
}

/** How a language writes the call of a library's function. */
export interface Dialect {
  readonly language: LanguageName;
  /** The `run` of an overload. */
  run(subject: LibraryFunction, branches: readonly Branch[]): string;
  /** The same shape on the language's own arrays, with nothing in between, if it can have them. */
  onRealArrays(shape: Shape): Shape | undefined;
}

/** What a call is written with. */
export interface Spelling {
  readonly language: LanguageName;
  /** The text for `{range}`, or with a member for `{range.start}`. */
  argument(name: string, member?: string): string;
  /** The expression for a member of the library. */
  member(path: readonly string[]): string;
  /** What makes an instance of a class. */
  maker(type: string): string;
}

const PLACEHOLDER = /\{(\w+)(?:\.(\w+))?\}/g;

export function callText({ path }: LibraryFunction, shape: Shape, spelling: Spelling): string {
  const maker = spelling.maker(spelling.member(path.slice(0, -1)));
  const textOf = (
    term: Term,
    parts: Readonly<Record<string, string>> = { container: maker },
  ): string =>
    (term.keyword ? `${term.keyword}=` : "") +
    (term[spelling.language] as string).replace(
      PLACEHOLDER,
      (_, name: string, member?: string) => parts[name] ?? spelling.argument(name, member),
    );
  const { calls, container, around } = shape;
  const lists = calls.map((terms) => `(${terms.map((term) => textOf(term)).join(", ")})`).join("");
  const call = container
    ? textOf(ON_CONTAINERS[container.gives], {
        instance: `${maker}(${textOf(container.of)})`,
        method: path.at(-1) + lists,
      })
    : spelling.member(path) + lists;
  return around ? textOf(around, { call }) : call;
}

export const usesText = ({ branches }: Overload): boolean =>
  branches.some(({ shape }) => shape.sequence === "text");

export function onRealArrays(shape: Shape, kind: string): Shape | undefined {
  if (shape.sequence !== "array" || shape.container || shape.options.operators) return undefined;
  return { ...shape, options: { ...shape.options, realRanges: [kind], realOnly: true } };
}
