import { readdirSync, readFileSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { SetupError } from "../../../support/errors";
import type { Command } from "../../call/protocol/connection";
import { classPathWith, packagedFiles, stampOf, type Jar } from "./class_path";
import { KITS, NATIVE, type Context, type Language } from "../language";
import { cachedBuild, compile, contentsOf, tryTool, type Tool } from "../toolchain";
import { javaKit } from "./options";
import { javaSyntax } from "./syntax";

const KIT = "seqspeckit";
const OLDEST_JDK = 17;
const INSTALL = `Install JDK ${OLDEST_JDK} or later (apt install default-jdk-headless), or set JAVA_HOME.`;
const GSON: Jar = { name: "gson", debianPackage: "libgoogle-gson-java" };
/** The processes are short-lived and run side by side, so that more would not pay. */
const FRUGAL = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"];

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

/** Builds the adapter, with whatever it uses of the sources in its own tree of packages. */
async function built(source: string, jars: readonly Jar[], context: Context): Promise<Command> {
  const { cwd } = context;
  const packages = /^\s*package\s+([^\s;]+)\s*;/m
    .exec(readFileSync(source, "utf8"))?.[1]
    .split(".");
  const root = resolve(dirname(source), ...(packages ?? []).map(() => ".."));
  const version = await compilerVersion(cwd);
  const classPath = classPathWith([GSON, ...jars], cwd);
  const sources = [source, ...packagedFiles(root, ".java"), join(KITS, KIT)];
  const key = [version, ...classPath.map(stampOf), ...sources.flatMap(contentsOf)];
  const classes = await cachedBuild("java", key, async (directory) => {
    context.onCompile?.(`javac ${source}`);
    const args = [
      ...FRUGAL.map((flag) => `-J${flag}`),
      ...["-encoding", "UTF-8", "-proc:none", "-Xprefer:source", "-d", directory],
      ...["-cp", classPath.join(delimiter), "-sourcepath", [root, KITS].join(delimiter), source],
    ];
    await compile(jdkTool("javac"), args, source, { cwd });
  });
  const main = [...(packages ?? []), basename(source, ".java")].join(".");
  const args = [...FRUGAL, "-ea", "-cp", [classes, ...classPath].join(delimiter), main];
  return { program: jdkTool("java").program, args, cwd };
}

const ready =
  (name: string, ...jars: Jar[]): Language["ready"][string] =>
  async (context) => ({
    command: await built(join(NATIVE, "java", `${name}.java`), jars, context),
    isReady: true,
  });

export const java: Language = {
  name: "java",
  extension: /\.java$/,
  kit: javaKit,
  syntax: javaSyntax,
  starter: "SeqspecAdapter.java",
  kitFiles: () => readdirSync(join(KITS, KIT)).map((name) => join(KIT, name)),
  open: async (path, context) => ({ command: await built(path, [], context) }),
  ready: {
    jdk: ready("Jdk"),
    guava: ready("Guava", { name: "guava", debianPackage: "libguava-java" }),
    fastutil: ready("Fastutil", { name: "fastutil", debianPackage: "libfastutil-java" }),
    "commons-collections": ready("CommonsCollections", {
      name: "commons-collections4",
      debianPackage: "libcommons-collections4-java",
    }),
  },
};
