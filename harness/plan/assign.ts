import { SetupError, unknownName } from "../../support/errors";
import type { Algorithm } from "../../spec/algorithm";
import { isOnCost, type Clause } from "../../spec/clause";
import { algorithmNamed, CLAUSES, findClause } from "../../spec/index";
import type { Assignment, Check, Plan } from "./plan";
import { Unsuited } from "./unsuited";
import { validatePlan } from "./validate";

/** What a `Then` step can claim without stating an outcome. */
export type Claim =
  "the rule holds" | "every rule holds" | "every rule on cost holds" | "the call is refused";

export const CLAUSE_TAG = "@clause:";

export function taggedClauseIds(tags: readonly string[]): string[] {
  const ids = tags
    .filter((tag) => tag.startsWith(CLAUSE_TAG))
    .map((tag) => tag.slice(CLAUSE_TAG.length));
  return [...new Set(ids)];
}

/** The tag, with the algorithm's name in place of a `*`. */
export function tagFor(algorithm: string, tag: string): string {
  return tag.replace(`${CLAUSE_TAG}*.`, `${CLAUSE_TAG}${algorithm}.`);
}

function clauseOf(algorithm: Algorithm, tagged: string): Clause {
  const id = tagged.replace(/^\*\./, `${algorithm.name}.`);
  const clause = findClause(id);
  if (!clause && CLAUSES.some(({ name }) => tagged === `*.${name}`))
    throw new Unsuited(`${algorithm.name} has no clause ${tagged.slice(2)}.`);
  if (!clause)
    throw unknownName(
      "clause",
      id,
      CLAUSES.map((known) => known.id),
    );
  if (algorithm.clauses.includes(clause)) return clause;
  throw new Unsuited(`The scenario is tagged with the clause ${id}, but calls ${algorithm.name}.`);
}

function isSwept(plan: Plan, { scope }: Clause): boolean {
  if (scope === "plain-returns") return plan.returns === undefined;
  if (scope !== "weak-iterators") return scope === undefined;
  return (
    plan.inputs.kind !== "virtual" &&
    !plan.categories?.every((category) => category === "random-access")
  );
}

/** Works out which results a scenario gives. It throws if the scenario makes no sense. */
export function assign(plan: Plan, claims: readonly Claim[], tags: readonly string[]): Assignment {
  const algorithm = algorithmNamed(plan.algorithm);
  validatePlan(algorithm, plan);
  const tagged = taggedClauseIds(tags).map((id) => clauseOf(algorithm, id));

  if (claims.includes("the call is refused")) return { plan, checks: [] };
  if (claims.includes("the rule holds") && tagged.length === 0) {
    throw new SetupError(
      `"the rule holds" needs a tag such as ${CLAUSE_TAG}${algorithm.clauses[0].id}.`,
    );
  }

  const checks: Check[] = tagged.map(({ id }) => ({ clause: id, strict: true }));
  if (tagged.length === 0 && plan.expectations.length > 0) checks.push({ strict: true });
  const isClaimed = (clause: Clause): boolean =>
    claims.includes("every rule holds") ||
    (claims.includes("every rule on cost holds") && isOnCost(clause));
  const others = algorithm.clauses.filter(
    (clause) => isClaimed(clause) && isSwept(plan, clause) && !tagged.includes(clause),
  );
  checks.push(...others.map(({ id }) => ({ clause: id, strict: false })));
  if (claims.length + plan.expectations.length === 0)
    throw new SetupError("The scenario checks nothing: add a Then step.");
  return { plan, checks };
}
