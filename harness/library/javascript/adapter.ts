import { groupBy } from "../../../support/text";
import { usesText, type Overload } from "../trials/dialect";
import { isIdentifier, javascriptDialect, TEXT_HELPER } from "./dialect";
import { importLines, isTypeScript, type Whereabouts } from "./locate";

const WIDTH = 100;

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  return typeof value === "object"
    ? `{ ${members(value as object).join(", ")} }`
    : JSON.stringify(value);
}

function members(object: object): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${isIdentifier(key) ? key : JSON.stringify(key)}: ${literal(value)}`);
}

/** On one line if that fits, or else with the options on one and `run` on the next. */
function overloadLines({ function: subject, branches, options }: Overload, lead: string): string[] {
  const indent = " ".repeat(lead.search(/\S|$/));
  const [settings, run] = [
    members(options).join(", "),
    `run: ${javascriptDialect.run(subject, branches)},`,
  ];
  const whole = `${lead}{ ${settings}, ${run.slice(0, -1)} },`;
  if (whole.length <= WIDTH) return [whole];
  const runLines =
    indent.length + run.length < WIDTH ? [run] : run.replace(" => ", " =>\n  ").split("\n");
  return [
    `${lead}{`,
    ...[`${settings},`, ...runLines].map((line) => `${indent}  ${line}`),
    `${indent}},`,
  ];
}

export function adapterText(
  library: Whereabouts,
  overloads: readonly Overload[],
  directory: string,
): string {
  const entries = [...groupBy(overloads, ({ algorithm }) => algorithm)].flatMap(([name, some]) =>
    some.length === 1
      ? overloadLines(some[0], `    ${name}: `)
      : [`    ${name}: [`, ...some.flatMap((each) => overloadLines(each, "      ")), "    ],"],
  );
  const isTyped = isTypeScript(library);
  const helper = isTyped ? TEXT_HELPER.replace("(items)", "(items: number[])") : TEXT_HELPER;
  return [
    "// A seqspec adapter, written by `seqspec init --library`. docs/library.md explains its options.",
    ...(isTyped ? ['import type { Adapter } from "seqspec";'] : []),
    ...importLines(library, directory),
    "",
    ...(overloads.some(usesText) ? [helper, ""] : []),
    "export default {",
    ...members({ name: library.specifier ?? library.title, version: library.version }).map(
      (line) => `  ${line},`,
    ),
    "  algorithms: {",
    ...entries,
    "  },",
    isTyped ? "} satisfies Adapter<any>;" : "};",
    "",
  ].join("\n");
}
