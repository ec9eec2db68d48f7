import { existsSync } from "node:fs";
import { availableParallelism, devNull } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { splitWords } from "../../../support/process/words";
import { KITS, type Context, type Instrumentation } from "../language";
import { EXECUTABLE, tryTool, type ToolResult } from "../toolchain";
import type { Inputs } from "../tracked_build";
import { compileError } from "./compile_error";
import { includeDirectories, inputsOfCompile, inputsOfLink, tracedFiles } from "./dependencies";
import { expanded, filesNamedIn, isFile, sortFlags, wordsOfVariable } from "./flags";
import type { NamedSource } from "./flags";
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

/** How one step ended, and what went into it if the tool could say. */
export interface Step extends ToolResult {
  readonly inputs?: Inputs;
}

/** What changes a link without showing in its command. */
const LINKER_VARIABLES = ["LIBRARY_PATH", "LD_RUN_PATH", "LDEMULATION", "GNUTARGET"];
const TRACE = "-Wl,-t,-t";

/** The user's compiler, with the flags of one recipe. It runs no more often at once than `jobs`. */
export class Compiler {
  readonly name: string;
  readonly jobs: number;
  /** The source files that `CXXFLAGS` name. */
  readonly namedSources: readonly NamedSource[];
  /** All that decides what a source compiles to, but for the files. It is for the cache's keys. */
  identity: readonly string[] = [];
  /** The same for linking. */
  linked: readonly string[] = [];
  instrumentation: Instrumentation | undefined;
  isClang = false;
  private readonly prefix: readonly string[];
  private readonly ours: readonly string[];
  private readonly theirs: readonly string[];
  private readonly linking: readonly string[];
  private readonly turns: Turns;
  private directories: readonly string[] = [];

  private constructor(
    readonly recipe: CppRecipe,
    readonly context: Context,
  ) {
    const { cwd } = context;
    const named = process.env.CXX?.trim() || recipe.compiler;
    // A path such as C:\Program Files\LLVM\bin\clang++.exe is seldom quoted.
    const words = existsSync(resolve(cwd, named)) ? [named] : splitWords(named);
    [this.name, this.prefix] = [words[0], expanded(words.slice(1), cwd)];
    const ours = sortFlags(recipe.flags, cwd);
    const theirs = sortFlags(wordsOfVariable("CXXFLAGS", cwd), cwd);
    [this.ours, this.theirs, this.namedSources] = [ours.general, theirs.general, theirs.sources];
    this.linking = [
      ...wordsOfVariable("LDFLAGS", cwd),
      ...ours.linking,
      ...theirs.linking,
      ...wordsOfVariable("LDLIBS", cwd),
    ];
    this.jobs = context.jobs ?? availableParallelism();
    this.turns = new Turns(this.jobs);
  }

  static async open(recipe: CppRecipe, context: Context): Promise<Compiler> {
    const compiler = new Compiler(recipe, context);
    await compiler.identify();
    return compiler;
  }

  async preprocess(source: string, flags: readonly string[] = []): Promise<string> {
    const result = await this.inTurn([source, ...this.flagsWith(flags), "-E", "-w"]);
    if (!result.isOk) throw compileError(source, result);
    return result.stdout;
  }

  /** Compiles for the errors alone. These flags follow the user's. */
  check(source: string, flags: readonly string[] = []): Promise<ToolResult> {
    return this.inTurn([source, ...this.flagsWith(this.allErrors), "-fsyntax-only", ...flags]);
  }

  /** What a step read that was given `-MD -MF` with this file. */
  inputsOf(dependencyFile: string): Inputs | undefined {
    const inputs = inputsOfCompile(dependencyFile, this.directories, this.context.cwd);
    if (!inputs) return undefined;
    const { sought = [] } = inputs;
    const read = [...inputs.read, ...this.toolFiles()];
    // g++ lists neither a precompiled header that it took nor what went into that.
    const precompiled = [...read, ...sought].map((path) => `${path}.gch`).filter(existsSync);
    return { read: [...read, ...precompiled], sought };
  }

  /** Writes an object into a directory. The user's flags follow `flags`, and `last` follow those. */
  async compile(
    [directory, name]: readonly [string, string],
    source: NamedSource,
    flags: readonly string[],
    last: readonly string[] = [],
    onStart?: () => void,
  ): Promise<Step> {
    const dependencies = join(directory, `${name}.d`);
    const args = [
      ...["-c", "-o", join(directory, name), ...source.flags, source.path],
      ...this.flagsWith(flags),
      ...this.allErrors,
      ...last,
      ...["-MD", "-MT", "object", "-MF", dependencies],
    ];
    const result = await this.inTurn(args, directory, onStart);
    return { ...result, inputs: result.isOk ? this.inputsOf(dependencies) : undefined };
  }

