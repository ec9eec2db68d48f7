/** Finds the header, and reads it as the user's compiler does. */
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { clipped, SetupError } from "../../../support/errors";
import { resolveGiven } from "../../../support/paths";
import { quoteWord } from "../../../support/process/words";
import { adapterRecipe } from "../../languages/cpp";
import { Compiler } from "../../languages/cpp/compiler";
import { textOf } from "../../languages/cpp/objects";
import { digest } from "../../languages/toolchain";
import type { LibraryRequest } from "../binder";
import { declarationsIn, type Declarations } from "./declarations";
import { Tokens, type Origin } from "./tokens";

const MISSING = /error: (?:(\S+): No such file or directory|'(\S+)' file not found)/;

/** The `-I` that would find a file which the header includes, if one above the header would. */
function includeFlagFor(missing: string, header: string, cwd: string): string | undefined {
  for (let folder = dirname(header); folder !== dirname(folder); folder = dirname(folder)) {
    const root = [folder, join(folder, "include")].find((each) => existsSync(join(each, missing)));
    if (root) return `-I${relative(cwd, root) || "."}`;
  }
  return undefined;
}

/** It goes through a file, as the output of a tool is cut at some length. */
async function preprocessed(compiler: Compiler, ...flags: string[]): Promise<string> {
  const { source } = compiler.recipe;
  const output = `${source}.ii`;
  await compiler.preprocess(source, [...flags, "-o", output]);
  return readFileSync(output, "utf8").replaceAll(source, "<stub>");
}

export class Header {
  readonly declarations: Declarations;
  /** It changes with anything that the header is made of. */
  readonly fingerprint: string;
  /** The files that are no system headers. */
  readonly files: readonly string[];
  private readonly self: Origin | undefined;

  private constructor(
    readonly compiler: Compiler,
    /** As it stands between the brackets or the quotes of an `#include`. */
    readonly name: string,
    /** Unless it is found on the compiler's own path. */
    private readonly path: string | undefined,
    text: string,
    private readonly macro?: string,
  ) {
    const tokens = new Tokens(text);
    const origins = [...tokens.files.values()].filter(({ file }) => /^[^<].*[^/]$/.test(file));
    this.declarations = declarationsIn(tokens);
    this.self = origins.find(({ file }) => file === path || file.endsWith(`/${name}`));
    this.files = origins
      .filter(({ isSystem }) => !isSystem)
      .map(({ file }) => resolve(compiler.context.cwd, file));
    this.fingerprint = digest(...compiler.identity, text, ...this.files.map(textOf));
  }

  static async open(request: LibraryRequest): Promise<Header> {
    const { target, cwd, scratch } = request;
    const name = target.replace(/^<(.*)>$/, "$1");
    const given = resolveGiven(cwd, name);
    const isFile = name === target && statSync(given, { throwIfNoEntry: false })?.isFile() === true;
    const path = isFile ? given : undefined;
    if (/["\n\r]/.test(path ?? name) || (!path && /[<>]|^$/.test(name)))
      throw new SetupError(`No #include can name ${JSON.stringify(clipped(path ?? target))}.`);

    const stub = join(scratch, "header.cpp");
    writeFileSync(stub, `#include ${path ? `"${path}"` : `<${name}>`}\n`);
    const compiler = await Compiler.open(adapterRecipe(stub), request);
    try {
      return new Header(compiler, name, path, await preprocessed(compiler));
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      const missing = MISSING.exec(error.message)?.slice(1).find(Boolean);
      if (missing === name) {
        throw new SetupError(
          `Cannot find the header ${clipped(name)}: it is no file from ${cwd}, and not on the compiler's include path. Check its name, or add its directory with CXXFLAGS=-IDIRECTORY.`,
        );
      }
      const flag = missing && path && includeFlagFor(missing, path, cwd);
      const advice = flag ? `\nTry CXXFLAGS=${quoteWord(flag)}, where ${missing} is.` : "";
      throw new SetupError(error.message.replaceAll(stub, name) + advice);
    }
  }

  /** The same header, read with this macro defined. */
  async with(macro: string): Promise<Header> {
    const { compiler, name, path } = this;
    return new Header(compiler, name, path, await preprocessed(compiler, `-D${macro}`), macro);
  }

  /** What is in a system header is the library's only if the library was installed there. */
  owns({ file, isSystem }: Origin): boolean {
    if (!isSystem) return true;
    if (!this.self?.isSystem) return false;
    const root = this.self.file.slice(0, -this.name.length) + this.name.split("/")[0];
    return file === root || file.startsWith(`${root}/`);
  }

  /** The lines that include it, in a file in this directory of the project, or else anywhere. */
  inclusion(directory?: string): string[] {
    const { path, name, compiler, declarations } = this;
    const isInProject = (place: string): boolean => {
      const way = relative(compiler.context.cwd, place);
      return !way.startsWith("..") && !isAbsolute(way);
    };
    const isNear = path && directory && isInProject(directory) && isInProject(path);
    const spelt = isNear ? relative(directory, path).replaceAll(sep, "/") : path;
    const line = `#include ${spelt ? `"${spelt}"` : `<${name}>`}`;
    const hasMain = declarations.functions.some((each) => each.name === "main" && !each.scope[0]);
    return [
      ...(this.macro
        ? [`#define ${this.macro}  // Else it clashes with the standard library.`]
        : []),
      ...(hasMain ? ["#define main library_main", line, "#undef main"] : [line]),
    ];
  }
}
