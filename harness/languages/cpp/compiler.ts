import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { clipped, SetupError } from "../../../support/errors";
import { splitWords } from "../../../support/process/words";
import { KITS, type Context, type Instrumentation } from "../language";
import { cachedBuild, digest, tryTool, type ToolResult } from "../toolchain";
import { Turns } from "./turns";

export const SOURCE_FILE = /\.(cpp|cc|cxx)$/i;

/** How to compile a C++ adapter. `CXX` replaces the compiler, and `CXXFLAGS` follow the flags. */
export interface CppRecipe {
  /** The file that has `main`. */
  readonly source: string;
  /** Folders of further files. One that is named after a family is built only for that family. */
  readonly parts?: readonly string[];
  readonly compiler: string;
  readonly flags: readonly string[];
}

/** The Debian package that has each header or library, by a part of the compiler's complaint. */
const HEADERS: readonly [string, string][] = [
  ["nlohmann/", "nlohmann-json3-dev"],
  ["boost/", "libboost1.81-dev (or another libboost-dev)"],
  ["range/v3/", "librange-v3-dev"],
  ["hwy/", "libhwy-dev"],
  ["thrust/", "libthrust-dev"],
  ["pdqsort", "pdqsort-dev"],
];
const PACKAGES: readonly [RegExp, string][] = [
  ...HEADERS.map(([start, name]): [RegExp, string] => [
    new RegExp(`${start}\\S+?(: No such file|' file not found)`),
    name,
  ]),
  [
    /(cannot|unable to) find (library )?-lc\+\+|'(algorithm|c?std\w+)' file not found/,
    "libc++-dev and libc++abi-dev",
  ],
  [/unrecognized command.line option .-stdlib/, "clang, and set CXX=clang++,"],
  [/(cannot find|cannot open).*libclang_rt/, "libclang-rt-dev"],
];

const SOURCE_OR_LIBRARY = /^[^-].*\.(cpp|cc|cxx|c|a|o|so)$/;

function isForLinking(word: string, at: number, words: readonly string[]): boolean {
  const before = words[at - 1] ?? "";
  if (before === "-include") return false;
  return /^-(l|L|Wl,)/.test(word) || /^-[lL]$/.test(before) || SOURCE_OR_LIBRARY.test(word);
}

export function compileError(source: string, { stderr, ending }: ToolResult): SetupError {
  const missing = PACKAGES.find(([complaint]) => complaint.test(stderr))?.[1];
  const advice = missing
    ? ` Install ${missing} with apt, or add its directory to CXXFLAGS with -I.`
    : "";
  const lines = stderr.split("\n");
  const errors = lines.filter((line) => /error|cannot find|undefined reference/.test(line));
  const shown = (errors.length > 0 ? errors : lines).slice(0, 8).map((line) => clipped(line));
  return new SetupError(
    `${source} does not compile.${advice}\n${shown.join("\n").trim() || `The compiler ${ending}.`}`,
  );
}

/** The user's compiler, with the flags of one recipe. It runs no more often at once than `jobs`. */
export class Compiler {
  readonly name: string;
  readonly jobs: number;
  /** Its version and flags, for the keys of the cache. */
  identity: readonly string[] = [];
  /** The flags for linking and the files that they name, for the keys of programs. */
  linked: readonly string[] = [];
  private readonly prefix: readonly string[];
  private readonly theirs = splitWords(process.env.CXXFLAGS ?? "");
  private readonly turns: Turns;
  private instrumentation: Instrumentation | undefined;

  private constructor(
    readonly recipe: CppRecipe,
    readonly context: Context,
  ) {
    const named = process.env.CXX?.trim() || recipe.compiler;
    // A path such as C:\Program Files\LLVM\bin\clang++.exe is seldom quoted.
    const words = existsSync(resolve(context.cwd, named)) ? [named] : splitWords(named);
    [this.name, this.prefix] = [words[0], words.slice(1)];
    this.jobs = context.jobs ?? availableParallelism();
    this.turns = new Turns(this.jobs);
  }

