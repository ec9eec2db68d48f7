/** The table of what each kit supports. Hints, refusals and docs/kits.md all come from it. */
import type { Algorithm, Extra } from "../../spec/algorithm";
import { algorithmNamed } from "../../spec/index";
import { SetupError } from "../../support/errors";
import type { Capabilities } from "../call/capabilities";
import type { Description } from "../call/description";
import type { Setting } from "../call/setting";
import { cppKit } from "./cpp/options";
import { goKit } from "./go/options";
import { javaKit } from "./java/options";
import { javascriptKit } from "./javascript/options";
import { spacedJson, type Kit } from "./kit";
import { pythonKit } from "./python/options";
import { rustKit } from "./rust/options";

type Option = Setting["option"];

export const KIT_TABLE: readonly Kit[] = [
  javascriptKit,
  cppKit,
  pythonKit,
  javaKit,
  rustKit,
  goKit,
];

/** An adapter that speaks the protocol itself answers for what it claims. */
const NO_KIT: Kit = {
  name: "protocol",
  title: "protocol",
  lacks: ["realRanges", "realOnly"],
  lacksOnReal: [],
  spell: ({ option, value }) => `"${option}": ${spacedJson(value)}`,
};

export function kitNamed(name: string | undefined): Kit {
  return KIT_TABLE.find((kit) => kit.name === name) ?? NO_KIT;
}

/** The setting as a user of this kit writes it, or nothing if the kit lacks it. */
export function spelling(kitName: string | undefined, setting: Setting): string | undefined {
  const kit = kitNamed(kitName);
  return kit.lacks.includes(setting.option) ? undefined : kit.spell(setting);
}

/** Whether the overload has turned the option on, and that would bring its algorithm any call. */
function claims(can: Capabilities, option: Option, algorithm: Algorithm): boolean {
  const { extras, ranges, rangeReturns, predicates } = algorithm;
  if (option === "weakest")
    return can.weakest !== "random-access" && ranges[0].weakest !== "random-access";
  if (can[option as keyof Capabilities] !== true) return false;
  if (option === "writeOnly") return ranges.some(({ weakest }) => weakest === "output");
  if (option === "overlaps") return ranges.some(({ overlaps }) => overlaps !== undefined);
  if (option === "rangeReturns") return rangeReturns.length > 0;
  if (option === "throwingElements") return predicates === undefined;
  return option === "nested" ? predicates !== undefined : extras.includes(option as Extra);
}

/** Whether the kit could honour the option in this overload. */
export function canHonour(kit: Kit, can: Capabilities, option: Option): boolean {
  if (kit.lacks.includes(option) || can.lacks.includes(option)) return false;
  if (!can.real) return true;
  if (!can.real.sole || kit.lacksOnReal.includes(option)) return false;
  if (option !== "robust") return true;
  // A bad order comes through the predicate, or as NaN among the elements.
  const { elements } = can.real;
  return elements !== "string" && (can.forms.includes("predicate") || elements !== "integer");
}

function refusalOf(
  kit: Kit,
  algorithm: Algorithm,
  can: Capabilities,
  all: readonly Capabilities[],
): string | undefined {
  const { real } = can;
  if (real && !real.sole) {
    // Only the scenario on real ranges comes here, so another overload must stand for the claim.
    const isJudged = all.some(
      (other) => other.robust && (other.real?.sole ? other.real.of : other.label) === real.of,
    );
    return can.robust && !isJudged
      ? `The option "robust" of ${algorithm.name} cannot be judged on ${real.name}, as only the first kind of real range gets bad orders. Put that kind first, or give it a label of its own.`
      : undefined;
  }
  const option = can.stated.find(
    (name) => claims(can, name, algorithm) && !canHonour(kit, can, name),
  );
  if (option === undefined) return undefined;
  const claim = `the option "${option}" of ${algorithm.name}`;
  if (kit.lacks.includes(option)) return `The ${kit.title} kit cannot honour ${claim}. Remove it.`;
  if (option === "lowMemory" && can.lacks.includes(option))
    return `The ${kit.title} kit cannot honour ${claim}, as the program keeps an allocator of its own. Remove it.`;
  return real
    ? `The ${kit.title} kit cannot honour ${claim} on the real range ${real.name} alone. Remove it, or bind the function for the kit's own elements too.`
    : `The ${kit.title} kit cannot honour ${claim} with the arguments that its binding takes. Remove it, or take the arguments that docs/${kit.name}.md names for it.`;
}

/** Refuses a claim that would be dropped in silence, or that would get the library blamed. */
export function checkClaims({ kit, algorithms }: Description): void {
  if (kitNamed(kit) === NO_KIT) return;
  for (const [name, overloads = []] of Object.entries(algorithms)) {
    for (const can of overloads) {
      const refusal = refusalOf(kitNamed(kit), algorithmNamed(name), can, overloads);
      if (refusal !== undefined) throw new SetupError(refusal);
    }
  }
}
