import { readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import type { Observation } from "../../../spec/observation";
import { SetupError } from "../../../support/errors";
import { resolveGiven } from "../../../support/paths";
import { nearestFile } from "../../languages/toolchain";
import type { Binder, LibraryRequest } from "../binder";
import { runTrials } from "../trials/bind";
import { TrialProcess } from "../trials/process";
import { adapterText } from "./adapter";
import { javascriptDialect } from "./dialect";
import { importLines, isTypeScript, locateLibrary, SOURCE, type Whereabouts } from "./locate";

async function located({ target, cwd }: LibraryRequest): Promise<Whereabouts> {
  const library = await locateLibrary(target, cwd);
  if (!library) {
    throw new SetupError(
      SOURCE.test(target) || /^[./\\]/.test(target)
        ? `Cannot load the library: there is no JavaScript or TypeScript file at ${resolveGiven(cwd, target)}.`
        : `Cannot find ${target} in the project at ${cwd}. Install it there: npm install --save-dev ${target}`,
    );
  }
  if (/\.d\.[cm]?ts$/i.test(library.file))
    throw new SetupError(`${target} only declares types. Name the file that has the code.`);
  if (readFileSync(library.file).subarray(0, 16).includes(0))
    throw new SetupError(`${target} is not UTF-8 text, so Node cannot load it. Save it as UTF-8.`);
  return library;
}

function startTrials(
  library: Whereabouts,
  { target, cwd, scratch, timeout }: LibraryRequest,
): TrialProcess {
  const entry = join(dirname(scratch), isTypeScript(library) ? "entry.ts" : "entry.mjs");
  writeFileSync(
    entry,
    [...importLines(library, dirname(entry)), "export { library };\n"].join("\n"),
  );
  // The adapter of a run lies here too, and the library's imports may need the project's paths.
  const settings = nearestFile(dirname(library.file), "tsconfig.json");
  if (settings && !library.specifier)
    writeFileSync(join(dirname(entry), "tsconfig.json"), JSON.stringify({ extends: settings }));
  const extension = extname(__filename);
  const loader = extension === ".ts" ? ["--require", require.resolve("ts-node/register")] : [];
  const args = [
    "--max-old-space-size=512",
    // The calls are too few to repay optimising.
    "--no-opt",
    ...loader,
    join(__dirname, `serve_trials${extension}`),
    entry,
    scratch,
  ];
  const command = { program: process.execPath, args, cwd };
  return new TrialProcess(command, target, timeout, (_, reply) => reply as Observation);
}

export const javascriptBinder: Binder = {
  languages: ["js", "ts"],
  extension: SOURCE,
  finds: async ({ target, cwd }) => (await locateLibrary(target, cwd)) !== undefined,
  async bind(request) {
    const library = await located(request);
    const trials = startTrials(library, request);
    const about = { title: library.title, isInstalled: library.specifier !== undefined };
    const { survey, overloads, ...outcome } = await runTrials(
      trials,
      javascriptDialect,
      request,
      about,
    ).finally(() => trials.close());
    return {
      ...outcome,
      name: library.title,
      version: library.version,
      language: isTypeScript(library) ? "ts" : "js",
      files: [...new Set([library.file, ...survey.files])],
      adapter: (directory) => adapterText(library, overloads, directory),
      regressionTest: async (regression, directory) =>
        (await import("./regression_test.js")).regressionTest(
          { ...library, needsTranspiling: survey.isTranspiled },
          overloads,
          regression,
          { ...request, directory },
        ),
    };
  },
};
