import { existsSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { indented } from "../../../support/text";
import { tryTool } from "../../languages/toolchain";
import type { Regression, TestFile } from "../binder";
import { headingOf, testFor, type Test } from "../regression/test";
import type { Overload } from "../trials/dialect";
import { SPELLING, TEXT_HELPER } from "./dialect";
import { pathText, type Whereabouts } from "./locate";

const RUN_TEST =
  "import runpy, sys; test = runpy.run_path(sys.argv[1])[sys.argv[2]]; print('loaded', flush=True); test()";

/** What a test defines, and imports, if its body has the word. */
const HELPERS: readonly [word: string, imports: string, lines: readonly string[]][] = [
  ["TestCase", "from unittest import TestCase", []],
  ["(text(", "", TEXT_HELPER],
  [
    "Item(",
    "from dataclasses import dataclass, field",
    [
      "@dataclass(order=True)",
      "class Item:",
      "    key: object",
      "    place: int = field(compare=False)",
    ],
  ],
  [
    "in_time(",
    "import signal",
    [
      "def in_time(call):",
      "    def give_up(*_):",
      '        raise TimeoutError("the call did not return")',
      "",
      '    if not hasattr(signal, "SIGALRM"):  # Windows has no alarm.',
      "        return call()",
      "    signal.signal(signal.SIGALRM, give_up)",
      "    signal.alarm(5)",
      "    try:",
      "        return call()",
      "    finally:",
      "        signal.alarm(0)",
    ],
  ],
];

function loadingLines(
  { path, module, project, interpreter }: Whereabouts,
  directory: string,
): string[] {
  const search = (root: string): string => `sys.path.insert(0, str(${pathText(root, directory)}))`;
  const roots = interpreter
    ? []
    : [project, join(project, "src")].filter((root) => existsSync(root));
  const imported = (name: string): string =>
    `library = importlib.import_module(${JSON.stringify(name)})`;
  if (path === undefined) return [...roots.map(search), imported(module as string)];
  const own = basename(path) === "__init__.py" ? dirname(path) : path;
  let root = dirname(own);
  while (existsSync(join(root, "__init__.py")) && dirname(root) !== root) root = dirname(root);
  const searches = [...new Set([...roots, root])].map(search);
  if (root !== dirname(own) || statSync(own).isDirectory())
    return [...searches, imported(relative(root, own).replace(/\.py$/, "").replaceAll(sep, "."))];
  // A lone file may have a name that `import` cannot take, or that a standard module has.
  return [
    ...searches,
    `spec = importlib.util.spec_from_file_location("library", ${pathText(path, directory)})`,
    'library = sys.modules["library"] = importlib.util.module_from_spec(spec)',
    "spec.loader.exec_module(library)",
  ];
}

function textOf(
  { overload, lines, stem }: Test,
  regression: Regression,
  loading: readonly string[],
): string {
  const helpers = HELPERS.filter(([word]) => lines.some((line) => line.includes(word)));
  const { module } = overload.function;
  return [
    ...headingOf(regression).map((line) => `# ${line}`),
    "import importlib.util",
    "import sys",
    "from pathlib import Path",
    ...helpers.flatMap(([, imports]) => imports || []),
    "",
    "sys.dont_write_bytecode = True",
    ...loading,
    ...(module
      ? [`importlib.import_module(library.__name__ + ${JSON.stringify(`.${module}`)})`]
      : []),
    ...helpers.flatMap(([, , text]) => (text.length > 0 ? ["", "", ...text] : [])),
    "",
    "",
    `def test_${stem}():`,
    ...lines.map((line) => indented(line.replace(/ == None$/, " is None"), 4)),
    "",
  ].join("\n");
}

/** A test for pytest, if it is seen to fail. */
export async function regressionTest(
  library: Whereabouts,
  overloads: readonly Overload[],
  regression: Regression,
  {
    directory,
    scratch,
    cwd,
    program,
  }: { directory: string; scratch: string; cwd: string; program: string },
): Promise<TestFile | undefined> {
  const test = testFor(SPELLING, overloads, regression);
  if (!test) return undefined;
  const name = `test_${test.stem}.py`;
  writeFileSync(join(scratch, name), textOf(test, regression, loadingLines(library, scratch)));
  const args = ["-B", "-c", RUN_TEST, join(scratch, name), `test_${test.stem}`];
  const { isOk, stdout } = await tryTool({ program, install: "" }, args, { cwd });
  if (isOk || !stdout.includes("loaded")) return undefined;
  return { name, text: textOf(test, regression, loadingLines(library, directory)) };
}
