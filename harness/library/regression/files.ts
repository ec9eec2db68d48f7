import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { SetupError } from "../../../support/errors";
import { prepareOutput, writeOutput } from "../../../support/files";
import { resolveGiven } from "../../../support/paths";
import { counted, groupBy, oneLine } from "../../../support/text";
import { findingsOf } from "../../report/findings";
import { isFailure, type Report, type Result } from "../../report/report";
import type { Binding, TestFile } from "../binder";

const FORMAT = /^tests(?::([^]*))?$/;

export const isTestsFormat = (format: string): boolean => FORMAT.test(format);

/** The directory that `--format tests:DIR` names, once it is known that it can be written to. */
export function testsDirectory(formats: readonly string[], cwd: string): string | undefined {
  const given = formats.filter(isTestsFormat).map((format) => FORMAT.exec(format)?.[1]);
  if (given.length === 0) return undefined;
  if (given.length > 1) throw new SetupError("Give --format tests:DIR once.");
  if (!given[0]) throw new SetupError("--format tests needs a directory, as in tests:regressions.");
  const directory = resolveGiven(cwd, given[0]);
  prepareOutput(join(directory, "test"));
  return directory;
}

/** The test of the first of an overload's broken clauses that a plain call can show. */
async function testOf(
  binding: Binding,
  failures: readonly Result[],
  directory: string,
): Promise<TestFile | undefined> {
  const [{ algorithm, labels, breakages }] = findingsOf(failures);
  for (const { clause, rule, counterexample } of breakages) {
    if (!counterexample?.call) continue;
    const { call, expected, actual } = counterexample;
    const regression = { algorithm, label: labels[0], clause, rule, call, expected, actual };
    const test = await binding.regressionTest(regression, directory);
    if (test) return test;
  }
  return undefined;
}

/** A file that is there already may guard an earlier fault, or have been edited, so it stays. */
function freePath(directory: string, { name, text }: TestFile): string {
  for (let turn = 1; ; turn++) {
    const path = join(directory, turn === 1 ? name : name.replace(/(?=\.)/, `_${turn}`));
    if (!existsSync(path) || readFileSync(path, "utf8") === text) return path;
  }
}

/** Writes a test for each function with a finding, and says what it wrote. */
export async function writeRegressionTests(
  binding: Binding,
  { results }: Report,
  directory: string,
  cwd: string,
): Promise<string> {
  const titleOf = ({ algorithm, label }: Result): string =>
    label === undefined ? algorithm : `${algorithm} [${label}]`;
  const lines: string[] = [];
  let written = 0;
  for (const [title, failures] of groupBy(results.filter(isFailure), titleOf)) {
    const test = await testOf(binding, failures, directory);
    if (!test) {
      lines.push(`  none for ${title}: no short, plain call shows it`);
      continue;
    }
    const path = freePath(directory, test);
    writeOutput(path, test.text);
    lines.splice(written++, 0, `  ${relative(cwd, path)}`);
  }
  const heading = `Wrote ${counted(written, "regression test")}${lines.length > 0 ? ":" : "."}`;
  return `${[heading, ...lines].map(oneLine).join("\n")}\n`;
}
