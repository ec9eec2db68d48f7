import { callText, onRealArrays, type Dialect, type Spelling } from "../trials/dialect";

export const TEXT_HELPER = [
  "def text(items):",
  '    return "".join(chr(97 + letter) for letter in items)',
];

export const SPELLING: Omit<Spelling, "argument"> = {
  language: "python",
  member: (path) => ["library", ...path].join("."),
  maker: (type) => type,
};

function argument(name: string, member?: string): string {
  if (member === "length") return `len(args.${name})`;
  return member ? `args.${name}.${member}` : `args.${name}`;
}

export const pythonDialect: Dialect = {
  language: "python",
  run(subject, branches) {
    const calls = branches.map(({ shape }) => callText(subject, shape, { ...SPELLING, argument }));
    const isUniform = calls.every((call) => call === calls[0]);
    return `lambda args: ${isUniform ? calls[0] : calls.join(` if args.${branches[0].when} else `)}`;
  },
  onRealArrays: (shape) => onRealArrays(shape, "list"),
};
