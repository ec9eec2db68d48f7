import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { forwardSlashed, resolveGiven } from "../../../support/paths";
import { interpreters } from "../../languages/python";
import { tryTool } from "../../languages/toolchain";

/** Where a library is: in a file or a folder, or under the name of a module. */
export interface Whereabouts {
  readonly path?: string;
  readonly module?: string;
  /** The directory that the user works in, whose modules come first. */
  readonly project: string;
  /** The interpreter that has the module, if it is installed. */
  readonly interpreter?: string;
  readonly title: string;
}

const FIND =
  "import importlib.util as u, sys; sys.path.pop(0); sys.exit(not u.find_spec(sys.argv[1]))";

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const holdsModules = (path: string): boolean =>
  existsSync(path) && !isFile(path) && readdirSync(path).some((name) => name.endsWith(".py"));

/** A system's packages are for its own interpreter, which a version manager's may hide. */
async function interpreterWith(module: string, cwd: string): Promise<string | undefined> {
  let programs: string[];
  try {
    programs = interpreters(cwd);
  } catch {
    return undefined;
  }
  const keyOf = (program: string): string =>
    existsSync(program) ? realpathSync(dirname(program)) : program;
  for (const program of programs.filter(
    (each, at) => programs.findIndex((other) => keyOf(other) === keyOf(each)) === at,
  )) {
    const install = "Install Python, or set PYTHON to an interpreter.";
    if ((await tryTool({ program, install }, ["-c", FIND, module], { cwd })).isOk) return program;
  }
  return undefined;
}

export async function locateLibrary(target: string, cwd: string): Promise<Whereabouts | undefined> {
  const path = resolveGiven(cwd, target);
  if ((/\.py$/i.test(path) && isFile(path)) || holdsModules(path)) {
    const stem = basename(path).replace(/\.py$/i, "");
    return { path, project: cwd, title: stem === "__init__" ? basename(dirname(path)) : stem };
  }
  // A distribution is often named with a hyphen where its module has an underscore.
  const module = target.replaceAll("-", "_");
  if (/\.py$/i.test(target) || !/^[\p{L}_][\p{L}\d_]*(\.[\p{L}_][\p{L}\d_]*)*$/u.test(module))
    return undefined;
  const parts = module.split(".");
  const found = { module, project: cwd, title: parts.at(-1) as string };
  const places = [cwd, join(cwd, "src")].map((root) => join(root, ...parts));
  if (places.some((place) => isFile(`${place}.py`) || holdsModules(place))) return found;
  const interpreter = await interpreterWith(parts[0], cwd);
  return interpreter === undefined ? undefined : { ...found, interpreter };
}

/** A path as a file in this directory names it, wherever that file is run from. */
export function pathText(path: string, directory: string): string {
  const fromHere = relative(directory, path);
  if (isAbsolute(fromHere)) return `Path(${JSON.stringify(path)})`;
  return `Path(__file__).parent${fromHere === "" ? "" : ` / ${JSON.stringify(forwardSlashed(fromHere))}`}`;
}
