import type { Setting } from "../../harness/call/setting";
import type { Kit } from "../../harness/languages/kit";
import { KIT_TABLE, spelling } from "../../harness/languages/kits";
import type { Output } from "./output";

/** The page on libraries has these, which only JavaScript and Python take. */
type Convention = "gives" | "countsFrom" | "plain" | "operators" | "within";

/** Each other option that a user can give, with a value that is not its default. */
const EXAMPLES: Record<Exclude<Setting["option"], "real" | Convention>, Setting["value"]> = {
  label: "name",
  forms: ["default"],
  weakest: "forward",
  writeOnly: false,
  lengths: "equal",
  overlaps: false,
  strings: false,
  fractions: false,
  signedZeros: false,
  huge: false,
  longest: 255,
  exceptions: false,
  throwingElements: false,
  nested: false,
  adversary: false,
  robust: true,
  mixedTypes: true,
  projections: true,
  sentinels: true,
  rangeReturns: true,
  cString: true,
  lowMemory: true,
  realRanges: true,
  realOnly: true,
  unobserved: ["reads"],
  ties: "last",
  needs: ["non-empty"],
  differs: { work: "why" },
};

export const SETTINGS = Object.entries(EXAMPLES).map(
  ([option, value]) => ({ option, value }) as Setting,
);

const code = (text: string): string => `\`${text}\``;

function supportOf({ lacks, lacksOnReal }: Kit, option: Setting["option"]): string {
  if (lacks.includes(option)) return "no";
  return lacksOnReal.includes(option) ? "yes*" : "yes";
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function spellingsOf({ name, title }: Kit): string {
  const rows = SETTINGS.flatMap((setting) => {
    const words = spelling(name, setting);
    return words === undefined ? [] : [[code(setting.option), code(words)]];
  });
  return `## ${title}\n\n${table(["option", "example"], rows)}`;
}

export function kits(): Output[] {
  const support = SETTINGS.map(({ option }) => [
    code(option),
    ...KIT_TABLE.map((kit) => supportOf(kit, option)),
  ]).filter(([, ...cells]) => cells.some((cell) => cell !== "yes"));
  const text = `<!-- Generated from harness/languages/ by \`npm run generate\`. Do not edit. -->

# What each kit supports

[Writing an adapter](adapters.md#options) says what each option means. This table has those that some kit
lacks. A star means that the kit lacks it for a binding that takes nothing but real ranges.

${table(["option", ...KIT_TABLE.map(({ title }) => title)], support)}

To turn on an option that the kit lacks is a set-up error. So is one that the binding's own arguments rule
out, such as \`weakest\` for a Go function that takes a slice, or \`robust\` for a sort of integers with no
predicate. Hints never advise such an option.

The tables below show how each kit spells an option. An option that is supported but not listed follows from
the arguments that the binding takes, or cannot be changed. In Java, Rust and Go, real ranges are asked for by
type: with a second argument of \`bind\`, after the algorithm's name, and with an instance of a generic function \`f\`.

${KIT_TABLE.map(spellingsOf).join("\n\n")}`;
  return [{ path: "docs/kits.md", text }];
}
