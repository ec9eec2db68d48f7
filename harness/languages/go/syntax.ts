import { camelCase, numberText, octalOrUnicode, stringText, truncatedModulo } from "../syntax";
import type { Literal, Syntax, ValueType } from "../syntax";

function typeName(type: ValueType): string {
  if (type.kind === "float") return `float${type.bits}`;
  if (type.kind !== "integer") return { string: "string", boolean: "bool", size: "int" }[type.kind];
  return type.isSigned && type.bits >= 32 ? "int" : `${type.isSigned ? "" : "u"}int${type.bits}`;
}

function literal(value: Literal, type: ValueType): string {
  if (typeof value === "string") return stringText(value, octalOrUnicode);
  // Go's constants have no negative zero.
  if (Object.is(value, -0)) return `${typeName(type)}(math.Copysign(0, -1))`;
  return numberText(value, type);
}

const floor = (x: string, type: ValueType): string =>
  typeName(type) === "float64" ? `math.Floor(${x})` : `float32(math.Floor(float64(${x})))`;

export const goSyntax: Syntax = {
  comment: "//",
  name: camelCase,
  value: (value, type) => ({ text: literal(value, type), type: typeName(type) }),
  list: (values, type) => ({
    text: `[]${typeName(type)}{${values.map((value) => literal(value, type)).join(", ")}}`,
  }),
  lambda: ({ parameters, takes, gives, body }) => ({
    text: `func(${parameters.join(", ")} ${typeName(takes)}) ${typeName(gives)} { return ${body} }`,
  }),
  declare: (name, { text, type = "" }) =>
    /^(u|int\d|float32)/.test(type) ? `${name} := ${type}(${text})` : `${name} := ${text}`,
  dividesWholly: true,
  floorDivide: (x, by, type) =>
    type.kind === "float"
      ? floor(`${x} / ${by}`, type)
      : `${x} / ${by} - (${truncatedModulo(x, by)} - ${x} % ${by}) / ${by}`,
  modulo: (x, by, type) =>
    type.kind === "float"
      ? `${x} - ${floor(`${x} / ${by}`, type)} * ${by}`
      : truncatedModulo(x, by),
  max: (x, y) => `int(math.Max(float64(${x}), float64(${y})))`,
};
