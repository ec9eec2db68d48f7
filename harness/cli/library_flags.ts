import type { Command } from "commander";
import { repeatable } from "./flags";

/** The flags as Commander names them. */
export interface LibraryFlags {
  readonly library?: string;
  readonly namespace?: string[];
  readonly function?: string[];
}

export function addLibraryFlags(command: Command): Command {
  return command
    .option(
      "--library <target>",
      "a library with no adapter: a JavaScript, TypeScript or Python file, a package or a C++ header",
    )
    .option("--namespace <name>", "where in the library the functions are; repeatable", repeatable)
    .option(
      "--function <name=algorithm>",
      "a function whose name does not say what it is; repeatable",
      repeatable,
    );
}
