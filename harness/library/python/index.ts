import { join } from "node:path";
import { SetupError } from "../../../support/errors";
import { resolveGiven } from "../../../support/paths";
import { hung } from "../../call/candidate";
import type { Command } from "../../call/protocol/connection";
import { KITS } from "../../languages/language";
import { interpreters, python } from "../../languages/python";
import type { Binder, LibraryRequest } from "../binder";
import { runTrials } from "../trials/bind";
import { TrialProcess } from "../trials/process";
import { adapterText } from "./adapter";
import { pythonDialect, TEXT_HELPER } from "./dialect";
import { locateLibrary, type Whereabouts } from "./locate";

const SERVE_TRIALS = join(KITS, "seqspec_trials", "serve.py");

/** Looking for a module takes a process for each interpreter, so it is done once for a request. */
const located = new WeakMap<LibraryRequest, Promise<Whereabouts | undefined>>();

function locate(request: LibraryRequest): Promise<Whereabouts | undefined> {
  if (!located.has(request)) located.set(request, locateLibrary(request.target, request.cwd));
  return located.get(request) as Promise<Whereabouts | undefined>;
}

async function startTrials(library: Whereabouts, request: LibraryRequest): Promise<TrialProcess> {
  const { target, cwd, scratch, timeout } = request;
  const { path, module, project, interpreter } = library;
  const { command } = (await python.open(SERVE_TRIALS, { cwd, interpreter })) as {
    command: Command;
  };
  const task = JSON.stringify({ path, module, project, scratch, helpers: TEXT_HELPER.join("\n") });
  const { decodeTrusted } = await import("../../call/protocol/reply.js");
  return new TrialProcess(
    { ...command, args: [...command.args, task] },
    target,
    timeout,
    (call, reply) => (reply.hung ? { failure: hung() } : decodeTrusted(call, reply)),
  );
}

export const pythonBinder: Binder = {
  languages: ["python"],
  extension: /\.py$/i,
  finds: async (request) => (await locate(request)) !== undefined,
  async bind(request) {
    const { target, cwd } = request;
    const library = await locate(request);
    if (!library) {
      throw new SetupError(
        /\.py$|[/\\]/i.test(target)
          ? `Cannot load the library: there is no Python file at ${resolveGiven(cwd, target)}.`
          : `No Python here has the module ${target}. Install it, or set PYTHON to an interpreter that has it.`,
      );
    }
    const { title, interpreter } = library;
    const trials = await startTrials(library, request);
    const about = { title, isInstalled: interpreter !== undefined, mayHaveModules: true };
    const { survey, overloads, ...outcome } = await runTrials(
      trials,
      pythonDialect,
      request,
      about,
    ).finally(() => trials.close());
    return {
      ...outcome,
      name: title,
      version: survey.version,
      interpreter: interpreter === interpreters(cwd)[0] ? undefined : interpreter,
      files: survey.files,
      adapter: (directory) => adapterText(library, survey.version, overloads, directory),
      regressionTest: async (regression, directory) =>
        (await import("./regression_test.js")).regressionTest(library, overloads, regression, {
          ...request,
          program: trials.program,
          directory,
        }),
    };
  },
};
