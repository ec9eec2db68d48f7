import { clipped, SetupError, unknownName } from "../../../support/errors";
import type { LibraryRequest } from "../binder";
import { CONTAINERS, type Meaning } from "../meanings";
import { meaningsOf, plain } from "../names";

/** A function as the process of the trials lists it, without calling it. */
export interface Export {
  /** The members that lead to it from the loaded library. */
  readonly path: readonly string[];
  /** What a function that is the whole library calls itself. */
  readonly ownName?: string;
  /** The same for the same function under another name. */
  readonly identity: number;
  /** It is a method of the instances of the class before it in `path`. */
  readonly isMethod?: boolean;
  /** In Python: the module within the package that must be imported first. */
  readonly module?: string;
}

export interface Parameters {
  readonly parameters: readonly string[];
  /** How many arguments it needs, and how many it takes in their places, as far as that is known. */
  readonly least: number;
  readonly most?: number;
  /** In JavaScript, which needs none: how many it seems to have no default for. */
  readonly expected?: number;
  /** The optional parameters that can be given by name. */
  readonly keywords: readonly string[];
}

export interface Proposal extends Export {
  /** As the library's users write it. */
  readonly name: string;
  readonly meanings: readonly Meaning[];
  /** It is a method of a container, which is made of an array. */
  readonly container: boolean;
  /** `--function` has said what it is, so that each meaning is bound. */
  readonly isDeclared: boolean;
}

export type LibraryFunction = Proposal & Parameters;

export interface Proposals {
  readonly proposals: Proposal[];
  readonly unmatched: string[];
}

/** Only C++ has memory that holds no object, so elsewhere these names mean something else. */
const ON_RAW_MEMORY = /^(uninitialized_|destroy)/;

const shownPath = ({ path }: Export): string[] => path.filter((name) => name !== "default");

/** A function is named by its own last word, unless that is `sort` in a `BubbleSort`, say. */
function meaningsFor(names: readonly string[], title: string): readonly Meaning[] {
  const own = meaningsOf(names.at(-1) as string);
  const outer = meaningsOf(names.at(-2) ?? title);
  const isGeneric = /^(sort|search)$/.test(plain(names.at(-1) as string));
  const isRefined =
    isGeneric && outer.some((x) => own.some((y) => x.algorithm.endsWith(y.algorithm)));
  return isRefined ? outer : own;
}

function nameOf(found: Export, title: string): string {
  const names = shownPath(found);
  if (names.length > 0) return names.join(".");
  const { ownName = "" } = found;
  return meaningsOf(ownName).length > 0 ||
    (ownName !== "" && ownName !== "default" && meaningsOf(title).length === 0)
    ? ownName
    : title;
}

/** The meaning that the name has for this algorithm, so that `bubble=sort` may be quadratic too. */
function declaredMeaning(name: string, algorithm: string): Meaning {
  const known = meaningsOf(name).find((each) => each.algorithm === algorithm && !each.keyword);
  return { ...known, algorithm, share: undefined, gives: undefined };
}

function within(all: readonly Export[], namespaces: readonly string[], target: string): Export[] {
  if (namespaces.length === 0) return [...all];
  const placeOf = (found: Export): string => shownPath(found).slice(0, -1).join(".");
  const places = [...new Set(all.map(placeOf))].filter(Boolean);
  const wanted = namespaces.map((name) => name.replaceAll("::", "."));
  const isIn = (place: string, name: string): boolean => `${place}.`.startsWith(`${name}.`);
  const stranger = wanted.find((name) => !places.some((place) => isIn(place, name)));
  if (stranger === undefined)
    return all.filter((each) => wanted.some((name) => isIn(placeOf(each), name)));
  if (places.length > 0 && places.length <= 40) throw unknownName("namespace", stranger, places);
  throw new SetupError(`${target} has no namespace "${clipped(stranger)}" with a function in it.`);
}

/** Gives each function the meanings that its name proposes, or that `--function` does. */
export function proposalsFor(
  all: readonly Export[],
  { target, namespaces, functions, algorithms = [] }: LibraryRequest,
  { title, isInstalled }: { title: string; isInstalled: boolean },
): Proposals {
  const exported = within(all, namespaces, target).map((found) => ({
    ...found,
    name: nameOf(found, title),
  }));
  const isCalled = ({ name }: { name: string }, given: string): boolean =>
    name === given || name.endsWith(`.${given}`) || (given === "default" && name === title);
  const stranger = functions.find(([given]) => !exported.some((each) => isCalled(each, given)));
  if (stranger) {
    const names = exported.map(({ name }) => name);
    const advice = names.length > 0 ? unknownName("function", stranger[0], names).message : "";
    throw new SetupError(
      `${target} exports no function "${clipped(stranger[0])}".${advice.match(/ (Did you|Choose from).*/)?.[0] ?? ""}`,
    );
  }
  const [proposals, unmatched]: [Proposal[], string[]] = [[], []];
  const [identities, depths] = [new Set<string>(), new Map<string, number>()];
  for (const found of exported.toSorted((x, y) => shownPath(x).length - shownPath(y).length)) {
    const names = found.name.split(".");
    const last = names.at(-1) as string;
    const declared = functions.filter(([given]) => isCalled(found, given));
    const container = Boolean(found.isMethod) && CONTAINERS.test(names.at(-2) ?? title);
    const isPrivate = names.some((name) => name.startsWith("_"));
    const meanings =
      declared.length > 0
        ? declared.map(([, algorithm]) => declaredMeaning(last, algorithm))
        : isPrivate
          ? []
          : meaningsFor(names, title).filter(({ algorithm }) => !ON_RAW_MEMORY.test(algorithm));
    if (meanings.length === 0 && !found.isMethod) unmatched.push(found.name);
    // A package often has a function once more in each of its parts.
    const depth = depths.get(plain(last)) ?? names.length;
    depths.set(plain(last), depth);
    const isHidden = isInstalled && declared.length === 0 && !container && depth < names.length;
    const identity = `${found.identity} ${container && names.at(-2)} ${meanings.map(({ algorithm }) => algorithm)}`;
    const isWanted = meanings.some(
      ({ algorithm }) => algorithms.length === 0 || algorithms.includes(algorithm),
    );
    const isReachable = !found.isMethod || container || !isInstalled || declared.length > 0;
    if (!isWanted || isHidden || !isReachable || identities.has(identity)) continue;
    identities.add(identity);
    proposals.push({ ...found, meanings, container, isDeclared: declared.length > 0 });
  }
  return { proposals, unmatched };
}
