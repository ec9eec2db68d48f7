import { findClause } from "../../../spec/index";
import { counted, indented, oneLine, printable } from "../../../support/text";
import { factsOf, type Breakage, type Finding } from "../findings";

const HEADING_WIDTH = 10;
const MOST_LABELS = 4;
/** Beyond the first of a finding, in the short form. The others are only named. */
const MOST_IN_BRIEF = 2;

function fact(heading: string, text: string): string {
  return heading.padEnd(HEADING_WIDTH) + indented(printable(text), HEADING_WIDTH).trimStart();
}

/** The clause, and what sets this way of breaking it apart from those before. */
function nameOf({ clause, counterexample }: Breakage, earlier: readonly Breakage[]): string {
  if (!earlier.some((each) => each.clause === clause)) return clause;
  const conditions = counterexample?.conditions?.join(" and ");
  return `${clause}, with ${conditions ?? counted(counterexample?.size ?? 0, "element")}`;
}

function gist(breakage: Breakage, withHint = true): string {
  const omitted = ["outcome", "note", ...(withHint ? [] : ["hint"])];
  const facts = factsOf(breakage).filter(([heading]) => !omitted.includes(heading));
  return [...facts.map((each) => each.join(": ")), ...breakage.novelties].join("; ");
}

/** All but the first. Their hints would not settle the finding, so only the full form has them. */
function otherLines(breakages: readonly Breakage[], most: number): string[] {
  const named = breakages.map((each, at) => nameOf(each, breakages.slice(0, at))).slice(1);
  const rest = named.slice(most);
  const details = (each: Breakage): string => indented(printable(gist(each, most === Infinity)), 2);
  return [
    ...breakages
      .slice(1, 1 + most)
      .map((each, at) => `${named[at]}: ${each.rule}\n${details(each)}`),
    ...(rest.length > 0 ? [`${rest.join("; ")} (see --verbose)`] : []),
  ];
}

export function findingTitle({ algorithm, labels, severity, breakages }: Finding): string {
  const more = labels.length > MOST_LABELS ? ` and ${labels.length - MOST_LABELS} more` : "";
  const named = labels.length > 0 ? ` [${labels.slice(0, MOST_LABELS).join(", ")}${more}]` : "";
  return `${severity}: ${algorithm}${named}: ${breakages[0].rule}`;
}

/** A finding without its title. In full it also has the scenario, and every other clause. */
export function findingDetails({ breakages }: Finding, inFull: boolean): string {
  const [main] = breakages;
  const sources = findClause(main.clause)?.sources.map(({ title }) => title);
  const { scenario, source } = main.counterexample ?? {};
  const others = otherLines(breakages, inFull ? Infinity : MOST_IN_BRIEF);
  const optional = {
    source: source?.join("\n"),
    clause: `${main.clause} (${sources?.join("; ") ?? main.result.location})`,
    baseline: main.novelties.join("\n"),
    repeat: main.result.repeat,
    scenario: inFull ? scenario : undefined,
    also: others.join("\n"),
  };
  return [...factsOf(main), ...Object.entries(optional)]
    .flatMap(([heading, text]) => (text ? fact(heading, text) : []))
    .join("\n");
}

/** For a milder finding on what has a graver one: it often goes away with that. */
export function findingInBrief({ breakages }: Finding): string {
  const [main] = breakages;
  return [
    `${main.clause}: ${oneLine(gist(main))}`,
    ...otherLines(breakages, 0).map((line) => `also ${line}`),
  ].join("\n");
}
