import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, extname, isAbsolute, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { forwardSlashed, resolveGiven } from "../../../support/paths";
import { nearestFile } from "../../languages/toolchain";

export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;
const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];

/** Where a library is, and how a module gets hold of it. */
export interface Whereabouts {
  readonly file: string;
  /** The name that it is imported by, if it is an installed package. */
  readonly specifier?: string;
  /** The package has a build for `require`, which loads faster than one of many modules. */
  readonly isRequired?: boolean;
  /** Node cannot import it as it stands. */
  readonly needsTranspiling?: boolean;
  readonly title: string;
  readonly version?: string;
}

export const isTypeScript = ({ file }: Whereabouts): boolean => /\.[cm]?tsx?$/i.test(file);
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function manifestAt(path: string | undefined): { name?: unknown; version?: unknown } {
  try {
    return JSON.parse(readFileSync(path as string, "utf8").replace(/^\uFEFF/, "")) ?? {};
  } catch {
    return {};
  }
}

/** A package may keep a manifest with no name beside one of its builds. */
function versionAround(directory: string): string | undefined {
  const path = nearestFile(directory, "package.json");
  const { name, version } = manifestAt(path);
  if (path === undefined || name !== undefined)
    return typeof version === "string" ? version : undefined;
  const above = dirname(dirname(path));
  return above === dirname(path) ? undefined : versionAround(above);
}

function required(specifier: string, directory: string): string | undefined {
  try {
    return createRequire(join(directory, "package.json")).resolve(specifier);
  } catch {
    return undefined;
  }
}

async function imported(specifier: string, directory: string): Promise<string | undefined> {
  const { createJiti } = await import("jiti");
  const url = createJiti(join(directory, "package.json")).esmResolve(specifier, { try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

async function entryOf(directory: string): Promise<string | undefined> {
  const { name } = manifestAt(join(directory, "package.json"));
  const own = typeof name === "string" ? await imported(name, directory) : undefined;
  const indexes = ["index", join("src", "index")].flatMap((stem) =>
    EXTENSIONS.map((extension) => join(directory, stem + extension)),
  );
  return [
    own?.startsWith(directory) ? own : undefined,
    required(`${directory}/`, directory),
    ...indexes,
  ].find((path) => path !== undefined && SOURCE.test(path) && isFile(path));
}

async function locateLocal(path: string): Promise<Whereabouts | undefined> {
  const isDirectory = existsSync(path) && !isFile(path);
  const candidates = [
    ...(SOURCE.test(path) ? [path] : []),
    ...EXTENSIONS.map((each) => path + each),
  ];
  const file = candidates.find(isFile) ?? (isDirectory ? await entryOf(path) : undefined);
  if (file === undefined) return undefined;
  const stem = basename(file, extname(file));
  return { file, title: stem === "index" ? basename(isDirectory ? path : dirname(file)) : stem };
}

async function locatePackage(specifier: string, cwd: string): Promise<Whereabouts | undefined> {
  if (/^[./\\]/.test(specifier) || isAbsolute(specifier) || isBuiltin(specifier)) return undefined;
  const byRequire = required(specifier, cwd);
  const name = specifier
    .split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");
  const mayExist =
    nearestFile(cwd, join("node_modules", name)) ||
    manifestAt(nearestFile(cwd, "package.json")).name === name;
  const file = byRequire ?? (mayExist ? await imported(specifier, cwd) : undefined);
  if (file === undefined || !SOURCE.test(file)) return undefined;
  const isModule =
    /\.(mjs|[cm]?tsx?)$/i.test(file) ||
    (!file.endsWith(".cjs") &&
      (manifestAt(nearestFile(dirname(file), "package.json")) as { type?: string }).type ===
        "module");
  const title = basename(specifier).replace(SOURCE, "");
  return { file, specifier, isRequired: !isModule, title, version: versionAround(dirname(file)) };
}

/** A file or a folder of the user's, or else a package as the project in `cwd` resolves it. */
export async function locateLibrary(target: string, cwd: string): Promise<Whereabouts | undefined> {
  const path = resolveGiven(cwd, target);
  if (isFile(path)) return locateLocal(path);
  return (await locatePackage(target, cwd)) ?? locateLocal(path);
}

/** What a module in this directory imports the library by. */
export function specifierFor(library: Whereabouts, directory: string): string {
  const { file, specifier, isRequired } = library;
  const name = specifier
    ?.split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");
  if (specifier && nearestFile(directory, join("node_modules", name as string))) return specifier;
  const path = relative(directory, file);
  if (isAbsolute(path)) return isRequired ? file : pathToFileURL(file).href;
  const dotted = forwardSlashed(path).replace(/^(?!\.\.\/)/, "./");
  // An import is a URL, in which these three mean something.
  return isRequired ? dotted : dotted.replace(/[%#?]/g, encodeURIComponent);
}

/** The lines that give a module in this directory the variable `library`. */
export function importLines(library: Whereabouts, directory: string): string[] {
  const specifier = JSON.stringify(specifierFor(library, directory));
  if (!library.isRequired) return [`import * as library from ${specifier};`];
  return [
    'import { createRequire } from "node:module";',
    "",
    `const library = createRequire(import.meta.url)(${specifier});`,
  ];
}
