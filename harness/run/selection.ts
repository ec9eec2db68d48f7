import parseTagExpression from "@cucumber/tag-expressions";
import type { Description } from "../call/description";
import { messageOf, SetupError } from "../../support/errors";
import { originTags } from "../../spec/clause";
import { ALGORITHM_NAMES, findClause } from "../../spec/index";
import type { Scenario } from "../plan/features/scenarios";
import { partsOf, resultId } from "../plan/ids";
import { CLAUSE_TAG } from "../plan/assign";
import type { Check } from "../plan/plan";
import { clauseIdOf } from "../report/results";
import type { Settings } from "./options";
import { checkIds, checkTags, ORIGIN_TAGS } from "./selectors";

function parseShard(text: string): [index: number, count: number] {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return [index, count];
  throw new SetupError(`The shard must be I/N with I from 1 to N, such as 1/4, and not "${text}".`);
}

/**
 * A check is tagged like its scenario, but with the id and the origins of its own clause. Each origin
 * also counts on its own, so that to leave one source out keeps what another promises too.
 */
function tagSetsOf({ tags }: Scenario, check: Check): string[][] {
  const clause = findClause(check.clause ?? "");
  if (!clause) return [[...tags]];
  const shared = tags.filter((tag) => !tag.startsWith(CLAUSE_TAG) && !ORIGIN_TAGS.includes(tag));
  const origins = originTags(clause);
  const choices = origins.length > 1 ? [origins, ...origins.map((origin) => [origin])] : [origins];
  return choices.map((some) => [...shared, CLAUSE_TAG + clause.id, ...some]);
}

/** The part of the specification that a run's filters and shard ask for. */
export class Selection {
  private readonly matchesTags: (tags: string[]) => boolean;
  private readonly shard: [number, number];
  private readonly narrowed = new Set<string>();

  constructor(private readonly settings: Settings) {
    this.shard = parseShard(settings.shard ?? "1/1");
    try {
      const expression = parseTagExpression(settings.tags ?? "");
      this.matchesTags = (tags) => expression.evaluate(tags);
    } catch (error) {
      throw new SetupError(messageOf(error));
    }
  }

  /** The algorithms whose features need reading; none stands for all. */
  get algorithms(): readonly string[] {
    const { algorithms, only } = this.settings;
    if (algorithms.length > 0) return algorithms;
    return only.map((id) => partsOf(id).algorithm).filter((name) => ALGORITHM_NAMES.includes(name));
  }

  /** The scenarios that the filters leave, each with the checks that they leave. */
  matching(scenarios: readonly Scenario[]): Scenario[] {
    const { algorithms, only, tags } = this.settings;
    if (tags !== undefined) checkTags(tags, scenarios);
    checkIds(this.settings, scenarios);
    const isWanted = (scenario: Scenario, check: Check): boolean => {
      const clause = clauseIdOf(scenario, check);
      const id = resultId(clause, scenario.slug);
      const isNamed =
        only.length === 0 || only.some((name) => name === clause || name.split("@")[0] === id);
      return isNamed && (tags === undefined || tagSetsOf(scenario, check).some(this.matchesTags));
    };
    const all = scenarios.filter(
      ({ plan }) => algorithms.length === 0 || algorithms.includes(plan.algorithm),
    );
    const selected = all.map((scenario) => ({
      ...scenario,
      checks: scenario.checks.filter((check) => isWanted(scenario, check)),
    }));
    const kept = new Set(selected.flatMap(({ checks }) => checks.map(({ clause }) => clause)));
    for (const [at, { plan, checks }] of all.entries()) {
      const isMissed = (check: Check): boolean =>
        !selected[at].checks.includes(check) &&
        (kept.has(check.clause) || findClause(check.clause ?? "")?.main === true);
      if (checks.some(isMissed)) this.narrowed.add(plan.algorithm);
    }
    return selected.filter(({ checks }) => checks.length > 0);
  }

  /** Whether the filters leave out the main clause, or some scenarios of a clause that they keep. */
  isNarrowed(algorithm: string): boolean {
    return this.narrowed.has(algorithm);
  }

  /** Whether the run has all of the specification's scenarios for each of its algorithms. */
  get isWhole(): boolean {
    const { only, tags, features } = this.settings;
    return only.length + features.length === 0 && tags === undefined && this.shard[1] === 1;
  }

  isAbout(algorithm: string): boolean {
    return this.algorithms.length === 0 || this.algorithms.includes(algorithm);
  }

  /** The same, where it is an error to leave none. */
  filter(scenarios: readonly Scenario[]): Scenario[] {
    const selected = this.matching(scenarios);
    if (selected.length > 0) return selected;
    const { algorithms, only, tags } = this.settings;
    const filters = [
      ...algorithms.map((name) => `--algorithm ${name}`),
      ...only.map((id) => `--only ${id}`),
      ...(tags ? [`--tags "${tags}"`] : []),
    ];
    const cause =
      filters.length > 0
        ? `no scenario matches ${filters.join(" ")}`
        : "no scenario calls the candidate";
    throw new SetupError(`Nothing was checked: ${cause}.`);
  }

  /** Deals the scenarios out in turn, those that the candidate offers apart from the rest. */
  ownShard(scenarios: readonly Scenario[], { algorithms }: Description): Scenario[] {
    const [index, count] = this.shard;
    const turns = { offered: 0, lacking: 0 };
    return scenarios.filter(
      ({ plan }) =>
        turns[algorithms[plan.algorithm] ? "offered" : "lacking"]++ % count === index - 1,
    );
  }

  /** Deals out what takes no work. */
  ownShare<T>(items: readonly T[]): T[] {
    const [index, count] = this.shard;
    return items.filter((_, at) => at % count === index - 1);
  }

  /** Whether `--only` lets this result through: an id with a label asks for that overload alone. */
  includes(id: string): boolean {
    const { only } = this.settings;
    return (
      only.length === 0 ||
      [id, id.split("@")[0], partsOf(id).clause].some((name) => only.includes(name))
    );
  }

  /** Whether this run would have given the id, if any scenario still does. */
  wouldCover(id: string, scenarios: readonly Scenario[]): boolean {
    const { algorithms, only, tags, features } = this.settings;
    if (only.length > 0 || tags !== undefined || this.shard[1] > 1) return false;
    const { algorithm, clause, feature } = partsOf(id);
    // Only users' features have such results, and no run need have all of those.
    if (feature === undefined && clause === `${algorithm}.example` && !id.includes("/"))
      return false;
    if (algorithms.length > 0 && !algorithms.includes(algorithm)) return false;
    return feature === undefined
      ? features.length === 0
      : scenarios.some(({ slug }) => slug.startsWith(`${feature}/`));
  }
}
