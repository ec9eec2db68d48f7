import { FAMILIES, type Algorithm } from "../../spec/algorithm";
import {
  ALIASES,
  aliasesNamed,
  describeAlias,
  ownName,
  plainName,
  type Alias,
} from "../../spec/aliases/index";
import { originTags } from "../../spec/clause";
import { ALGORITHMS, algorithmNamed, findAlgorithm } from "../../spec/index";
import { indented, wrapped } from "../../support/text";
import { loadScenarios } from "../plan/features/scenarios";
import { builtInStage } from "../plan/features/staging";
import { spelledAlike, unknownAlgorithm } from "../plan/names";
import { byFamily, gistOf, signatureOf } from "../report/reading";

const FAMILY_WIDTH = 13;
const ADVICE =
  "`seqspec list QUERY` finds a family, a part of a name, or a name in your language.\n";

interface Matches {
  readonly algorithms: readonly Algorithm[];
  readonly aliases: readonly Alias[];
}

function inFull(algorithm: Algorithm): string {
  const width = Math.max(...algorithm.clauses.map(({ id }) => id.length));
  const clauses = algorithm.clauses.map(
    (clause) =>
      `  ${clause.id.padEnd(width)}  ${originTags(clause).join(" ").padEnd(11)}  ${clause.rule}`,
  );
  return [`${signatureOf(algorithm)}  [${algorithm.family}]`, ...clauses, ""].join("\n");
}

function index(): string {
  const lines = byFamily(ALGORITHMS, ({ name }) => name).map(([family, members]) =>
    wrapped(family.padEnd(FAMILY_WIDTH) + members.map(({ name }) => name).join(", "), FAMILY_WIDTH),
  );
  return `${lines.join("\n")}\n\n${ADVICE}`;
}

/** An algorithm's name is taken at its word. Anything else is looked for inside the names. */
function matchesOf(query: string): Matches {
  if (FAMILIES.some((family) => family === query))
    return { algorithms: ALGORITHMS.filter(({ family }) => family === query), aliases: [] };
  const [part, alike] = [plainName(ownName(query)), spelledAlike(query)];
  const hasPart = ({ name }: { name: string }): boolean =>
    part !== "" && name.split(/[.:]/).some((piece) => plainName(piece).includes(part));
  const aliases = alike ? aliasesNamed(query) : ALIASES.filter(hasPart);
  const algorithms = ALGORITHMS.filter(
    (each) =>
      (alike ? each.name === alike : hasPart(each)) ||
      aliases.some(({ algorithm }) => algorithm === each.name),
  );
  if (algorithms.length === 0) throw unknownAlgorithm(query);
  return { algorithms, aliases };
}

async function inBrief({ algorithms, aliases }: Matches): Promise<string> {
  const scenarios = await loadScenarios(builtInStage(algorithms.map(({ name }) => name)));
  const entry = (algorithm: Algorithm): string => {
    const known = aliases.filter((alias) => alias.algorithm === algorithm.name);
    const lines = [
      gistOf(algorithm, scenarios),
      known.map(({ name, language }) => `${name} (${language})`).join(", "),
    ];
    return [
      signatureOf(algorithm),
      ...lines.filter(Boolean).map((line) => wrapped(`  ${line}`, 2)),
    ].join("\n");
  };
  return byFamily(algorithms, ({ name }) => name)
    .map(([family, members]) => `${family}\n${indented(members.map(entry).join("\n"), 2)}\n`)
    .join("\n");
}

/** A name such as `includes` is one thing here, and another in some languages. */
function falseFriends(name: string): string[] {
  const others = aliasesNamed(name).filter(({ algorithm }) => algorithm !== name);
  return others.length > 0 ? [others.map((alias) => `${describeAlias(alias)}.\n`).join("")] : [];
}

/** With no query it ends in an index, which is what stays on the screen. */
export async function list(queries: readonly string[], isBrief = false): Promise<string> {
  if (queries.length === 0) {
    const families = byFamily(isBrief ? [] : ALGORITHMS, ({ name }) => name);
    const all = families.flatMap(([family, members]) => [`# ${family}\n`, ...members.map(inFull)]);
    return [...all, index()].join("\n");
  }
  const sections = queries.map(async (query) =>
    findAlgorithm(query) && !isBrief
      ? [inFull(algorithmNamed(query)), ...falseFriends(query)]
      : inBrief(matchesOf(query)),
  );
  return (await Promise.all(sections)).flat().join("\n");
}
