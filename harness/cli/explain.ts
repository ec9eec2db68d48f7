import { unknownName } from "../../support/errors";
import { aliasesNamed, describeAlias } from "../../spec/aliases/index";
import { ALGORITHM_NAMES, CLAUSES, findAlgorithm, findClause } from "../../spec/index";
import { loadScenarios, type Scenario } from "../plan/features/scenarios";
import { builtInStage } from "../plan/features/staging";
import { partsOf } from "../plan/ids";
import { spelledAlike } from "../plan/names";
import { chaptersOf, otherNames, signatureOf, type Chapter } from "../report/reading";
import { indented } from "../../support/text";

function example({ name, description, steps, tags }: Scenario): string {
  const heading = `Example: ${name}${tags.includes("@erratum") ? " (erratum)" : ""}`;
  return [heading, indented([description, ...steps].filter(Boolean).join("\n"), 2)].join("\n");
}

function chapter({ clause, rule, scenarios }: Chapter): string {
  const heading = clause ? `${clause.id}: ${clause.rule}` : rule.name;
  const sources = clause?.sources.map(({ title, url }) => `Source: ${title}, ${url}`) ?? [];
  const body = [
    [rule.description, ...sources].filter(Boolean).join("\n"),
    ...scenarios.map(example),
  ];
  return `${heading}\n${indented(body.filter(Boolean).join("\n\n"), 2)}\n`;
}

/** Explains the first algorithm that another language's name stands for, and names the rest. */
async function explainAlias(name: string): Promise<string | undefined> {
  const [aliases, alike] = [aliasesNamed(name), spelledAlike(name)];
  const meant =
    aliases.find((alias) => alias.name === name)?.algorithm ?? alike ?? aliases[0]?.algorithm;
  if (meant === undefined) return undefined;
  const lines = aliases.map((alias) => `${describeAlias(alias)}.\n`).join("");
  return [lines, await explain(meant)].filter(Boolean).join("\n");
}

/** Takes an algorithm or an alias, a clause, or the id of a result, which stands for its clause. */
export async function explain(name: string): Promise<string> {
  const parts = partsOf(name);
  const [algorithm, clause] = [findAlgorithm(parts.algorithm), findClause(parts.clause)];
  if (!algorithm || (name !== algorithm.name && !clause)) {
    const aliased = algorithm ? undefined : await explainAlias(name);
    if (aliased !== undefined) return aliased;
    throw unknownName("algorithm or clause", name, [
      ...ALGORITHM_NAMES,
      ...CLAUSES.map(({ id }) => id),
    ]);
  }
  const scenarios = await loadScenarios(builtInStage([algorithm.name]));
  const chapters = chaptersOf(scenarios).filter((each) => !clause || each.clause === clause);
  const known = otherNames(algorithm).map(([language, names]) => `In ${language}: ${names}`);
  const description = [scenarios[0].feature.description, ...known].join("\n");
  const opening = `${signatureOf(algorithm)}\n${indented(description, 2)}\n`;
  return [...(clause ? [] : [opening]), ...chapters.map(chapter)].join("\n");
}
