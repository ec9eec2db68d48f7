/** What an overload claims, as single words. A baseline records them, so they must keep their spelling. */
import { hasDefaultForm, type Algorithm, type Extra } from "../../spec/algorithm";
import { CATEGORIES, isAtLeast } from "../../spec/call";
import type { Capabilities } from "../call/capabilities";

const EXTRAS = [
  "cString",
  "lowMemory",
  "huge",
  "mixedTypes",
  "adversary",
  "robust",
  "projections",
  "sentinels",
] as const satisfies readonly Extra[];

const chosen = (words: Record<string, unknown>): string[] =>
  Object.keys(words).filter((word) => words[word]);

/** Each stands for calls that the overload is given. Those that its algorithm never gets are left out. */
export function offersOf(can: Capabilities, algorithm: Algorithm): string[] {
  const { ranges, predicates, numeric, extras, rangeReturns } = algorithm;
  const floors = ranges.map(({ weakest, extra }) => (can.weakest && extra) || weakest);
  const weak = CATEGORIES.slice(0, -1).filter(
    (category) =>
      isAtLeast(category, can.weakest ?? "input") &&
      floors.some((floor) => floor !== "output" && isAtLeast(category, floor)),
  );
  const isPair = ranges.length > 1;
  return [
    ...chosen({
      "default-form": can.forms.includes("default") && hasDefaultForm(algorithm),
      "predicate-form": can.forms.includes("predicate") && predicates,
    }),
    ...weak,
    ...chosen({
      writeOnly: can.writeOnly && floors.includes("output"),
      "longer-second": isPair && can.lengths !== "equal",
      "shorter-second": isPair && can.lengths === "any",
      overlaps: isPair && can.overlaps,
      strings: can.strings && !numeric,
      fractions: can.fractions && !numeric,
      signedZeros: can.signedZeros && !numeric,
      exceptions: can.exceptions && predicates,
      nested: can.nested && predicates,
      rangeReturns: can.rangeReturns && rangeReturns.length > 0,
    }),
    ...EXTRAS.filter((extra) => can[extra] && extras.includes(extra)),
  ];
}

export const realOffer = (name: string): string => `on:${name.replace(/[\s;#]+/g, "")}`;

const LONGEST = "longest:";

/** Each keeps calls from the overload, or a clause from being judged. */
export function limitsOf({ longest, needs, differs, unobserved }: Capabilities): string[] {
  return [
    ...(longest < Number.MAX_SAFE_INTEGER ? [LONGEST + longest] : []),
    ...needs.map((need) => `needs:${need}`),
    ...Object.keys(differs).map((id) => `differs:${id.split(".")[1]}`),
    ...unobserved.map((counter) => `unobserved:${counter}`),
  ];
}

/** Whether the limit leaves out nothing that the earlier ones did not. */
export function isWithin(limit: string, earlier: readonly string[]): boolean {
  const lengthOf = (word: string): number =>
    word.startsWith(LONGEST) ? Number(word.slice(LONGEST.length)) : NaN;
  return earlier.some((word) => word === limit || lengthOf(word) <= lengthOf(limit));
}
