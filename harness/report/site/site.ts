import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../../support/package_root";
import { ALGORITHMS } from "../../../spec/index";
import { loadScenarios } from "../../plan/features/scenarios";
import { writeOutput } from "../../../support/files";
import { groupBy } from "../../../support/text";
import { loadReport } from "../load";
import { algorithmPage } from "./algorithm_page";
import { badge } from "./badge";
import { errataPage } from "./errata_page";
import { findingPage, findingPath, findingsPage } from "./finding_pages";
import { implementationsOf } from "./implementation";
import { indexPage } from "./index_page";
import { readKnownFaults } from "./known_faults";

const ASSETS = join(PACKAGE_ROOT, "harness", "report", "site", "assets");

/** Writes the site, and deletes nothing in the directory. `index` is the path of its front page. */
export async function writeSite(
  reports: readonly string[],
  directory: string,
): Promise<{ index: string; warnings: string[] }> {
  const faults = readKnownFaults();
  const implementations = implementationsOf(reports.map(loadReport), faults);
  const scenarios = await loadScenarios();
  const write = (name: string, text: string): void => writeOutput(join(directory, name), text);

  write("index.html", indexPage(scenarios, implementations));
  write("errata.html", errataPage(scenarios));
  write("findings.html", findingsPage(faults));
  for (const fault of faults) write(findingPath(fault), findingPage(fault));
  for (const name of readdirSync(ASSETS)) write(name, readFileSync(join(ASSETS, name), "utf8"));
  const byAlgorithm = groupBy(scenarios, ({ plan }) => plan.algorithm);
  for (const algorithm of ALGORITHMS) {
    const own = byAlgorithm.get(algorithm.name) ?? [];
    write(`algorithms/${algorithm.name}.html`, algorithmPage(algorithm, own, implementations));
  }
  for (const implementation of implementations)
    write(`badges/${implementation.slug}.svg`, badge(implementation));
  const warnings = implementations
    .filter(({ missingShards }) => missingShards.length > 0)
    .map(
      ({ title, missingShards }) =>
        `${title} is shown as incomplete: no report was given for shard ${missingShards.join(", ")}.`,
    );
  return { index: join(directory, "index.html"), warnings };
}
