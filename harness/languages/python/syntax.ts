import { inParts, numberText, octalOrUnicode, stringText } from "../syntax";
import type { Literal, Syntax, ValueType } from "../syntax";

function literal(value: Literal, type: ValueType): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return typeof value === "string" ? stringText(value, octalOrUnicode) : numberText(value, type);
}

export const pythonSyntax: Syntax = {
  comment: "#",
  name: (words) => words,
  value: (value, type) => ({ text: literal(value, type) }),
  list: (values, type, container = "") => {
    const list = inParts(
      values.map((value) => literal(value, type)),
      (items) => `[${items}]`,
      (item, count) => `[${item}] * ${count}`,
    ).join(" + ");
    const [module, code] = container.split("-");
    if (module === "array") return { text: `array.array("${code}", ${list})` };
    return { text: module === "numpy" ? `numpy.array(${list}, "${code}")` : list };
  },
  lambda: ({ parameters, body }) => ({ text: `lambda ${parameters.join(", ")}: ${body}` }),
  declare: (name, { text }) => `${name} = ${text}`,
  floorDivide: (x, by) => `${x} // ${by}`,
  modulo: (x, by) => `${x} % ${by}`,
  max: (x, y) => `max(${x}, ${y})`,
  and: "and",
};
