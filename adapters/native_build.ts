import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";
import { clipped, SetupError } from "./errors";
import { PACKAGE_ROOT } from "./package_root";
import { splitWords } from "./process/words";

/** How to compile a C++ adapter. `CXX` replaces the compiler, and `CXXFLAGS` follow the flags. */
export interface CppRecipe {
  readonly source: string;
  readonly compiler: string;
  readonly flags: readonly string[];
}

/** The Debian package that has each header or library, by a part of the compiler's complaint. */
const PACKAGES: readonly [RegExp, string][] = [
  [/nlohmann\/\S+?(: No such file|' file not found)/, "nlohmann-json3-dev"],
  [/boost\/\S+?(: No such file|' file not found)/, "libboost1.81-dev (or another libboost-dev)"],
  [/range\/v3\/\S+?(: No such file|' file not found)/, "librange-v3-dev"],
  [
    /(cannot|unable to) find (library )?-lc\+\+|'(algorithm|c?std\w+)' file not found/,
    "libc++-dev and libc++abi-dev",
  ],
  [/unrecognized command.line option .-stdlib/, "clang, and set CXX=clang++,"],
];

const run = promisify(execFile);
const digest = (...parts: (string | Buffer)[]): string =>
  parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha256")).digest("hex");

function cacheDirectory(): string {
  const { SEQSPEC_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return resolve(SEQSPEC_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "seqspec"));
}

function explain(error: unknown, compiler: string, source: string): SetupError {
  const { code, stderr = "" } = error as { code?: unknown; stderr?: string };
  if (code === "ENOENT" || code === "EACCES") {
    const name = compiler.includes("clang") ? "clang" : "g++";
    return new SetupError(
      `Cannot run the C++ compiler "${compiler}". Install ${name} (apt install ${name}), or set CXX to a compiler.`,
    );
  }
  const missing = PACKAGES.find(([complaint]) => complaint.test(stderr))?.[1];
  const advice = missing
    ? ` Install ${missing} with apt, or add its directory to CXXFLAGS with -I.`
    : "";
  const lines = stderr.split("\n");
  const errors = lines.filter((line) => /error|cannot find/.test(line));
  const shown = (errors.length > 0 ? errors : lines).slice(0, 8).map((line) => clipped(line));
  return new SetupError(`${source} does not compile.${advice}\n${shown.join("\n")}`);
}

/**
 * The path of the compiled adapter. The cache goes by the preprocessed source, so that a change to
 * any header, or to which header is found, brings a new build.
 */
export async function buildCpp(
  recipe: CppRecipe,
  cwd: string,
  onCompile?: (command: string) => void,
): Promise<string> {
  const [compiler, ...prefix] = splitWords(process.env.CXX?.trim() || recipe.compiler);
  const kits = join(PACKAGE_ROOT, "adapters", "kits");
  const args = [
    ...prefix,
    ...recipe.flags,
    recipe.source,
    ...splitWords(process.env.CXXFLAGS ?? ""),
    `-I${kits}`,
  ];
  const compile = async (...more: string[]): Promise<Buffer> => {
    try {
      return (
        await run(compiler, [...args, ...more], { cwd, encoding: "buffer", maxBuffer: 2 ** 29 })
      ).stdout;
    } catch (error) {
      const failure = error as { code?: unknown; stderr?: Buffer };
      throw explain(
        { code: failure.code, stderr: failure.stderr?.toString() },
        compiler,
        recipe.source,
      );
    }
  };

  const [version, preprocessed] = await Promise.all([compile("--version"), compile("-E", "-w")]);
  const linked = args.filter((arg) => /\.(a|o|so)$/.test(arg) && existsSync(resolve(cwd, arg)));
  const key = digest(
    compiler,
    ...args,
    version,
    preprocessed,
    ...linked.map((file) => readFileSync(resolve(cwd, file))),
  );
  const binary = join(cacheDirectory(), `${basename(recipe.source, ".cpp")}-${key.slice(0, 24)}`);
  if (existsSync(binary)) return binary;

  const partial = `${binary}.${process.pid}.part`;
  try {
    mkdirSync(cacheDirectory(), { recursive: true });
    writeFileSync(partial, "");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(
      `Cannot write to the cache ${cacheDirectory()} (${code}). Set SEQSPEC_CACHE_DIR to another directory.`,
    );
  }
  try {
    onCompile?.(`${compiler} ${basename(recipe.source)}`);
    await compile("-o", partial);
    renameSync(partial, binary);
  } finally {
    rmSync(partial, { force: true });
  }
  return binary;
}
