import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package_root";
import type { Command } from "../call/protocol/connection";
import type { Kit } from "./kit";
import type { Meter, Subject } from "./meter";
import type { NewFile, Scaffold } from "./scaffold";
import type { Syntax } from "./syntax";

export const KITS: string = join(PACKAGE_ROOT, "adapters", "kits");
export const NATIVE: string = join(PACKAGE_ROOT, "adapters", "ready", "native");

/** A file that a language's folder keeps in that language. */
export function assetOf(folder: string, name: string): string {
  return join(PACKAGE_ROOT, "harness", "languages", folder, "assets", name);
}

export interface ModuleLocation extends Pick<Command, "cwd" | "env" | "grace"> {
  readonly module: string;
}

/** Where a candidate is: in a JavaScript module, or behind a command that speaks the protocol. */
export type Location = (
  ModuleLocation | { readonly command: Command; readonly isReady?: boolean }
) & {
  /** The files that its build read, for a run that watches them. */
  readonly inputs?: readonly string[];
};

export interface Context {
  readonly cwd: string;
  /** The algorithms that the run is about; none stands for all. */
  readonly algorithms?: readonly string[];
  /** How many compilers may run at once. */
  readonly jobs?: number;
  readonly onCompile?: (command: string) => void;
  /** Asked, with the compiler's command, before anything is built with a C++ compiler. */
  readonly instrument?: (compiler: readonly string[]) => Promise<Instrumentation>;
  /** The Python that has the library, where that need not be the usual one. */
  readonly interpreter?: string;
  /** What an interpreter is given just before the adapter's script, such as a profiler to run it. */
  readonly interpreterArguments?: readonly string[];
}

/** What a build needs in order to be measured. */
export interface Instrumentation {
  /** They go last in every command that compiles or links, and so are part of the cache's key. */
  readonly compileFlags: readonly string[];
  /** They go last in every command that links. */
  readonly linkFlags: readonly string[];
  /** Called with the directory of each `-o` file once it is written, for what lies beside it. */
  readonly onBuilt?: (directory: string) => void;
}

/** A language in which adapters can be written. */
export interface Language {
  /** As `init --language` takes it. */
  readonly name: string;
  /** What the name of an adapter's file ends in. */
  readonly extension: RegExp;
  /** Its file in `adapters/starters`. */
  readonly starter: string;
  /** What `init` copies from `adapters/kits`, so that the user's own build and editor find it. */
  readonly kitFiles: () => string[];
  /** What `init` writes in place of those two, if it knows the kind of project that it is in. */
  readonly scaffold?: (adapter: NewFile) => Scaffold | undefined;
  /** Builds the adapter in this file, if it needs building. */
  readonly open: (path: string, context: Context) => Promise<Location>;
  /** What its kit supports. */
  readonly kit: Kit;
  /** How it writes values. */
  readonly syntax: Syntax;
  /** For `--coverage`. With `guides` it also shows a search which branches each call takes. */
  readonly meter?: (subject: Subject, cwd: string, guides: boolean) => Meter;
  /** The ready adapters, by name. */
  readonly ready: Readonly<Record<string, (context: Context) => Promise<Location>>>;
}
