import { numberText, octalOrUnicode, stringText, truncatedModulo } from "../syntax";
import type { Literal, Syntax, ValueType } from "../syntax";

function typeName(type: ValueType): string {
  if (type.kind === "float") return type.bits === 32 ? "float" : "double";
  if (type.kind !== "integer")
    return { string: "std::string", boolean: "bool", size: "std::ptrdiff_t" }[type.kind];
  if (type.bits === 32 && type.isSigned) return "int";
  return `std::${type.isSigned ? "" : "u"}int${type.bits}_t`;
}

function literal(value: Literal, type: ValueType): string {
  if (typeof value !== "string") {
    const isUnsigned = typeof value === "bigint" && value >= 2n ** 63n;
    const suffix = type.kind === "float" && type.bits === 32 ? "f" : isUnsigned ? "u" : "";
    return numberText(value, type) + suffix;
  }
  const text = stringText(value, octalOrUnicode);
  return value.includes("\0") ? `std::string(${text}, ${Buffer.byteLength(value)})` : text;
}

export const cppSyntax: Syntax = {
  comment: "//",
  name: (words) => words,
  value: (value, type) => ({ text: literal(value, type), type: typeName(type) }),
  list: (values, type) => ({
    text: `{${values.map((value) => literal(value, type)).join(", ")}}`,
    type: `std::vector<${typeName(type)}>`,
  }),
  lambda: ({ parameters, takes, body }) => {
    const type = takes.kind === "string" ? "const std::string&" : typeName(takes);
    const named = parameters.map((name) => (RegExp(`\\b${name}\\b`).test(body) ? ` ${name}` : ""));
    return { text: `[](${named.map((name) => type + name).join(", ")}) { return ${body}; }` };
  },
  declare: (name, { text, type = "auto" }) => `${type} ${name} = ${text};`,
  dividesWholly: true,
  floorDivide: (x, by, { kind }) =>
    kind === "float" ? `std::floor(${x} / ${by})` : `${x} / ${by} - (${x} % ${by} < 0)`,
  modulo: (x, by, { kind }) =>
    kind === "float" ? `${x} - std::floor(${x} / ${by}) * ${by}` : truncatedModulo(x, by),
  max: (x, y) => `std::max(${x}, ${y})`,
};
