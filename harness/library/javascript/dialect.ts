import { callText, onRealArrays, type Dialect, type Spelling } from "../trials/dialect";

export const TEXT_HELPER =
  'const text = (items) => items.map((letter) => String.fromCharCode(97 + letter)).join("");';

const RANGE = /^(range|source|target|rejects|indexes|a|b)$/;

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export const SPELLING: Omit<Spelling, "argument"> = {
  language: "js",
  member: (path) =>
    `library${path.map((name) => (isIdentifier(name) ? `.${name}` : `[${JSON.stringify(name)}]`)).join("")}`,
  maker: (type) => `new ${type}`,
};

export const javascriptDialect: Dialect = {
  language: "js",
  run(subject, branches) {
    const used = new Set<string>();
    const argument = (name: string, member?: string): string => {
      used.add(name);
      if (!RANGE.test(name)) return member ? `${name}.${member}` : name;
      return member === "length" ? `${name}.items.length` : `${name}.${member ?? "items"}`;
    };
    const calls = branches.map(({ shape }) => callText(subject, shape, { ...SPELLING, argument }));
    const isUniform = calls.every((call) => call === calls[0]);
    const body = isUniform
      ? calls[0]
      : `${argument(branches[0].when as string)} ? ${calls.join(" : ")}`;
    return `({ ${[...used].join(", ")} }) => ${body}`;
  },
  onRealArrays: (shape) => onRealArrays(shape, "Array"),
};
