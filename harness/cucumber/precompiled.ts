import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { digest } from "../ids";
import { driveCucumber } from "./drive";
import type { PlannedScenario } from "./messages";
import { builtInStage, type FeatureFile, type Stage } from "./staging";

const DIRECTORY = join(__dirname, "..", "..", "plans");

/** The name includes a digest of the feature, so that an edited feature has no plans on file. */
function pathFor({ cwd }: Stage, { uri }: FeatureFile): string {
  const text = readFileSync(join(cwd, uri), "utf8");
  return join(DIRECTORY, `${basename(uri, ".feature")}-${digest([uri, text])}.json`);
}

/** What Cucumber made of these very features when the package was built, if it has seen them all. */
export function precompiledPlans(stage: Stage): PlannedScenario[] | undefined {
  const paths = stage.files.map((file) => pathFor(stage, file));
  return paths.every(existsSync)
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
  for (const file of stage.files) {
    const own = scenarios.filter(({ uri }) => uri.replaceAll("\\", "/") === file.uri);
    writeFileSync(pathFor(stage, file), JSON.stringify(own));
  }
}

if (require.main === module) void precompile();
