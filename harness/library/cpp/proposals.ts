/** Chooses, by their names, the functions of a header that may be algorithms. */
import { ALGORITHM_NAMES } from "../../../spec/index";
import { clipped, SetupError, unknownName } from "../../../support/errors";
import { groupBy } from "../../../support/text";
import type { LibraryRequest } from "../binder";
import type { Meaning } from "../meanings";
import { meaningsOf, plain } from "../names";
import type { Declarations } from "./declarations";
import type { Header } from "./header";
import { isBuiltIn, overloadOf, type Overload } from "./parameters";
import type { Origin } from "./tokens";

interface Callable {
  readonly scope: readonly string[];
  readonly name: string;
  readonly origin: Origin;
  readonly overloads: () => Overload[];
}

export interface Proposal {
  /** With its namespace. */
  readonly name: string;
  /** What it may be, of which one is bound. */
  readonly meanings: readonly Meaning[];
  /** The first meaning is the standard's for this very name, or the user said so. */
  readonly isNamed: boolean;
  /** The user said what it is. */
  readonly isTold?: boolean;
  /** It is only an overload that the standard has under this name, so it may well be absent. */
  readonly isExtra: boolean;
  readonly overloads: readonly Overload[];
}

/** The names of helpers and their namespaces, and of lazy views that share the algorithms' names. */
const HIDDEN =
  /^_|^(aux|priv|private|views?|actions?|adaptors?)(_|$)|(^|_)(details?|impl|internals?|helpers?)(_|$)/i;
/** Libraries of sorts have more methods than a table could name. */
const OTHER_SORT: Meaning = {
  algorithm: "sort",
  share: 0.7,
  anyCost: "its name promises no order of growth",
  options: { longest: 1100, adversary: false },
};
/** These sort something else, or only some lengths, or on several threads, or would take for ever. */
const NO_SORT =
  /arg|ind(ex|irect)|topo|wave|wiggle|dnf|bitonic|test|check|bench|print|bogo|slow|stooge|sleep|bead|parallel|sample|unguarded|partial/i;
const isOtherSort = (name: string): boolean => /.sort$/i.test(name) && !NO_SORT.test(name);
const UNKNOWN: Overload = { text: "" };

const qualified = ({ scope, name }: Pick<Callable, "scope" | "name">): string =>
  [...scope, name].join("::");
const startsWith = (path: readonly string[], start: readonly string[]): boolean =>
  start.every((name, at) => path[at] === name);
const pathOf = (name: string): string[] => name.split(/::|\./).filter((part) => part !== "");

/** Whether a variable's type names this class. Many may share a name, each in its own namespace. */
function namesClass(type: readonly string[], path: readonly string[]): boolean {
  const at = type.indexOf(path[path.length - 1]);
  return at >= 0 && (type[at - 1] !== "::" || type[at - 2] === path.at(-2));
}

function callablesOf(declarations: Declarations): Callable[] {
  const { functions, variables, callOperators, imports, aliases } = declarations;
  const own: Callable[] = [
    ...functions.map((each) => ({ ...each, overloads: () => [overloadOf(each, aliases)] })),
    ...variables
      .filter(({ type }) => !type.some(isBuiltIn))
      .map(({ type, ...variable }) => ({
        ...variable,
        overloads: () => {
          const operators = callOperators.filter(
            ({ scope }) => scope[0] === variable.scope[0] && namesClass(type, scope),
          );
          return operators.length > 0 ? operators.map((x) => overloadOf(x, aliases)) : [UNKNOWN];
        },
      })),
  ];
  // A `using` counts only where it brings a function out of hiding: else it is a second name for
  // one that is bound anyway, or for the standard's.
  const hidden = groupBy(
    own.filter(({ scope }) => scope[0] !== "std" && scope.some((name) => HIDDEN.test(name))),
    ({ name }) => name,
  );
  const revealed = imports.flatMap(({ path, ...place }) =>
    (hidden.get(place.name) ?? [])
      .filter((each) => `::${qualified(each)}`.endsWith(`::${path.join("::")}`))
      .map(({ overloads }) => ({ ...place, overloads })),
  );
  return [...own, ...revealed];
}

