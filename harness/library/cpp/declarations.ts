/**
 * Finds what a header declares. This only proposes: the compiler has the last word on every call,
 * so whatever is not understood here can be skipped.
 */
import { isWord, type Origin, type Tokens } from "./tokens";

export interface RawParameter {
  readonly tokens: readonly string[];
  readonly hasDefault: boolean;
}

interface Named {
  /** The namespaces and classes around it, without those that are inline or have no name. */
  readonly scope: readonly string[];
  readonly name: string;
  readonly origin: Origin;
}

export interface FunctionDeclaration extends Named {
  readonly typeParameters: readonly string[];
  readonly parameters: readonly RawParameter[];
}

export interface Declarations {
  /** Free functions, public static methods and variables that hold a lambda. */
  readonly functions: FunctionDeclaration[];
  /** Each `operator()`, with the name of its class as its own. */
  readonly callOperators: FunctionDeclaration[];
  readonly variables: (Named & { readonly type: readonly string[] })[];
  readonly classes: Named[];
  /** `using a::b;`, with the path that it names. */
  readonly imports: (Named & { readonly path: readonly string[] })[];
  /** What `typedef` and `using` define, by qualified name. */
  readonly aliases: Map<string, readonly string[]>;
}

interface Scope {
  readonly path: readonly string[];
  readonly isClass: boolean;
  /** Its members can be named from outside with no template arguments. */
  readonly isReachable: boolean;
  isPublic: boolean;
}

/** Words before a parenthesis that declare no function. */
const NOT_A_NAME =
  /^(__attribute(__)?|__declspec|alignas|decltype|__decltype|__typeof__|explicit|noexcept|requires|sizeof|static_assert|_Pragma|__asm__|asm|throw)$/;
const CLASS_KEY = /^(class|struct|union)$/;

class Scanner {
  readonly found: Declarations = {
    functions: [],
    callOperators: [],
    variables: [],
    classes: [],
    imports: [],
    aliases: new Map(),
  };
  private readonly all: readonly string[];

  constructor(private readonly tokens: Tokens) {
    this.all = tokens.all;
  }

  scan(from: number, to: number, scope: Scope): void {
    for (let at = from; at < to;) at = this.declaration(at, to, scope);
  }

  private named(at: number, { path }: Scope): Named {
    return { scope: path, name: this.all[at], origin: this.tokens.origins[at] };
  }

  private inside(opening: number, scope: Scope): void {
    this.scan(opening + 1, this.tokens.after(opening) - 1, scope);
  }

  /** Reads one declaration, and gives the place after it. */
  private declaration(from: number, to: number, scope: Scope): number {
    const { all, tokens } = this;
    if (/^(public|protected|private)$/.test(all[from]) && all[from + 1] === ":") {
      scope.isPublic = all[from] === "public";
      return from + 2;
    }
    /** The places of its tokens outside all brackets, and of the brackets that open. */
    const head: number[] = [];
    let typeParameters: string[] | undefined;
    let at = from;
    for (; at < to && all[at] !== ";" && !this.opensBody(at, head); at = tokens.after(at)) {
      if (all[at] === "template" && all[at + 1] === "<" && head.length === 0) {
        typeParameters = tokens.items(++at).flatMap((item) => item.tokens.slice(1).slice(-1));
      } else head.push(at);
    }
    const body = all[at] === "{" ? at : undefined;
    const words = head.map((place) => all[place]);
    const end = tokens.after(at);

    if (words.includes("namespace")) {
      if (body !== undefined) this.namespace(words, body, scope);
    } else if (words[0] === "extern" && words.length === 2 && body !== undefined) {
      this.inside(body, scope);
    } else if (words.includes("typedef") || words[0] === "using") {
      if (!typeParameters && body === undefined) this.alias(head, at, scope);
    } else if (!words.includes("friend") && !words.includes("enum")) {
      const opening = this.parameterList(head);
      if (opening !== undefined) this.function(head, opening, typeParameters ?? [], scope);
      else if (body !== undefined && words.some((word) => CLASS_KEY.test(word)))
        this.class(head, body, typeParameters !== undefined, scope);
      else if (!typeParameters) this.variable(head, scope);
    }
    return end;
  }

  private opensBody(at: number, head: readonly number[]): boolean {
    if (this.all[at] !== "{") return false;
    const [last, second, third] = [-1, -2, -3].map((back) => this.all[head.at(back) ?? -1]);
    const isRequirement = last === "(" && second === "requires" && /^(requires|&&|\|)$/.test(third);
    return last !== "requires" && !isRequirement;
  }