  static async open(recipe: CppRecipe, context: Context): Promise<Compiler> {
    const compiler = new Compiler(recipe, context);
    const { stdout } = await compiler.run(["--version"]);
    compiler.instrumentation = await context.instrument?.([compiler.name, ...compiler.prefix]);
    compiler.identity = [compiler.name, stdout, ...compiler.command([], [], false)];
    compiler.linked = compiler.command([], [], true).map((word) => {
      const path = resolve(context.cwd, word);
      return SOURCE_OR_LIBRARY.test(word) && existsSync(path) ? digest(readFileSync(path)) : word;
    });
    return compiler;
  }

  get isClang(): boolean {
    return this.identity[1].includes("clang");
  }

  /** Whether the user has a say in where headers are found. */
  get hasOwnIncludes(): boolean {
    const { CPATH, CPLUS_INCLUDE_PATH } = process.env;
    const words = [...this.prefix, ...this.theirs];
    return Boolean(CPATH || CPLUS_INCLUDE_PATH) || words.some((word) => /^-[Ii]/.test(word));
  }

  async preprocess(source: string, flags: readonly string[] = []): Promise<string> {
    const args = [...this.command([source], flags, false), "-E", "-w"];
    const result = await this.turns.take(() => this.run(args));
    if (!result.isOk) throw compileError(source, result);
    return result.stdout;
  }

  /** Writes an object, if the name ends in `.o`, or else a program. `onStart` tells of its turn. */
  async make(
    [directory, name]: readonly [string, string],
    inputs: readonly string[],
    flags: readonly string[],
    onStart?: () => void,
  ): Promise<ToolResult> {
    const links = !name.endsWith(".o");
    const source = links && this.instrumentation && inputs.find((input) => SOURCE_FILE.test(input));
    if (source) {
      // Given one step, Clang would leave its notes for coverage in the working directory.
      const object = `${inputs.indexOf(source)}.o`;
      const compiled = await this.make([directory, object], [source], flags, onStart);
      const rest = inputs.map((input) => (input === source ? join(directory, object) : input));
      return compiled.isOk ? this.make([directory, name], rest, flags) : compiled;
    }
    const output = [...(links ? [] : ["-c"]), "-o", join(directory, name)];
    return this.turns.take(() => {
      onStart?.();
      // A compiler that is killed leaves its temporary files, so they go there too.
      return this.run([...output, ...this.command(inputs, flags, links)], { TMPDIR: directory });
    });
  }

  /** The directory of the cache for this key, which is filled if it is not there yet. */
  async cached(...given: Parameters<typeof cachedBuild>): Promise<string> {
    return this.use(await cachedBuild(...given));
  }

  /** Every directory that the adapter is made of goes through here. */
  use(directory: string): string {
    this.instrumentation?.onBuilt?.(directory);
    return directory;
  }

  /** Starts nothing more, once one step of a build has failed. */
  abandon(cause: unknown): void {
    this.turns.refuse(cause);
  }

  private command(inputs: readonly string[], flags: readonly string[], links: boolean): string[] {
    const { compileFlags = [], linkFlags = [] } = this.instrumentation ?? {};
    const forStep = (words: readonly string[]): readonly string[] =>
      links ? words : words.filter((...word) => !isForLinking(...word));
    return [
      ...inputs,
      ...forStep(this.recipe.flags),
      ...flags,
      ...forStep(this.theirs),
      `-I${KITS}`,
      "-DSEQSPEC_REAL_APART",
      ...compileFlags,
      ...(links ? linkFlags : []),
    ];
  }

  private run(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<ToolResult> {
    const name = /clang\+\+(-\d+)?/.exec(this.name)?.[0].replace("++", "") ?? "g++";
    const install = `Install ${name} (apt install ${name}), or set CXX to a C++ compiler.`;
    const options = { cwd: this.context.cwd, env };
    return tryTool({ program: this.name, install }, [...this.prefix, ...args], options);
  }
}
