import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { digest, EXECUTABLE } from "../toolchain";
import { currentBuild, folderOf, trackedBuild, type Inputs } from "../tracked_build";
import { BrokenBindings, describeBreakage, type Repair } from "./broken_bindings";
import { compileError } from "./compile_error";
import type { Compiler, Step } from "./compiler";
import { diagnosticsOf } from "./diagnostics";
import type { NamedSource } from "./flags";

export const PROGRAM = `adapter${EXECUTABLE}`;
export const OBJECT = "part.o";
const NOTES = "notes.json";
const LOG = "compiler.log";

/** Earlier kits included these, and an adapter may lean on that without knowing. */
const FORMER_HEADERS = ["nlohmann/json.hpp", "deque", "unordered_set", "cmath", "unistd.h"];
const UNDECLARED =
  /not a member of|not (been )?declared|does not name a|no \w+ named|undeclared|incomplete type|undefined template|unknown type/;

/** What compiling a source has shown. */
export interface Notes extends Repair {
  /** The kit's headers that it read. */
  readonly kitFiles: readonly string[];
  readonly needsFormerHeaders: boolean;
}

export interface Compiled {
  readonly source: NamedSource;
  readonly object: string;
  readonly notes: Notes;
}

export const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, "");

/** What the user is told is being compiled. */
export function titleOf({ name, recipe }: Compiler, path: string): string {
  const within = relative(dirname(recipe.source), path);
  return `${name} ${within.startsWith("..") ? basename(path) : within}`;
}

/** Why each of its broken bindings does not compile, by id. */
export function errorsOf({ source, object, notes }: Compiled): [string, string][] {
  const log = join(dirname(object), LOG);
  return Object.entries(notes.broken).map(([id, why]) => [
    id,
    describeBreakage(source.path, why, log),
  ]);
}

/** Compiles a source once, without what `notes` know to be broken. */
export async function compileAsNoted(
  compiler: Compiler,
  to: string,
  source: NamedSource,
  { broken, text, needsFormerHeaders }: Omit<Notes, "kitFiles">,
  flags: readonly string[],
  onStart?: () => void,
): Promise<Step> {
  const copy = join(to, "patched", basename(source.path));
  if (text !== undefined) {
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
  }
  const ids = Object.keys(broken);
  const before = [
    // Lines alone cost little. addr2line cannot read all of Clang's DWARF 5.
    ...(compiler.isClang ? ["-gdwarf-4", "-fno-optimize-sibling-calls"] : []),
    "-g1",
    "-DSEQSPEC_HOST_APART",
    ...(ids.length > 0 ? [`-DSEQSPEC_BROKEN=${ids.join()}`] : []),
    ...(text === undefined ? [] : ["-iquote", dirname(source.path)]),
    ...flags,
  ];
  const last = [
    ...(needsFormerHeaders ? FORMER_HEADERS.flatMap((header) => ["-include", header]) : []),
    ...(compiler.instrumentation?.compileFlags ?? []),
  ];
  const input = text === undefined ? source : { ...source, path: copy };
  const step = await compiler.compile([to, OBJECT], input, before, last, onStart);
  rmSync(dirname(copy), { recursive: true, force: true });
  const isOutside = (path: string): boolean => !path.startsWith(dirname(copy));
  const inputs: Inputs | undefined = step.inputs && {
    read: [source.path, ...step.inputs.read.filter(isOutside)],
    sought: step.inputs.sought?.map((at) => at.replace(dirname(copy), () => dirname(source.path))),
  };
  return { ...step, inputs };
}

/** Compiles until it has left out every binding that does not compile. */
async function compileWhatWorks(
  compiler: Compiler,
  to: string,
  source: NamedSource,
  flags: readonly string[],
  onStart: () => void,
): Promise<Inputs | undefined> {
  const broken = new BrokenBindings(source.path, textOf(source.path));
  const failures: Step[] = [];
  let needsFormerHeaders = false;
  for (let tell: typeof onStart | undefined = onStart; ; tell = undefined) {
    const known = { ...broken.repair, needsFormerHeaders };
    const step = await compileAsNoted(compiler, to, source, known, flags, tell);
    if (step.isOk) {
      const read = step.inputs?.read ?? [];
      const kitFiles = read.filter((path) => /[/\\]seqspec[/\\](real[/\\])?\w+\.hpp$/.test(path));
      writeFileSync(join(to, NOTES), JSON.stringify({ ...known, kitFiles } satisfies Notes));
      if (failures.length > 0)
        writeFileSync(join(to, LOG), failures.map(({ stderr }) => stderr).join(""));
      return step.inputs;
    }
    const errors = diagnosticsOf(step.stderr);
    if (!needsFormerHeaders && errors.some(({ message }) => UNDECLARED.test(message))) {
      needsFormerHeaders = true;
      continue;
    }
    failures.push(step);
    // An error about what stands in for a function, as from a kit of 0.2.0, is not the user's.
    const shown = step.stderr.includes("Removed") ? failures[0] : step;
    if (!broken.blame(errors)) throw compileError(source.path, shown);
  }
}

/** A source that is not there is for the compiler to report. */
export function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function keyOf(compiler: Compiler, source: NamedSource, flags: readonly string[]): string[] {
  const measured = compiler.instrumentation?.compileFlags ?? [];
  return [...compiler.identity, source.path, ...source.flags, ...flags, ...measured, FORMAT];
}

/** The flags and notes of an object are this file's doing. */
const FORMAT = digest(readFileSync(__filename));

export function isCompiled(
  compiler: Compiler,
  source: NamedSource,
  flags: readonly string[],
): boolean {
  return currentBuild(folderOf(stemOf(source.path), keyOf(compiler, source, flags))) !== undefined;
}

/** The object of one source, from the cache unless something that went into it has changed. */
export async function compiled(
  compiler: Compiler,
  source: NamedSource,
  flags: readonly string[],
  title = titleOf(compiler, source.path),
): Promise<Compiled> {
  const tell = (): void => compiler.context.onCompile?.(title);
  const directory = await trackedBuild(stemOf(source.path), keyOf(compiler, source, flags), (to) =>
    compileWhatWorks(compiler, to, source, flags, tell),
  );
  const notes = JSON.parse(readFileSync(join(compiler.use(directory), NOTES), "utf8")) as Notes;
  return { source, object: join(directory, OBJECT), notes };
}

/** The path of the program that these objects of the cache make. */
export async function linked(
  compiler: Compiler,
  objects: readonly string[],
  flags: readonly string[] = [],
): Promise<string> {
  const { source } = compiler.recipe;
  const key = [...objects, ...flags, ...compiler.linked];
  const directory = await trackedBuild(`${stemOf(source)}-program`, key, async (to) => {
    const step = await compiler.link([to, PROGRAM], objects, flags);
    if (!step.isOk) throw compileError(source, step, "link");
    return step.inputs;
  });
  return join(directory, PROGRAM);
}
