import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ALGORITHM_NAMES } from "../../spec/index";
import { clipped, SetupError, unknownName } from "../../support/errors";
import { replaceAtomically } from "../../support/files";
import { resolveGiven } from "../../support/paths";
import { Scratch } from "../../support/process/scratch";
import type { Language } from "../languages/language";
import { LANGUAGES } from "../languages/locate";
import { unknownAlgorithm } from "../plan/names";
import type { Binder, Binding, LibraryRequest } from "./binder";
import { BINDERS } from "./binders";
import { nothingBound } from "./summary";

/** The flags that go with `--library`. */
export interface LibraryOptions {
  /** A file, a package, a module or a header, to check without an adapter. */
  readonly library?: string;
  /** Where in the library the functions are. */
  readonly namespaces?: readonly string[];
  /** Each is `NAME=ALGORITHM`, for a function whose name does not say what it is. */
  readonly functions?: readonly string[];
  /** Of a library that could be in two. */
  readonly language?: string;
}

type Circumstances = Omit<LibraryRequest, "target" | "namespaces" | "functions" | "scratch">;

function readFunction(text: string): [name: string, algorithm: string] {
  const [, name, algorithm] = /^([^=]+)=([^=]+)$/.exec(text) ?? [];
  if (name === undefined) {
    throw new SetupError(
      `--function takes NAME=ALGORITHM, as in --function arrange=sort, not "${clipped(text)}".`,
    );
  }
  if (!ALGORITHM_NAMES.includes(algorithm.trim())) throw unknownAlgorithm(algorithm.trim());
  return [name.trim(), algorithm.trim()];
}

function binderNamed(language: string): Binder {
  const binder = BINDERS.find(({ languages }) => languages.includes(language));
  if (binder) return binder;
  const known = BINDERS.flatMap(({ languages }) => languages);
  if (!LANGUAGES.some(({ name }) => name === language))
    throw unknownName("language", language, known);
  throw new SetupError(
    `--library takes ${known.join(", ")}. A library in ${language} needs an adapter: npx seqspec init --language ${language}`,
  );
}

async function binderFor(request: LibraryRequest): Promise<Binder> {
  const { target, cwd } = request;
  const byExtension = BINDERS.find(({ extension }) => extension.test(target));
  if (byExtension) return byExtension;
  const answers = await Promise.all(BINDERS.map((binder) => binder.finds(request)));
  const finders = BINDERS.filter((_, at) => answers[at]);
  if (finders.length === 1) return finders[0];
  if (finders.length > 1) {
    const flags = finders.map(({ languages }) => `--language ${languages[0]}`).join(" or ");
    throw new SetupError(`"${target}" names a library in more than one language. Add ${flags}.`);
  }
  if (!existsSync(resolveGiven(cwd, target))) {
    throw new SetupError(
      `Cannot find the library "${clipped(target)}": from ${cwd} it is no file, npm package or Python module. Check its name, or install it.`,
    );
  }
  const language = LANGUAGES.find(({ extension }) => extension.test(target));
  if (language) return binderNamed(language.name);
  throw new SetupError(
    `Cannot tell what library ${target} is. Name a JavaScript, TypeScript or Python file or package, or a C++ header.`,
  );
}

/** A library that has been bound, with the adapter that was written for it. */
export class Library {
  private constructor(
    readonly binding: Binding,
    readonly language: Language,
    private readonly scratch: Scratch,
  ) {}

  /** Rejects with a `SetupError` if the target will not load, or if nothing in it binds. */
  static async bind(
    { library, namespaces = [], functions = [], language }: LibraryOptions,
    { cwd, algorithms, jobs, onCompile, timeout }: Circumstances,
  ): Promise<Library> {
    const asked = { target: library as string, namespaces, functions: functions.map(readFunction) };
    const named = language === undefined ? undefined : binderNamed(language);
    const scratch = new Scratch(tmpdir());
    try {
      const trials = join(scratch.path, "trials");
      mkdirSync(trials);
      const request = { ...asked, cwd, algorithms, jobs, onCompile, timeout, scratch: trials };
      const binder = named ?? (await binderFor(request));
      const binding = await binder.bind(request);
      if (binding.bound.length === 0) throw new SetupError(nothingBound(request, binding));
      const wanted = binding.language ?? binder.languages[0];
      const written = LANGUAGES.find(({ name }) => name === wanted) as Language;
      return new Library(binding, written, scratch);
    } catch (error) {
      scratch.remove();
      throw error;
    }
  }

  /** Writes the adapter for a run, and returns its path. */
  writeAdapter(): string {
    const { directory = this.scratch.path } = this.binding;
    const path = join(directory, this.language.starter);
    mkdirSync(directory, { recursive: true });
    replaceAtomically(path, this.binding.adapter(directory));
    return path;
  }

  remove(): void {
    this.scratch.remove();
  }
}
