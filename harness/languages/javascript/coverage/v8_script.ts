import { readFileSync, realpathSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { AnyMap, originalPositionFor, type TraceMap } from "@jridgewell/trace-mapping";
import { tokenizer, type Token } from "acorn";

/** A script as V8 ran it, which may be after a transpiler. */
export interface Script {
  readonly url: string;
  readonly source: string;
}

export interface Place {
  readonly path: string;
  readonly line: number;
}

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=([^\s'"`]+)\s*(?:\}\);?\s*)?$/;

function realPath(url: string): string | undefined {
  try {
    return realpathSync(isAbsolute(url) ? url : fileURLToPath(url));
  } catch {
    return undefined;
  }
}

/** A map that is missing or broken leaves the script to stand for itself. */
function sourceMapOf({ source }: Script, path: string): TraceMap | undefined {
  const target = MAP_COMMENT.exec(source.slice(source.lastIndexOf("sourceMappingURL=") - 4))?.[1];
  if (target === undefined) return undefined;
  try {
    const own = pathToFileURL(path);
    if (target.startsWith("data:"))
      return new AnyMap(Buffer.from(target.split(",")[1], "base64").toString(), own.href);
    const url = new URL(target, own);
    return new AnyMap(readFileSync(url, "utf8"), url.href);
  } catch {
    return undefined;
  }
}

/** Leads from the tokens of a script to the measured files. It is absent if they have none in it. */
export function placesIn(
  script: Script,
  files: ReadonlySet<string>,
): ((token: Token) => Place[]) | undefined {
  const path = realPath(script.url);
  if (path === undefined) return undefined;
  const map = sourceMapOf(script, path);
  const sources = new Map(map?.resolvedSources.map((url) => [url, realPath(url) ?? ""]));
  const origins = [...sources.values()];
  const isItself = files.has(path) && !origins.includes(path);
  if (!isItself && !origins.some((origin) => files.has(origin))) return undefined;
  return ({ loc }) => {
    const { line, column } = loc?.start ?? { line: 1, column: 0 };
    const original = map && originalPositionFor(map, { line, column });
    const origin = sources.get(original?.source ?? "") ?? "";
    return [
      ...(isItself ? [{ path, line }] : []),
      ...(original?.line && files.has(origin) ? [{ path: origin, line: original.line }] : []),
    ];
  };
}

export function tokensOf({ source }: Script): Token[] {
  return [...tokenizer(source, { ecmaVersion: "latest", locations: true, allowHashBang: true })];
}

/** For each character, 1 if it ran. A function that V8 does not list did not run since it last asked. */
export function charactersRun(
  { source }: Script,
  functions: readonly Profiler.FunctionCoverage[],
): Uint8Array {
  const run = new Uint8Array(source.length + 1);
  const outerFirst = functions
    .flatMap(({ ranges }) => ranges)
    .sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
  for (const { startOffset, endOffset, count } of outerFirst)
    run.fill(count > 0 ? 1 : 0, startOffset, endOffset);
  return run;
}
