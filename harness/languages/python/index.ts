import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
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

/** The interpreter that `PYTHON` names, or else each one on the path. */
function interpreters(): string[] {
  if (process.env.PYTHON) return [process.env.PYTHON];
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .map((directory) => join(directory, USUAL + EXECUTABLE))
    .filter((path) => existsSync(path));
  if (found.length > 0) return found;
  throw new SetupError(`Cannot run "${USUAL}". ${INSTALL}`);
}

/** A system's packages are for its own interpreter, which a version manager's may hide. */
async function interpreterWith(library: string, { cwd }: Context): Promise<string> {
  const probe = `import importlib.util as u, sys; sys.exit(not u.find_spec("${library.replace("-", "_")}"))`;
  for (const program of interpreters()) {
    if ((await tryTool({ program, install: INSTALL }, ["-c", probe], { cwd })).isOk) return program;
  }
  throw new SetupError(
    `No Python here has ${library}. Install it (apt install python3-${library}, or pip install ${library}), or set PYTHON to an interpreter that has it.`,
  );
}

async function open(script: string, context: Context): Promise<{ command: Command }> {
  return { command: commandFor(interpreters()[0], script, context) };
}

const ready =
  (script: string, library?: string): Language["ready"][string] =>
  async (context) => {
    const program = library ? await interpreterWith(library, context) : interpreters()[0];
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
