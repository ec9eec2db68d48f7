/** Compiles a Java adapter, with whatever it uses of the sources around it. */
import { copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { basename, delimiter, dirname, extname, join, resolve, sep } from "node:path";
import { SetupError } from "../../../support/errors";
import { KITS, type Context, type Location } from "../language";
import { toolError, tryTool, type Tool } from "../toolchain";
import { filesReadBy, trackedBuild, type Inputs } from "../tracked_build";
import { classPathWith, type Jar } from "./class_path";

const OLDEST_JDK = 17;
const INSTALL = `Install JDK ${OLDEST_JDK} or later (apt install default-jdk-headless), or set JAVA_HOME.`;
const GSON: Jar = { name: "gson", debianPackage: "libgoogle-gson-java" };
/** The processes are short-lived and run side by side, so that more would not pay. */
const FRUGAL = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"];
const OPTION_VARIABLES = ["JDK_JAVAC_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"];

function jdkTool(name: string): Tool {
  const { JAVA_HOME } = process.env;
  return { program: JAVA_HOME ? join(JAVA_HOME, "bin", name) : name, install: INSTALL };
}

async function compilerVersion(cwd: string): Promise<string> {
  const { stdout, stderr } = await tryTool(jdkTool("javac"), ["-version"], { cwd });
  const version = /javac (\S+)/.exec(stdout + stderr)?.[1] ?? "unknown";
  if (parseInt(version) >= OLDEST_JDK) return version;
  throw new SetupError(`The version of javac is ${version}. ${INSTALL}`);
}

/** The top of the adapter's tree of packages and, in Maven's layout, that of the main sources. */
function rootsOf(source: string, packages: readonly string[]): string[] {
  const root = resolve(dirname(source), ...packages.map(() => ".."));
  const isSourceSet = /[/\\]src[/\\][^/\\]+[/\\]java$/.test(root);
  return [...new Set(isSourceSet ? [root, join(root, "..", "..", "main", "java")] : [root])];
}

/** On the source path, a `module-info.java` would make the adapter a part of that module. */
function pathOptions(roots: readonly string[], classPath: readonly string[]): string[] {
  return roots.some((root) => existsSync(join(root, "module-info.java")))
    ? ["-cp", [...roots, ...classPath].join(delimiter)]
    : ["-cp", classPath.join(delimiter), "-sourcepath", roots.join(delimiter)];
}

/** What `javac -verbose` says that it read, and where a new file would take the place of a class. */
function inputsIn(log: string, roots: readonly string[], cwd: string): Inputs | undefined {
  const [, searched] = /^\[search path for class files: (.*)\]\r?$/m.exec(log) ?? [];
  const named = (pattern: RegExp): string[] =>
    Array.from(log.matchAll(pattern), ([, ...parts]) => parts.filter(Boolean).join(sep));
  const sources = named(/^\[parsing started \w+\[(.*?)(?::([^:\\]*))?\]\]\r?$/gm);
  const loaded = named(/^\[loading (.*\.(?:class|java)\)?)\]\r?$/gm);
  if (searched === undefined || sources.length === 0) return undefined;
  // It has the jars that other jars name in their manifests too.
  const entries = searched.split(",").map((entry) => resolve(cwd, entry));
  const isDirectory = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
  const jars = entries.filter((path) => existsSync(path) && !isDirectory(path));
  const tops = [...roots, ...entries.filter(isDirectory)];
  const within = (path: string): string => {
    const top = tops.find((each) => path.startsWith(each + sep));
    const inArchive = /^.*\(\/?(.*)\)$|^\/modules\/[^/]+\/(.*)$/.exec(path)?.slice(1).join("");
    return (top ? path.slice(top.length) : (inArchive ?? basename(path))).replace(/\.\w+$/, "");
  };
  const classes = loaded.map(within).filter((name) => !name.includes("$"));
  // A class of a source's own package hides one of the same name that is imported with `*`.
  const own = new Set(
    sources
      .filter((path) => !path.startsWith(KITS))
      .map(within)
      .map(dirname),
  );
  const hiding = [...own].flatMap((folder) => classes.map((name) => join(folder, basename(name))));
  return {
    read: [...sources, ...jars, ...loaded.filter((path) => existsSync(path))],
    sought: [
      ...entries,
      ...[...classes, ...hiding].flatMap((name) =>
        tops.map((top) => join(top, name + (roots.includes(top) ? ".java" : ".class"))),
      ),
    ],
  };
}

export async function buildJava(
  source: string,
  jars: readonly Jar[],
  { cwd, onCompile }: Context,
): Promise<Location> {
  const text = readFileSync(source, "utf8");
  const packages = /^\s*package\s+([^\s;]+)\s*;/m.exec(text)?.[1].split(".") ?? [];
  const name = basename(source, extname(source));
  const roots = [...rootsOf(source, packages), KITS];
  const classPath = classPathWith([GSON, ...jars], cwd);
  const options = OPTION_VARIABLES.map((variable) => process.env[variable] ?? "");
  const key = [await compilerVersion(cwd), source, ...options];
  const paths = pathOptions(roots, classPath);
  const classes = await trackedBuild("java", [...key, ...paths], async (directory) => {
    onCompile?.(`javac ${source}`);
    // javac takes no other spelling of the extension.
    const given = source.endsWith(".java") ? source : join(directory, `${name}.java`);
    if (given !== source) copyFileSync(source, given);
    const args = [
      ...[...FRUGAL, "-Duser.language=en"].map((flag) => `-J${flag}`),
      ...["-verbose", "-encoding", "UTF-8", "-proc:none", "-Xprefer:source", "-d", directory],
      ...[...paths, given],
    ];
    const result = await tryTool(jdkTool("javac"), args, { cwd });
    if (!result.isOk) {
      const stderr = result.stderr.replace(/^\[.*\]\r?\n/gm, "").replaceAll(given, source);
      throw toolError(`${source} does not compile.`, { ...result, stderr });
    }
    // An option may name a file of more options, which the log does not list.
    if (options.some((each) => each.includes("@"))) return undefined;
    return inputsIn(result.stderr.replaceAll(given, source), roots, cwd);
  });
  const args = [
    ...[...FRUGAL, "-ea", `-Dseqspec.sources=${roots.join(delimiter)}`],
    ...["-cp", [classes, ...classPath].join(delimiter), [...packages, name].join(".")],
  ];
  return { command: { program: jdkTool("java").program, args, cwd }, inputs: filesReadBy(classes) };
}