function inNamespaces(
  all: readonly Callable[],
  header: Header,
  given: readonly string[],
): Callable[] {
  if (given.length === 0)
    return all.filter(({ scope, origin }) => scope[0] !== "std" && header.owns(origin));
  const known = [
    ...new Set(all.flatMap(({ scope }) => scope.map((_, at) => scope.slice(0, at + 1).join("::")))),
  ];
  const paths = given.map(pathOf);
  for (const path of paths.filter((each) => each.length > 0)) {
    if (known.includes(path.join("::"))) continue;
    const visible = known.filter((name) => !pathOf(name).some((part) => HIDDEN.test(part)));
    const advice =
      visible.length > 0 ? unknownName("namespace", path.join("::"), visible).message : "";
    throw new SetupError(
      `${header.name} declares no function in ${clipped(path.join("::"))}. ${advice.replace(/`seqspec list`.*/, "")}`.trim(),
    );
  }
  return all.filter(({ scope, origin }) =>
    paths.some((path) =>
      path.length > 0 ? startsWith(scope, path) : !scope[0] && header.owns(origin),
    ),
  );
}

/** The algorithms that the standard has as overloads of this one. */
function overloadsOf(algorithm: string): string[] {
  const names =
    algorithm === "equal" ? ["equal_prefix"] : [`${algorithm}_binary`, `${algorithm}_init`];
  return names.filter((name) => ALGORITHM_NAMES.includes(name));
}

function proposalsFor(name: string, overloads: Overload[], told: readonly string[]): Proposal[] {
  const last = pathOf(name).at(-1) ?? "";
  const listed = meaningsOf(last);
  const usual = listed.length === 0 && isOtherSort(last) ? [OTHER_SORT] : listed;
  const named = (
    algorithm: string,
    isExtra: boolean,
    others: readonly Meaning[] = [],
  ): Proposal => {
    const meaning = usual.find((each) => each.algorithm === algorithm) ?? { algorithm };
    return { name, overloads, meanings: [meaning, ...others], isNamed: true, isExtra };
  };
  if (told.length > 0)
    return told.map((algorithm) => ({ ...named(algorithm, false), isTold: true }));
  const meanings = usual.filter(({ keyword }) => !keyword);
  const own = ALGORITHM_NAMES.find((algorithm) => plain(algorithm) === plain(last));
  if (!own)
    return meanings.length > 0
      ? [{ name, overloads, meanings, isNamed: false, isExtra: false }]
      : [];
  const others = meanings.filter(({ algorithm }) => algorithm !== own);
  return [named(own, false, others), ...overloadsOf(own).map((extra) => named(extra, true))];
}

/** In the order of the header. `unmatched` are the functions whose names propose nothing. */
export function proposalsOf(
  header: Header,
  { namespaces, functions }: LibraryRequest,
): { proposals: Proposal[]; unmatched: string[] } {
  const within = inNamespaces(callablesOf(header.declarations), header, namespaces);
  const isMeant = (name: string, callable: Callable): boolean =>
    `::${qualified(callable)}`.endsWith(`::${pathOf(name).join("::")}`);
  const isVisible = ({ scope, name }: Callable): boolean => {
    const depth = Math.max(
      0,
      ...namespaces
        .map(pathOf)
        .filter((path) => startsWith(scope, path))
        .map(({ length }) => length),
    );
    return (
      !HIDDEN.test(name) && name !== "main" && !scope.slice(depth).some((part) => HIDDEN.test(part))
    );
  };
  const told = new Map<string, string[]>();
  for (const [name, algorithm] of functions) {
    const meant = within.filter((callable) => isMeant(name, callable));
    if (meant.length === 0) {
      const names = [...new Set(within.filter(isVisible).map(qualified))];
      throw names.length > 0
        ? unknownName("function", name, names)
        : new SetupError(`${header.name} declares no function "${clipped(name)}".`);
    }
    for (const each of new Set(
      (meant.some(isVisible) ? meant.filter(isVisible) : meant).map(qualified),
    ))
      told.set(each, [...(told.get(each) ?? []), algorithm]);
  }

  const [proposals, unmatched]: [Proposal[], string[]] = [[], []];
  const offered = within.filter((each) => isVisible(each) || told.has(qualified(each)));
  for (const [name, callables] of groupBy(offered, qualified)) {
    const overloads: Overload[] = [];
    const found = proposalsFor(name, overloads, told.get(name) ?? []);
    if (found.length === 0) unmatched.push(name);
    else overloads.push(...callables.flatMap((each) => each.overloads()));
    proposals.push(...found);
  }
  return { proposals, unmatched };
}
