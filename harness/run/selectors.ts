/** A selector that names nothing would quietly check less, so it is an error. */
import { FAMILIES } from "../../spec/algorithm";
import { ALGORITHM_NAMES, CLAUSES } from "../../spec/index";
import { SetupError, unknownName } from "../../support/errors";
import type { Description } from "../call/description";
import { CLAUSE_TAG } from "../plan/assign";
import type { Scenario } from "../plan/features/scenarios";
import { overloadId, partsOf, resultId } from "../plan/ids";
import { clauseIdOf } from "../report/results";
import type { Settings } from "./options";

export const ORIGIN_TAGS = ["@boost", "@iso", "@claimed"];

/** Those of the specification, of which a run may read only a part. */
export const KNOWN_TAGS = [
  ...ORIGIN_TAGS,
  ...["@sweep", "@tuned", "@huge", "@erratum", "@precondition"],
  ...FAMILIES.map((family) => `@${family}`),
];

const OPERATORS = ["and", "or", "not"];

export function checkTags(expression: string, scenarios: readonly Scenario[]): void {
  const words = expression.match(/(?:\\.|[^\s()\\])+/g) ?? [];
  const plain = new Set([...KNOWN_TAGS, ...scenarios.flatMap(({ tags }) => tags)]);
  const known = [...plain].filter((tag) => !tag.startsWith(CLAUSE_TAG));
  const ofClauses = CLAUSES.map(({ id }) => CLAUSE_TAG + id);
  for (const tag of words.map((word) => word.replace(/\\(.)/g, "$1"))) {
    const choices = tag.startsWith(CLAUSE_TAG) ? ofClauses : known;
    if (!OPERATORS.includes(tag) && !choices.includes(tag)) throw unknownName("tag", tag, choices);
  }
}

export function checkIds({ only, algorithms }: Settings, scenarios: readonly Scenario[]): void {
  if (only.length === 0) return;
  const ids = scenarios.flatMap((scenario) =>
    scenario.checks.flatMap((check) => {
      const clause = clauseIdOf(scenario, check);
      return [clause, resultId(clause, scenario.slug)];
    }),
  );
  for (const given of only) {
    const [[id], { algorithm, label }] = [given.split("@"), partsOf(given)];
    if (ALGORITHM_NAMES.includes(given))
      throw new SetupError(
        `--only takes a clause or a result. For all of it, give --algorithm ${given}.`,
      );
    if (
      algorithms.length > 0 &&
      ALGORITHM_NAMES.includes(algorithm) &&
      !algorithms.includes(algorithm)
    )
      throw new SetupError(`--only ${given} is of an algorithm that --algorithm leaves out.`);
    if (label !== undefined && !id.includes("/"))
      throw new SetupError(`--only ${given} needs a scenario before the label, or no label.`);
    if (ids.includes(id)) continue;
    if (CLAUSES.some((clause) => clause.id === id))
      throw new SetupError(`--only ${given} names a clause that these features do not check.`);
    const known = id.includes("/") ? ids : [...ids, ...CLAUSES.map((clause) => clause.id)];
    throw unknownName("clause or result", id, [...new Set(known)]);
  }
}

export function checkLabels({ only }: Settings, { algorithms }: Description): void {
  for (const given of only) {
    const { algorithm, label } = partsOf(given);
    const known = (algorithms[algorithm] ?? []).flatMap(
      (each) => partsOf(overloadId(algorithm, each.label)).label ?? [],
    );
    if (label === undefined || known.includes(label)) continue;
    if (known.length > 0) throw unknownName(`overload of ${algorithm}`, label, known);
    throw new SetupError(`--only ${given} has a label, and no overload of ${algorithm} has one.`);
  }
}
