import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CODE_ROOT, PACKAGE_ROOT } from "../../../support/package_root";
import { exactJson } from "../../../support/json";
import { groupBy } from "../../../support/text";
import { digest } from "../ids";
import { driveCucumber } from "./drive";
import type { PlannedScenario } from "./messages";
import { builtInStage, type Stage } from "./staging";

const DIRECTORY = join(CODE_ROOT, "plans");

/** The name includes a digest of its features, so that an edited feature has no plans on file. */
function pathsFor(algorithms: readonly string[]): string[] {
  const { cwd, files } = builtInStage(algorithms);
  const digests = files.map(({ uri }) => digest([uri, readFileSync(join(cwd, uri), "utf8")]));
  const shared = digests.slice(algorithms.length);
  return algorithms.map((name, at) =>
    join(DIRECTORY, `${name}-${digest([digests[at], ...shared])}.json`),
  );
}

/** What Cucumber made of these very features when the package was built, if it has seen them all. */
export function precompiledPlans({ cwd, algorithms }: Stage): PlannedScenario[] | undefined {
  const paths = cwd === PACKAGE_ROOT && algorithms ? pathsFor(algorithms) : undefined;
  return paths?.every(existsSync)
    ? paths.flatMap((path) => JSON.parse(readFileSync(path, "utf8")))
    : undefined;
}

/** A step of the build. It saves each run the second that Cucumber takes over the features. */
async function precompile(): Promise<void> {
  const stage = builtInStage();
  const paths = stage.files.map(({ uri }) => uri);
  const { scenarios, problems } = await driveCucumber({
    cwd: stage.cwd,
    paths,
    parameters: { planOnly: true },
  });
  for (const { uri, line, message } of problems)
    process.stderr.write(`${uri}:${line}: ${message}\n`);
  if (problems.length > 0) process.exit(1);
  rmSync(DIRECTORY, { recursive: true, force: true });
  mkdirSync(DIRECTORY, { recursive: true });
  for (const [algorithm, own] of groupBy(scenarios, ({ plan }) => plan.algorithm))
    writeFileSync(pathsFor([algorithm])[0], exactJson(own));
}

if (require.main === module) void precompile();
