/** Builds the small programs that need no adapter: the trials, and a regression test. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "../../../support/errors";
import { compiled, linked, OBJECT } from "../../languages/cpp/objects";
import { cachedBuild, type ToolResult } from "../../languages/toolchain";
import { trackedBuild } from "../../languages/tracked_build";
import type { Header } from "./header";

/** Older sanitizers cannot start where a newer kernel puts a position-independent program. */
export const SANITIZER = [
  "-fsanitize=address",
  ...(process.platform === "linux" ? ["-no-pie"] : []),
];

class Refusal extends Error {
  constructor(readonly result: ToolResult) {
    super(result.stderr);
  }
}

/** The path of the program, or else what the compiler said. It rejects if it does not link. */
export async function buildProgram(
  { compiler, name }: Header,
  text: string,
  flags: readonly string[],
): Promise<string | ToolResult> {
  const folder = await cachedBuild("calls-source", [text], async (to) =>
    writeFileSync(join(to, "calls.cpp"), text),
  );
  const source = { path: join(folder, "calls.cpp"), flags: [] };
  try {
    const own = await trackedBuild(
      "calls",
      [...compiler.identity, folder, ...flags],
      async (to) => {
        const step = await compiler.compile([to, OBJECT], source, ["-O0", ...flags], ["-w"]);
        if (!step.isOk) throw new Refusal(step);
        return step.inputs;
      },
    );
    const named = await compiler.together(
      compiler.namedSources.map((each) => compiled(compiler, each, [])),
    );
    return await linked(compiler, [join(own, OBJECT), ...named.map(({ object }) => object)], flags);
  } catch (error) {
    if (error instanceof Refusal) return error.result;
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(error.message.replace(compiler.recipe.source, () => name));
  }
}
