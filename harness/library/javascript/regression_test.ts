import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { tryTool } from "../../languages/toolchain";
import type { Regression, TestFile } from "../binder";
import { headingOf, testFor, type Test } from "../regression/test";
import type { Overload } from "../trials/dialect";
import { SPELLING, TEXT_HELPER } from "./dialect";
import { importLines, specifierFor, type Whereabouts } from "./locate";

/** `jiti` is how the test finds that package, which comes with seqspec. */
function loadingLines(library: Whereabouts, directory: string, jiti: string): string[] {
  if (!library.needsTranspiling) return importLines(library, directory);
  return [
    "",
    "// Where Node cannot import the library as it is, jiti transpiles it.",
    `const file = ${JSON.stringify(specifierFor(library, directory))};`,
    "const library = await import(file).catch(async () =>",
    `  (await import(${JSON.stringify(jiti)})).createJiti(import.meta.url).import(file),`,
    ");",
  ];
}

function textOf(
  { overload, lines }: Test,
  regression: Regression,
  loading: readonly string[],
): string {
  const uses = (name: string): boolean => lines.some((line) => line.includes(name));
  return [
    ...headingOf(regression).map((line) => `// ${line}`),
    ...(uses("assert.") ? ['import assert from "node:assert/strict";'] : []),
    'import { test } from "node:test";',
    ...(uses("runInNewContext") ? ['import { runInNewContext } from "node:vm";'] : []),
    ...loading,
    "",
    ...(uses("(text(") ? [TEXT_HELPER, ""] : []),
    `test(${JSON.stringify(`${overload.function.name}: ${regression.rule}`)}, () => {`,
    ...lines.map((line) => `  ${line}`),
    "});",
    "",
  ].join("\n");
}

/** A test for `node --test`, if it is seen to fail. */
export async function regressionTest(
  library: Whereabouts,
  overloads: readonly Overload[],
  regression: Regression,
  { directory, scratch, cwd }: { directory: string; scratch: string; cwd: string },
): Promise<TestFile | undefined> {
  const test = testFor(SPELLING, overloads, regression);
  if (!test) return undefined;
  const name = `${test.stem}.test.mjs`;
  const ownJiti = pathToFileURL(require.resolve("jiti")).href;
  writeFileSync(
    join(scratch, name),
    textOf(test, regression, loadingLines(library, scratch, ownJiti)),
  );
  const node = { program: process.execPath, install: "" };
  const env = { NODE_TEST_CONTEXT: undefined };
  const { stdout } = await tryTool(node, ["--test-reporter=tap", join(scratch, name)], {
    cwd,
    env,
  });
  if (!/^not ok 1 /m.test(stdout)) return undefined;
  return { name, text: textOf(test, regression, loadingLines(library, directory, "jiti")) };
}