  /** Writes a program into a directory. Its inputs leave out the objects. */
  async link(
    [directory, name]: readonly [string, string],
    objects: readonly string[],
    flags: readonly string[] = [],
  ): Promise<Step> {
    const { cwd } = this.context;
    const { compileFlags = [], linkFlags = [] } = this.instrumentation ?? {};
    const words = [...this.flagsWith(flags), ...this.linking, ...compileFlags, ...linkFlags];
    const args = ["-o", join(directory, name), ...objects, ...words];
    const result = await this.inTurn([...args, TRACE], directory);
    // The linker may be one that has no trace.
    if (!result.isOk) return this.inTurn(args, directory);
    const traced = tracedFiles(result.stdout, cwd);
    const others = traced.filter((path) => !objects.includes(path));
    if (others.length === 0) return result;
    const { stdout } = await this.run([...words, "-print-search-dirs"]);
    const { read, sought } = inputsOfLink(others, words, stdout, cwd);
    const named = [...this.toolFiles(), ...filesNamedIn(this.linking, cwd)];
    return { ...result, inputs: { read: [...read, ...named], sought } };
  }

  /** Every directory that the adapter is made of goes through here. */
  use(directory: string): string {
    this.instrumentation?.onBuilt?.(directory);
    return directory;
  }

  /** Waits for all the steps, starts no more once one has failed, and throws the first failure. */
  async together<T>(steps: readonly Promise<T>[]): Promise<T[]> {
    await Promise.all(
      steps.map((step) => step.catch((cause: unknown) => this.turns.refuse(cause))),
    );
    return Promise.all(steps);
  }

  /** An empty source shows the version, the search path, and the macros that the flags define. */
  private async identify(): Promise<void> {
    const { cwd, instrument } = this.context;
    const flags = this.flagsWith([]);
    const probe = await this.run(["-x", "c++", devNull, ...flags, "-E", "-dM", "-v", "-w"]);
    if (!probe.isOk) {
      const stderr = probe.stderr.split("\n").filter((line) => /error:/.test(line));
      throw compileError(this.recipe.source, {
        ...probe,
        stderr: stderr.join("\n") || probe.stderr,
      });
    }
    this.isClang = probe.stdout.includes("#define __clang__ ");
    this.directories = includeDirectories(probe.stderr, cwd);
    this.instrumentation = await instrument?.([this.name, ...this.prefix]);
    // Clang names the working directory, which would keep projects from sharing the kit's objects.
    const verbose = probe.stderr.replace(/-compilation-dir[= ]\S+/g, "");
    const command = [this.name, ...this.prefix, ...flags];
    this.identity = [...command, probe.stdout, verbose, ...this.directories, ...this.toolFiles()];
    const variables = LINKER_VARIABLES.map((name) => process.env[name] ?? "");
    const { compileFlags = [], linkFlags = [] } = this.instrumentation ?? {};
    const mayBeRelative = this.linking.length > 0 || variables.some(Boolean);
    this.linked = [
      ...this.linking,
      ...compileFlags,
      ...linkFlags,
      ...variables,
      mayBeRelative ? cwd : "",
    ];
  }

  /** The compiler itself, which may be a script, and the files that its flags name. */
  private toolFiles(): string[] {
    const { cwd } = this.context;
    const folders = /[/\\]/.test(this.name) ? [cwd] : (process.env.PATH ?? "").split(delimiter);
    const program = folders.map((at) => resolve(cwd, at, this.name + EXECUTABLE)).find(isFile);
    const named = filesNamedIn([...this.prefix, ...this.ours, ...this.theirs], cwd);
    return program === undefined ? named : [program, ...named];
  }

  /** The harness reads which binding each error lies under. */
  private get allErrors(): string[] {
    const limit = this.isClang ? "-ferror-limit=0" : "-fmax-errors=0";
    return [limit, "-ftemplate-backtrace-limit=0", "-fdiagnostics-color=never"];
  }

  private flagsWith(flags: readonly string[]): string[] {
    return [...this.ours, ...flags, ...this.theirs, `-I${KITS}`, "-DSEQSPEC_REAL_APART"];
  }

  /** A compiler that is killed leaves its temporary files, so they go into `directory`. */
  private inTurn(
    args: readonly string[],
    directory?: string,
    onStart?: () => void,
  ): Promise<ToolResult> {
    return this.turns.take(() => {
      onStart?.();
      return this.run(args, directory === undefined ? {} : { TMPDIR: directory });
    });
  }

  private run(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<ToolResult> {
    const name = /clang\+\+(-\d+)?/.exec(this.name)?.[0].replace("++", "") ?? "g++";
    const install = `Install ${name} (apt install ${name}), or set CXX to a C++ compiler.`;
    const options = { cwd: this.context.cwd, env: { LC_ALL: "C", ...env } };
    return tryTool({ program: this.name, install }, [...this.prefix, ...args], options);
  }
}
