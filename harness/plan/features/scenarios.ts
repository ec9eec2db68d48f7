import { SetupError } from "../../../support/errors";
import { digest, slug } from "../ids";
import { groupBy } from "../../../support/text";
import { driveCucumber } from "./drive";
import type { PlannedScenario, Problem } from "./messages";
import { precompiledPlans } from "./precompiled";
import { builtInStage, type FeatureFile, type Stage } from "./staging";

const MOST_PROBLEMS_SHOWN = 10;

export interface Scenario extends PlannedScenario {
  /** `file:line`, as the user knows the file. */
  readonly location: string;
  /** Its part of a result id. In a user's feature it starts with the feature's name and a slash. */
  readonly slug: string;
}

function plainSlug({ name, row, steps, feature }: PlannedScenario, file: FeatureFile): string {
  const own = [slug(name) || digest(steps), ...(row ? [digest(row)] : [])].join("-");
  return file.isBuiltIn ? own : `${slug(feature.name) || "feature"}/${own}`;
}

/** Where two scenarios would give one id, their steps tell them apart, and failing that their order. */
function disambiguated(scenarios: readonly Scenario[]): Scenario[] {
  const keysOf = ({ plan, checks, slug }: Scenario): string[] =>
    checks.map(({ clause = plan.algorithm }) => `${clause}/${slug}`);
  const uses = new Map<string, number>();
  const use = (key: string): number => uses.set(key, (uses.get(key) ?? 0) + 1).get(key) as number;
  scenarios.flatMap(keysOf).forEach(use);
  return scenarios.map((scenario) => {
    if (keysOf(scenario).every((key) => uses.get(key) === 1)) return scenario;
    const hashed = { ...scenario, slug: `${scenario.slug}-${digest(scenario.steps)}` };
    const turn = Math.max(...keysOf(hashed).map(use));
    return turn === 1 ? hashed : { ...hashed, slug: `${hashed.slug}-${turn}` };
  });
}

/** Has Cucumber read the features and run their steps, which yields a plan for each scenario. */
export async function loadScenarios(stage: Stage = builtInStage()): Promise<Scenario[]> {
  const paths = stage.files.map(({ uri }) => uri);
  const precompiled = precompiledPlans(stage);
  const { scenarios, problems } = precompiled
    ? { scenarios: precompiled, problems: [] }
    : await driveCucumber({ cwd: stage.cwd, paths, parameters: { planOnly: true } });
  const files = new Map(stage.files.map((file) => [file.uri, file]));
  const fileOf = (uri: string): FeatureFile => files.get(uri.replaceAll("\\", "/")) as FeatureFile;
  const locate = ({ uri, line }: Omit<Problem, "message">): string =>
    `${fileOf(uri).shown}${line ? `:${line}` : ""}`;

  const empty =
    precompiled || problems.length > 0
      ? []
      : paths.filter((uri) => !scenarios.some((scenario) => fileOf(scenario.uri).uri === uri));
  const complaints = [
    ...problems,
    ...empty.map((uri) => ({ uri, message: "The file has no scenario." })),
  ];
  if (complaints.length > 0) {
    const lines = [
      ...new Set(complaints.map((problem) => `${locate(problem)}: ${problem.message}`)),
    ];
    const more =
      lines.length > MOST_PROBLEMS_SHOWN
        ? [`… and ${lines.length - MOST_PROBLEMS_SHOWN} more.`]
        : [];
    throw new SetupError([...lines.slice(0, MOST_PROBLEMS_SHOWN), ...more].join("\n"));
  }
  const wanted = scenarios.filter(
    ({ uri, plan }) =>
      !fileOf(uri).isBuiltIn || (stage.algorithms?.includes(plan.algorithm) ?? true),
  );
  // Shared scenarios join their algorithm's own. A user's keep the order in which they are written.
  const groups = groupBy(wanted, ({ uri, plan }) => (fileOf(uri).isBuiltIn ? plan.algorithm : uri));
  return disambiguated(
    [...groups.values()].flat().map((scenario) => ({
      ...scenario,
      location: locate(scenario),
      slug: plainSlug(scenario, fileOf(scenario.uri)),
    })),
  );
}