  private namespace(words: readonly string[], body: number, scope: Scope): void {
    const names = words
      .slice(words.indexOf("namespace") + 1)
      .filter((word, at, all) => isWord(word) && !NOT_A_NAME.test(word) && all[at - 1] !== "inline")
      .filter((word) => word !== "inline");
    // Once inline, a namespace may be opened again without the word.
    const key = [...scope.path, ...names].join("::");
    if (words[0] === "inline") this.inline.add(key);
    const path = this.inline.has(key) ? scope.path : [...scope.path, ...names];
    this.inside(body, { ...scope, path });
  }
  private readonly inline = new Set<string>();

  private alias(head: readonly number[], end: number, scope: Scope): void {
    const { all, found } = this;
    const define = (name: string, from: number, to: number): unknown =>
      found.aliases.set([...scope.path, name].join("::"), all.slice(from, to));
    const typedef = head.find((place) => all[place] === "typedef");
    if (typedef === undefined && all[head[2]] === "=") define(all[head[1]], head[2] + 1, end);
    else if (typedef === undefined) {
      const path = head.map((place) => all[place]).filter(isWord);
      if (!scope.isClass)
        found.imports.push({ ...this.named(end - 1, scope), path: path.slice(1) });
    } else if (isWord(all[end - 1])) define(all[end - 1], typedef + 1, end - 1);
    else {
      const pointer = head.find((place) => all[place] === "(" && all[place + 1] === "*");
      if (pointer !== undefined) found.aliases.set(all[pointer + 2], ["(", "*", ")", "(", ")"]);
    }
  }

  /** The parenthesis that opens the parameters of a function, or of a lambda in a variable. */
  private parameterList(head: readonly number[]): number | undefined {
    const { all } = this;
    for (const [index, at] of head.entries()) {
      if (all[at] === "operator") return all[at + 1] === "(" ? at + 3 : at;
      if (all[at] === "=") {
        return all[at + 1] === "[" && all[head[index + 2]] === "(" ? head[index + 2] : undefined;
      }
      if (all[at] === "(" && isWord(all[at - 1]) && !NOT_A_NAME.test(all[at - 1])) return at;
    }
    return undefined;
  }

  private function(
    head: readonly number[],
    opening: number,
    typeParameters: readonly string[],
    scope: Scope,
  ): void {
    const { all, found } = this;
    const words = head.map((place) => all[place]);
    if (all[opening] !== "(" || !scope.isPublic || words.at(-1) === "delete") return;
    const rest = { typeParameters, parameters: this.tokens.items(opening) };
    if (all[opening - 3] === "operator") {
      const name = scope.path.at(-1) ?? "";
      found.callOperators.push({ ...this.named(opening, scope), name, ...rest });
      return;
    }
    const name = all[opening - 1] === "]" ? head[words.indexOf("=") - 1] : opening - 1;
    if (all[name - 1] === "::" || !this.isCallable(words, scope)) return;
    found.functions.push({ ...this.named(name, scope), ...rest });
  }

  private isCallable(words: readonly string[], scope: Scope): boolean {
    return scope.isReachable && scope.isPublic && (!scope.isClass || words.includes("static"));
  }

  private class(head: readonly number[], body: number, isTemplate: boolean, scope: Scope): void {
    const { all } = this;
    const key = head.findIndex((place) => CLASS_KEY.test(all[place]));
    const name = head.slice(key + 1).find((at) => isWord(all[at]) && !NOT_A_NAME.test(all[at]));
    if (name === undefined) return;
    this.found.classes.push(this.named(name, scope));
    this.inside(body, {
      path: [...scope.path, all[name]],
      isClass: true,
      isReachable: scope.isReachable && scope.isPublic && !isTemplate,
      isPublic: all[head[key]] !== "class",
    });
    const next = this.tokens.after(body);
    if (isWord(all[next]) && !scope.isClass)
      this.found.variables.push({ ...this.named(next, scope), type: [all[name]] });
  }

  private variable(head: readonly number[], scope: Scope): void {
    const words = head.map((place) => this.all[place]);
    const at = (words.includes("=") ? words.indexOf("=") : words.length) - 1;
    if (at < 1 || !isWord(words[at]) || words[at - 1] === "::") return;
    if (CLASS_KEY.test(words[at - 1]) || scope.isClass) return;
    const type = [...words.slice(0, at), ...words.slice(at + 2)];
    this.found.variables.push({ ...this.named(head[at], scope), type });
  }
}

export function declarationsIn(tokens: Tokens): Declarations {
  const scanner = new Scanner(tokens);
  const global = { path: [], isClass: false, isReachable: true, isPublic: true };
  scanner.scan(0, tokens.all.length, global);
  return scanner.found;
}
