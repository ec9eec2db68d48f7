import { camelCase, hex, numberText, octalOrUnicode, stringText } from "../syntax";
import type { Literal, Syntax, ValueType } from "../syntax";

const INTEGERS: Record<number, string> = { 8: "byte", 16: "short", 32: "int", 64: "long" };
const BOXES: Record<string, string | undefined> = { int: "Integer", char: "Character" };

function typeName(type: ValueType): string {
  if (type.kind === "float") return type.bits === 32 ? "float" : "double";
  if (type.kind === "integer") return type.isSigned ? INTEGERS[type.bits] : "char";
  return { string: "String", boolean: "boolean", size: "int" }[type.kind];
}

function boxName(type: ValueType): string {
  const name = typeName(type);
  return BOXES[name] ?? name[0].toUpperCase() + name.slice(1);
}

/** The compiler reads a Unicode escape before all else, so that a line end must be in octal. */
function escape(code: number): string {
  if (code < 0x80) return octalOrUnicode(code);
  const units = String.fromCodePoint(code).split("");
  return units.map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`).join("");
}

function literal(value: Literal, type: ValueType): string {
  if (typeof value === "string") return stringText(value, escape);
  return numberText(value, type) + ({ long: "L", float: "f" }[typeName(type)] ?? "");
}

export const javaSyntax: Syntax = {
  comment: "//",
  name: camelCase,
  value: (value, type) => ({ text: literal(value, type), type: typeName(type) }),
  list: (values, type, container = "") => {
    const items = values.map((value) => literal(value, type)).join(", ");
    if (container.endsWith("-array") && !container.startsWith("boolean")) {
      const element = container.startsWith("Object") ? boxName(type) : typeName(type);
      return { text: `{${items}}`, type: `${element}[]` };
    }
    const list = container === "LinkedList" ? container : "ArrayList";
    return { text: `new ${list}<>(List.of(${items}))`, type: `List<${boxName(type)}>` };
  },
  lambda: ({ parameters, takes, gives, body }) => {
    const [box, isUnary] = [boxName(takes), parameters.length === 1];
    const test = isUnary ? `Predicate<${box}>` : `BiPredicate<${box}, ${box}>`;
    const operator = `${isUnary ? "Unary" : "Binary"}Operator<${box}>`;
    const head = isUnary ? parameters[0] : `(${parameters.join(", ")})`;
    return { text: `${head} -> ${body}`, type: gives.kind === "boolean" ? test : operator };
  },
  declare: (name, { text, type }) => `${type} ${name} = ${text};`,
  dividesWholly: true,
  floorDivide: (x, by, { kind }) =>
    kind === "float" ? `Math.floor(${x} / ${by})` : `Math.floorDiv(${x}, ${by})`,
  modulo: (x, by, { kind }) =>
    kind === "float" ? `${x} - Math.floor(${x} / ${by}) * ${by}` : `Math.floorMod(${x}, ${by})`,
  max: (x, y) => `Math.max(${x}, ${y})`,
  relate: (x, relation, y, type) => {
    if (type.kind === "string") return `${x}.compareTo(${y}) ${relation} 0`;
    // Two boxes would be compared by identity.
    const isBoxed = /^[=!]=$/.test(relation) && x === "x" && y === "y";
    return `${isBoxed ? `(${typeName(type)}) ` : ""}${x} ${relation} ${y}`;
  },
};
