/** What the text of a parameter says of the arguments that it takes. */
import type { Declarations, FunctionDeclaration, RawParameter } from "./declarations";
import { isWord, spaced } from "./tokens";

/** `generic` is a template's own type, and `other` one that only the compiler understands. */
export type Shape =
  | "generic"
  | "other"
  | "integer"
  | "scalar"
  | "function"
  | "function pointer"
  | "pointer"
  | "vector"
  | "vector pointer"
  | "vector iterator"
  | "span"
  | "string";

export interface Parameter {
  readonly shape: Shape;
  /** The name of its type, if that is generic. */
  readonly type: string;
  readonly name: string;
  /** The type that it holds or points to, unless that is generic. */
  readonly element?: string;
  /** What it refers or points to is not constant. */
  readonly isMutable: boolean;
  readonly hasDefault: boolean;
}

/** One overload of a function. */
export interface Overload {
  /** Absent if it takes a pack, or if its declaration was not found. */
  readonly parameters?: readonly Parameter[];
  /** As the header has them, in parentheses. */
  readonly text: string;
}

const QUALIFIER = /^(const|volatile|typename|struct|register|__restrict(__)?|&|&&)$/;
const BUILT_IN = /^(void|bool|char|short|int|long|signed|unsigned|float|double)$/;
const DEEPEST_ALIAS = 8;

export const isBuiltIn = (token: string): boolean => BUILT_IN.test(token);

/** `long unsigned int` as `unsigned long`. */
function builtIn(words: readonly string[]): string | undefined {
  if (words.length === 0 || !words.every(isBuiltIn)) return undefined;
  const size = words.filter((word) => !/^(int|signed|unsigned)$/.test(word)).join(" ") || "int";
  if (words.includes("unsigned")) return size === "int" ? "unsigned" : `unsigned ${size}`;
  return size === "char" && words.includes("signed") ? "signed char" : size;
}

function withoutAttributes(tokens: readonly string[]): string[] {
  const text = tokens.join(" ").replace(/\[ \[ .*? \] \]|__attribute__ \( \( .*? \) \)/g, "");
  return text.split(" ").filter((token) => token !== "");
}

class Reader {
  constructor(
    private readonly declaration: FunctionDeclaration,
    private readonly aliases: Declarations["aliases"],
  ) {}

  read({ tokens, hasDefault }: RawParameter): Parameter {
    const words = withoutAttributes(tokens).filter((token) => !QUALIFIER.test(token));
    if (words.at(-1) === "]" && !words.includes("(")) {
      const opening = words.lastIndexOf("[");
      const isNamed = this.endsInName(words.slice(0, opening));
      words.splice(opening);
      words.splice(isNamed ? -1 : words.length, 0, "*");
    }
    const name = this.endsInName(words) ? (words.pop() ?? "") : "";
    const type = this.typeOf(this.expanded(words));
    const refers =
      tokens.some((token) => token.startsWith("&")) || /pointer|iterator|span/.test(type.shape);
    return { type: "", name, isMutable: refers && !tokens.includes("const"), hasDefault, ...type };
  }

  private endsInName(words: readonly string[]): boolean {
    const last = words.at(-1);
    return words.length > 1 && isWord(last) && !isBuiltIn(last) && words.at(-2) !== "::";
  }

  /** As one text, with `std::` left out and aliases replaced. */
  private expanded(words: readonly string[]): string {
    const { scope, typeParameters } = this.declaration;
    const meaning = (name: string): string => {
      const bare = name.replace(/^(::)?(std::)?/, "");
      if (typeParameters.includes(name) || /^(string|string_view)$/.test(bare)) return bare;
      for (let depth = scope.length; depth >= 0; depth--) {
        const alias = this.aliases.get([...scope.slice(0, depth), bare].join("::"));
        if (alias) return spaced(alias.filter((token) => !QUALIFIER.test(token)));
      }
      return /^(size_t|ptrdiff_t)$/.test(bare) ? "long" : bare;
    };
    let text = spaced(words);
    for (let depth = 0; depth < DEEPEST_ALIAS; depth++)
      text = text.replace(/(?<![>:\w])(::)?\w+(::\w+)*/g, meaning);
    return text;
  }

  private typeOf(text: string): Pick<Parameter, "shape"> & Partial<Parameter> {
    const isGeneric = (type: string): boolean =>
      this.declaration.typeParameters.includes(type) || /\bauto$/.test(type);
    const holding = (shape: Shape, type: string): ReturnType<Reader["typeOf"]> => {
      const element = type === "string" ? "std::string" : builtIn(type.split(" "));
      return isGeneric(type) || element ? { shape, element } : { shape: "other" };
    };
    if (isGeneric(text)) return { shape: "generic", type: text };
    if (/^function</.test(text)) return { shape: "function" };
    if (/\(\*.*\)\(/.test(text)) return { shape: "function pointer" };
    if (/^(string|string_view)$/.test(text)) return { shape: "string", element: "char" };
    const [, holder, held, rest] = /^(vector|span)<([^,<>]+)[^<>]*>(.*)$/.exec(text) ?? [];
    if (holder === "span" && rest === "") return holding("span", held);
    if (holder === "vector" && rest === "") return holding("vector", held);
    if (holder === "vector" && rest === "*") return holding("vector pointer", held);
    if (holder === "vector" && rest.endsWith("iterator")) return holding("vector iterator", held);
    if (text.endsWith("*")) return holding("pointer", text.slice(0, -1));
    const scalar = builtIn(text.split(" "));
    if (scalar === undefined) return { shape: "other" };
    return { shape: /bool|float|double/.test(scalar) ? "scalar" : "integer" };
  }
}

export function overloadOf(
  declaration: FunctionDeclaration,
  aliases: Declarations["aliases"],
): Overload {
  const { parameters } = declaration;
  const text = `(${parameters.map(({ tokens }) => spaced(withoutAttributes(tokens))).join(", ")})`;
  if (parameters.some(({ tokens }) => tokens.slice(-2).includes("..."))) return { text };
  const reader = new Reader(declaration, aliases);
  return { text, parameters: parameters.map((parameter) => reader.read(parameter)) };
}
