import { existsSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { SetupError } from "../../../support/errors";
import type { Command } from "../../call/protocol/connection";
import { assetOf, KITS, NATIVE, type Context, type Language } from "../language";
import { EXECUTABLE, tryTool } from "../toolchain";
import { pythonMeter } from "./coverage";
import { pythonKit } from "./options";
import { pythonSyntax } from "./syntax";

const USUAL = process.platform === "win32" ? "python" : "python3";
const LAUNCHER = assetOf("python", "launch.py");
const PARTS = "seqspec_python";
const INSTALL = "Install Python (apt install python3), or set PYTHON to an interpreter.";

function commandFor(program: string, script: string, context: Context): Command {
  const PYTHONPATH = [process.env.PYTHONPATH, KITS].filter(Boolean).join(delimiter);
  const args = ["-B", LAUNCHER, ...(context.interpreterArguments ?? []), script];
  return { program, args, cwd: context.cwd, env: { ...process.env, PYTHONPATH } };
}

/** That of the project's virtual environment, in the directory or above it, up to its repository. */
function projectInterpreter(directory: string): string | undefined {
  const inside = process.platform === "win32" ? "Scripts" : "bin";
  const found = [".venv", "venv"]
    .filter((name) => existsSync(join(directory, name, "pyvenv.cfg")))
    .map((name) => join(directory, name, inside, `python${EXECUTABLE}`))
    .find((path) => existsSync(path));
  const isTop = dirname(directory) === directory || existsSync(join(directory, ".git"));
  return found ?? (isTop ? undefined : projectInterpreter(dirname(directory)));
}

/** The interpreter that `PYTHON` names; or else the project's, and then each one on the path. */
export function interpreters(cwd: string): string[] {
  const { PYTHON, VIRTUAL_ENV, PATH = "" } = process.env;
  if (PYTHON) return [PYTHON];
  // An environment that has been activated is first on the path.
  const own = VIRTUAL_ENV ? undefined : projectInterpreter(cwd);
  const found = [own ?? [], PATH.split(delimiter).map((each) => join(each, USUAL + EXECUTABLE))]
    .flat()
    .filter((path) => existsSync(path));
  if (found.length > 0) return found;
  throw new SetupError(`Cannot run "${USUAL}". ${INSTALL}`);
}

/** A system's packages are for its own interpreter, which a version manager's may hide. */
async function interpreterWith(library: string, { cwd }: Context): Promise<string> {
  const probe = `import importlib.util as u, sys; sys.exit(not u.find_spec("${library.replace("-", "_")}"))`;
  for (const program of interpreters(cwd)) {
    if ((await tryTool({ program, install: INSTALL }, ["-c", probe], { cwd })).isOk) return program;
  }
  throw new SetupError(
    `No Python here has ${library}. Install it (apt install python3-${library}, or pip install ${library}), or set PYTHON to an interpreter that has it.`,
  );
}

async function open(script: string, context: Context): Promise<{ command: Command }> {
  return {
    command: commandFor(context.interpreter ?? interpreters(context.cwd)[0], script, context),
  };
}

const ready =
  (script: string, library?: string): Language["ready"][string] =>
  async (context) => {
    const program = library
      ? await interpreterWith(library, context)
      : interpreters(context.cwd)[0];
    return { command: commandFor(program, join(NATIVE, "python", script), context), isReady: true };
  };

export const python: Language = {
  name: "python",
  extension: /\.py$/i,
  kit: pythonKit,
  syntax: pythonSyntax,
  starter: "seqspec_adapter.py",
  kitFiles: () => [
    "seqspec_kit.py",
    ...readdirSync(join(KITS, PARTS))
      .filter((name) => name.endsWith(".py"))
      .map((name) => join(PARTS, name)),
  ],
  open,
  meter: pythonMeter,
  ready: {
    python: ready("standard_library.py"),
    numpy: ready("numpy_arrays.py", "numpy"),
    "more-itertools": ready("more_itertools_recipes.py", "more-itertools"),
  },
};
