import {
  camelCase,
  hex,
  inParts,
  stringText,
  truncatedModulo,
  type Literal,
  type Syntax,
} from "../syntax";

function literal(value: Literal): string {
  if (typeof value === "string") return stringText(value, (code) => `\\u{${hex(code, 1)}}`);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export const javascriptSyntax: Syntax = {
  comment: "//",
  name: camelCase,
  value: (value) => ({ text: literal(value) }),
  list: (values, _, container = "") => {
    const isBig = /^Big\w+Array$/.test(container);
    const items = values.map((value) => literal(isBig ? BigInt(value) : value));
    const array = `[${inParts(items, String, (item, count) => `...Array(${count}).fill(${item})`).join(", ")}]`;
    return { text: /^\w+\d\w*Array$/.test(container) ? `new ${container}(${array})` : array };
  },
  lambda: ({ parameters, body }) => ({ text: `(${parameters.join(", ")}) => ${body}` }),
  declare: (name, { text }) => `const ${name} = ${text};`,
  floorDivide: (x, by) => `Math.floor(${x} / ${by})`,
  modulo: truncatedModulo,
  max: (x, y) => `Math.max(${x}, ${y})`,
  relate: (x, relation, y) => `${x} ${relation.replace(/^[=!]=/, "$&=")} ${y}`,
};

export const typescriptSyntax: Syntax = {
  ...javascriptSyntax,
  list: (values, type, container) => {
    const { text } = javascriptSyntax.list(values, type, container);
    return {
      text: text === "[]" ? `[] as ${type.kind === "string" ? "string" : "number"}[]` : text,
    };
  },
  lambda: (lambda) => {
    const type = lambda.takes.kind === "string" ? "string" : "number";
    const parameters = lambda.parameters.map((name) => `${name}: ${type}`);
    return javascriptSyntax.lambda({ ...lambda, parameters });
  },
};
