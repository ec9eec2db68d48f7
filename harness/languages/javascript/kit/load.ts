import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { createJiti } from "jiti" with { "resolution-mode": "import" };
import { isFields } from "../../../call/description";
import { clipped, messageOf, SetupError, sketch } from "../../../../support/errors";
import { CODE_ROOT } from "../../../../support/package_root";
import { takeIncident } from "./guards";
import { ModuleCandidate } from "./module_candidate";

type Jiti = ReturnType<typeof createJiti>;

/** Node cannot load these modules as they stand, but a transpiler may. */
function needsTranspiling(error: unknown): boolean {
  const code = (error as NodeJS.ErrnoException | undefined)?.code ?? "";
  return (
    error instanceof SyntaxError ||
    /FILE_EXTENSION|MODULE_NOT_FOUND|DIR_IMPORT|TYPESCRIPT/.test(code)
  );
}

export async function importModule(path: string): Promise<unknown> {
  try {
    // Ready adapters are in the language that this file is being run in.
    if (path.startsWith(join(CODE_ROOT, "adapters", "ready"))) return module.require(path);
    if (/^\.[cm]?js$/.test(extname(path))) return await import(pathToFileURL(path).href);
  } catch (error) {
    if (!needsTranspiling(error)) throw error;
  }
  return transpile(path);
}

/** Neither Node nor jiti knows an extension in capitals, so jiti is told what it means. */
async function importWith(jiti: Jiti, path: string): Promise<unknown> {
  const ext = extname(path).toLowerCase();
  if (ext === extname(path)) return jiti.import(path);
  const options = { filename: path, ext, async: true, forceTranspile: true };
  return jiti.evalModule(readFileSync(path, "utf8"), options);
}

async function transpile(path: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const alias = {
    "seqspec/reference": join(CODE_ROOT, "reference", "index"),
    seqspec: join(CODE_ROOT, "adapters", "api"),
  };
  const options = { alias, interopDefault: true };
  let jiti: Jiti;
  try {
    jiti = createJiti(path, { ...options, tsconfigPaths: dirname(path) });
  } catch (unreadable) {
    // A tsconfig.json that cannot be read matters only to an adapter that needs its paths.
    return importWith(createJiti(path, options), path).catch(
      (error: NodeJS.ErrnoException | undefined) => {
        if (!error?.code?.endsWith("MODULE_NOT_FOUND")) throw error;
        throw new Error(
          `${error.message.split("\n")[0]}, and its tsconfig.json cannot be read: ${messageOf(unreadable)}`,
        );
      },
    );
  }
  return importWith(jiti, path);
}

function defaultExport(loaded: unknown): unknown {
  let exported = loaded;
  // CommonJS that was compiled from a module has one default inside another.
  for (let depth = 0; depth < 2 && isFields(exported) && "default" in exported; depth++) {
    exported = exported.default;
  }
  return exported;
}

/** Loads an ESM, CommonJS or TypeScript adapter, by its absolute path. */
export async function loadModuleCandidate(path: string): Promise<ModuleCandidate> {
  let adapter: unknown;
  try {
    adapter = await defaultExport(await importModule(path));
  } catch (error) {
    if (error instanceof SetupError) throw error;
    const incident = takeIncident();
    const cause = incident?.kind === "exited" ? incident.message : sketch(error);
    throw new SetupError(
      `The adapter ${path} would not load: ${clipped(cause.replace(/\nRequire stack:[^]*/, ""))}`,
    );
  }
  if (isFields(adapter) && !("name" in adapter) && !("algorithms" in adapter)) {
    throw new SetupError(
      `The adapter ${path} needs a default export with "name" and "algorithms".`,
    );
  }
  return new ModuleCandidate(adapter);
}
