/** Lists the functions of a loaded library. It calls none of them. */
import type { Export, Parameters } from "../trials/survey";

const DEEPEST = 3;
const MOST_EXPORTS = 20_000;
const BUILT_IN = [
  "prototype",
  "constructor",
  "caller",
  "callee",
  "arguments",
  "__proto__",
  "module.exports",
];

export function memberOf(owner: unknown, name: string): unknown {
  try {
    return Reflect.get(owner as object, name);
  } catch {
    return undefined;
  }
}

/** Its own members, and those that it inherits from anything but the language. */
function membersOf(owner: object | null): string[] {
  if (owner === null || owner === Object.prototype || owner === Function.prototype) return [];
  const names = [...Object.getOwnPropertyNames(owner), ...membersOf(Object.getPrototypeOf(owner))];
  return [...new Set(names)].filter((name) => !BUILT_IN.includes(name));
}

const isData = (thing: object): boolean =>
  Symbol.iterator in thing || thing === globalThis || thing === process;

export function exportsOf(library: unknown): Export[] {
  const [found, identities] = [[] as Export[], new Map<unknown, number>()];
  const identityOf = (thing: unknown): number => {
    if (!identities.has(thing)) identities.set(thing, identities.size);
    return identities.get(thing) as number;
  };
  const opened = new Set<unknown>();
  const queue: [unknown, string[]][] = [[library, []]];
  for (const [thing, path] of queue) {
    if (typeof thing === "function")
      found.push({ path, ownName: String(memberOf(thing, "name")), identity: identityOf(thing) });
    else if (typeof thing !== "object" || thing === null || isData(thing)) continue;
    const depth = path.filter((name) => name !== "default").length;
    if (
      opened.has(thing) ||
      depth === DEEPEST ||
      path.length > 2 * DEEPEST ||
      queue.length > MOST_EXPORTS
    )
      continue;
    opened.add(thing);
    for (const name of membersOf(thing)) queue.push([memberOf(thing, name), [...path, name]]);
    const prototype = typeof thing === "function" && memberOf(thing, "prototype");
    for (const name of prototype ? membersOf(prototype) : []) {
      const method = methodOf(prototype as object, name);
      if (typeof method === "function")
        found.push({ path: [...path, name], identity: identityOf(method), isMethod: true });
    }
  }
  return found;
}

/** A getter would run on an object that is no instance. */
export function methodOf(prototype: object | null, name: string): unknown {
  if (!prototype) return undefined;
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  return own ? own.value : methodOf(Object.getPrototypeOf(prototype), name);
}

/** The source shows the parameters, unless the function is native or gathers its arguments. */
export function parametersOf(subject: unknown): Parameters {
  const source = Function.prototype.toString.call(subject).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  let list =
    /^\s*(?:async\s+)?([\w$]+)\s*=>/.exec(source)?.[1] ?? source.slice(source.indexOf("(") + 1);
  // Brackets inside the list belong to defaults and patterns. The first that is left closes it.
  const inner = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/;
  while (inner.test(list) && list.search(inner) < list.indexOf(")"))
    list = list.replace(inner, "_");
  const parameters = list
    .split(")")[0]
    .split(",")
    .map((each) => each.split("=")[0].trim())
    .filter(Boolean);
  const isOpen =
    /\barguments\b|\[native code\]/.test(source) ||
    parameters.some((name) => name.startsWith("..."));
  const isOptional = (name: string): boolean => {
    const word = `(?<![\\w$.])${name.replace(/\W/g, "\\$&")}(?![\\w$])`;
    const tested = `${word}\\s*([=!]==?\\s*(undefined|null|void)|\\|\\||\\?)|(typeof\\s+|!|(void 0|null)\\s*[=!]==?\\s*)${word}`;
    return new RegExp(tested).test(source);
  };
  const undefaulted = parameters.slice(0, Number(memberOf(subject, "length")));
  const expected = isOpen ? undefined : undefaulted.findLastIndex((name) => !isOptional(name)) + 1;
  return {
    parameters,
    expected,
    least: 0,
    most: isOpen ? undefined : parameters.length,
    keywords: [],
  };
}
