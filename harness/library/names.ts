import { ALGORITHM_NAMES } from "../../spec/index";
import { MEANINGS, type Meaning } from "./meanings";

/** A name without its letter case and its marks. */
export const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** Words that say how a function is written or what it takes, and not what it does. */
const PREFIX = /^(my|array|list|recursive|iterative|naive|simple|fast|inplace)(?=.)/;
const SUFFIX =
  /(?<=.)(by|with|bykey|withkey|func|cmp|recursive|recursion|iterative|rec|iter|inplace|impl|array|list|numbers|ints|integers|items|ascending|asc|algorithm|(?<!\d)v?[1-3])$/;

const BY_NAME = new Map<string, Meaning[]>();
for (const [names, ...meanings] of MEANINGS) {
  for (const name of names.split(" ").map(plain))
    BY_NAME.set(name, [...(BY_NAME.get(name) ?? []), ...meanings]);
}
for (const algorithm of ALGORITHM_NAMES) {
  const listed = BY_NAME.get(plain(algorithm)) ?? [];
  if (!listed.some((meaning) => meaning.algorithm === algorithm))
    BY_NAME.set(plain(algorithm), [...listed, { algorithm }]);
}

function lookUp(name: string): readonly Meaning[] | undefined {
  if (BY_NAME.has(name)) return BY_NAME.get(name);
  const shorter = [SUFFIX, PREFIX].filter((affix) => affix.test(name));
  return shorter.map((affix) => lookUp(name.replace(affix, ""))).find(Boolean);
}

/** What a function of this name may be, the likeliest first. */
export function meaningsOf(name: string): readonly Meaning[] {
  return (lookUp(plain(name)) ?? []).filter(({ algorithm }) => ALGORITHM_NAMES.includes(algorithm));
}

/** The algorithms that a function of this name may be, with the one of that very name first. */
export function algorithmsNamed(name: string): string[] {
  const own = ALGORITHM_NAMES.filter((algorithm) => plain(algorithm) === plain(name));
  return [...new Set([...own, ...meaningsOf(name).map(({ algorithm }) => algorithm)])];
}
