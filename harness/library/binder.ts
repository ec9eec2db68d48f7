import type { Call } from "../../spec/call";
import type { Context } from "../languages/language";
import type { BoundFunction, UnboundFunction } from "../report/library_summary";

/** What the user asked for with `--library` and its flags. */
export interface LibraryRequest extends Pick<Context, "cwd" | "algorithms" | "jobs" | "onCompile"> {
  /** As it was typed: a file, a package, a module or a header. */
  readonly target: string;
  readonly namespaces: readonly string[];
  /** From `--function`: a function's name, and the algorithm that it is. */
  readonly functions: readonly (readonly [name: string, algorithm: string])[];
  /** The milliseconds that a small call may take. */
  readonly timeout: number;
  /** An empty directory, for trials. It lasts as long as the run. */
  readonly scratch: string;
}

export type { BoundFunction, UnboundFunction };

/** One broken clause, with the smallest call that shows it. */
export interface Regression {
  readonly algorithm: string;
  readonly label?: string;
  readonly clause: string;
  /** The clause's promise, in words. */
  readonly rule: string;
  readonly call: Call;
  readonly expected: string;
  readonly actual: string;
}

export interface TestFile {
  /** Without a directory. */
  readonly name: string;
  readonly text: string;
}

/** What was made of a library. */
export interface Binding {
  readonly name: string;
  readonly version?: string;
  /** Of the adapter, if not the first of its binder's. */
  readonly language?: string;
  readonly bound: readonly BoundFunction[];
  readonly unbound: readonly UnboundFunction[];
  /** Some of the functions whose names propose nothing, as a hint when nothing is bound. */
  readonly unmatched: readonly string[];
  /** The library's source files, for `--watch`. */
  readonly files: readonly string[];
  /** The text of the adapter, for a file in this directory. `run` and `init` both use it. */
  adapter(directory: string): string;
  /** Where `run` writes the adapter, if not in the scratch directory. */
  readonly directory?: string;
  /** The Python that has the library, if the usual one does not. */
  readonly interpreter?: string;
  /** A test for a file in this directory, unless no plain call can show the fault. */
  regressionTest(regression: Regression, directory: string): Promise<TestFile | undefined>;
}

/** Binds the libraries of one language. */
export interface Binder {
  /** The names of its `Language`s. The adapter is written in the first, under its starter's name. */
  readonly languages: readonly string[];
  /** What the name of a library's file ends in. Such a target is this binder's, found or not. */
  readonly extension: RegExp;
  /** Whether a target with no known extension is a package or a module of this language. */
  finds(request: LibraryRequest): Promise<boolean>;
  /** Rejects with a `SetupError` if the target will not load. It may bind nothing. */
  bind(request: LibraryRequest): Promise<Binding>;
}
