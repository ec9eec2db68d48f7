import { SetupError, unknownName } from "../../adapters/errors";
import type { Algorithm } from "../../spec/algorithm";
import type { Clause } from "../../spec/clause";
import { algorithmNamed, CLAUSES, findClause } from "../../spec/index";
import { refusal } from "../../spec/validity";
import { callsOf } from "../sweeps/calls";
import { variantsOf } from "../sweeps/variants";
import {
  DEFAULT_DEPTH,
  DEFAULT_SEED,
  isSweep,
  type Assignment,
  type Check,
  type Plan,
} from "./plan";
import { validatePlan } from "./validate";

/** What a `Then` step can claim without stating an outcome. */
export type Claim = "the rule holds" | "every rule holds" | "the call is refused";

export const CLAUSE_TAG = "@clause:";

export function taggedClauseIds(tags: readonly string[]): string[] {
  const ids = tags
    .filter((tag) => tag.startsWith(CLAUSE_TAG))
    .map((tag) => tag.slice(CLAUSE_TAG.length));
  return [...new Set(ids)];
}

function clauseOf(algorithm: Algorithm, id: string): Clause {
  const clause = findClause(id);
  if (!clause)
    throw unknownName(
      "clause",
      id,
      CLAUSES.map((known) => known.id),
    );
  if (algorithm.clauses.includes(clause)) return clause;
  throw new SetupError(
    `The scenario is tagged with the clause ${id}, but calls ${algorithm.name}.`,
  );
}

/** Why no call of a stated plan may be made, if none may. */
function refusalOf(algorithm: Algorithm, plan: Plan): string | undefined {
  if (isSweep(plan)) return undefined;
  let reason: string | undefined;
  const options = { depth: DEFAULT_DEPTH, seed: DEFAULT_SEED };
  for (const call of callsOf(algorithm, plan, variantsOf(algorithm, plan), options)) {
    reason = refusal(algorithm, call);
    if (reason === undefined) break;
  }
  return reason;
}

function isSwept(plan: Plan, { scope }: Clause): boolean {
  if (scope !== "weak-iterators") return scope === undefined;
  return (
    plan.inputs.kind !== "virtual" &&
    !plan.categories?.every((category) => category === "random-access")
  );
}

/** Works out which results a scenario gives. It throws if the scenario cannot be run. */
export function assign(plan: Plan, claims: readonly Claim[], tags: readonly string[]): Assignment {
  const algorithm = algorithmNamed(plan.algorithm);
  validatePlan(algorithm, plan);
  const tagged = taggedClauseIds(tags).map((id) => clauseOf(algorithm, id));

  const reason = refusalOf(algorithm, plan);
  if (claims.includes("the call is refused")) {
    if (reason === undefined)
      throw new SetupError("The call breaks no precondition, so it is not refused.");
    return { plan, checks: [] };
  }
  if (reason !== undefined)
    throw new SetupError(`The call breaks a precondition of ${algorithm.name}: ${reason}.`);
  if (claims.includes("the rule holds") && tagged.length === 0) {
    throw new SetupError(
      `"the rule holds" needs a tag such as ${CLAUSE_TAG}${algorithm.clauses[0].id}.`,
    );
  }

  const checks: Check[] = tagged.map(({ id }) => ({ clause: id, strict: true }));
  if (tagged.length === 0 && plan.expectations.length > 0) checks.push({ strict: true });
  if (claims.includes("every rule holds")) {
    const others = algorithm.clauses.filter(
      (clause) => isSwept(plan, clause) && !tagged.includes(clause),
    );
    checks.push(...others.map(({ id }) => ({ clause: id, strict: false })));
  }
  if (claims.length + plan.expectations.length === 0)
    throw new SetupError("The scenario checks nothing: add a Then step.");
  return { plan, checks };
}
