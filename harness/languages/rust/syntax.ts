import {
  hex,
  inParts,
  numberText,
  stringText,
  type Literal,
  type Syntax,
  type ValueType,
} from "../syntax";

function typeName(type: ValueType): string {
  if (type.kind === "float") return `f${type.bits}`;
  if (type.kind === "integer") return `${type.isSigned ? "i" : "u"}${type.bits}`;
  return { string: "&str", boolean: "bool", size: "usize" }[type.kind];
}

const literal = (value: Literal, type: ValueType): string =>
  typeof value === "string"
    ? stringText(value, (code) => `\\u{${hex(code, 1)}}`)
    : numberText(value, type);

export const rustSyntax: Syntax = {
  comment: "//",
  name: (words) => words,
  value: (value, type) => ({ text: literal(value, type), type: typeName(type) }),
  list: (values, type) => {
    const parts = inParts(
      values.map((value) => literal(value, type)),
      (items) => `vec![${items}]`,
      (item, count) => `vec![${item}; ${count}]`,
    );
    const text = parts.length === 1 ? parts[0] : `[${parts.join(", ")}].concat()`;
    return { text, type: `Vec<${typeName(type)}>` };
  },
  // A predicate borrows its arguments, and arithmetic takes them.
  lambda: ({ parameters, takes, gives, body }) => {
    const borrow = gives.kind === "boolean" ? "&" : "";
    const patterns = parameters.map((name) => (RegExp(`\\b${name}\\b`).test(body) ? name : "_"));
    const typed = patterns.map((pattern) => `${borrow}${pattern}: ${borrow}${typeName(takes)}`);
    return { text: `|${typed.join(", ")}| ${body}` };
  },
  declare: (name, { text, type }, isChanged) =>
    `let ${isChanged ? "mut " : ""}${name}${type === undefined ? "" : `: ${type}`} = ${text};`,
  dividesWholly: true,
  floorDivide: (x, by, { kind }) =>
    kind === "float" ? `(${x} / ${by}).floor()` : `${x}.div_euclid(${by})`,
  modulo: (x, by) => `${x}.rem_euclid(${by})`,
  max: (x, y) => `${x}.max(${y})`,
};
