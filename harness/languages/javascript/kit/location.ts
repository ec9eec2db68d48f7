/** Finds the library's file and line. Only a call that is reported is made again for this. */
import type { Profiler, Session } from "node:inspector";
import { isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Observation, SourceLocation } from "../../../../spec/observation";
import { CODE_ROOT } from "../../../../support/package_root";
import { mishaps } from "./recorder";
import { runWithin } from "./watchdog";

const OUR_FOLDERS = ["harness", "spec", "support", join("adapters", "api")].map((folder) =>
  join(CODE_ROOT, folder),
);
const FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:|[a-z]:)?[/\\].*):(\d+):\d+\)?$/gim;
const DEEPEST = 60;
const LONGEST_REPEAT = 30_000;
/** In milliseconds, and in microseconds. */
const [SAMPLED_FOR, SAMPLE_EVERY] = [100, 200];

function connected(): Session {
  const inspector: typeof import("node:inspector") = module.require("node:inspector");
  const session = new inspector.Session();
  session.connect();
  return session;
}

function libraryFile(url: string): string | undefined {
  const file = url.startsWith("file:") ? fileURLToPath(url) : url;
  const isOurs = OUR_FOLDERS.some((folder) => file.startsWith(folder));
  return isAbsolute(file) && !isOurs && !file.includes(`${sep}jiti${sep}`) ? file : undefined;
}

/** The innermost frame that is not the kit's. */
function locationIn(error: unknown): SourceLocation | undefined {
  const { stack } = (error ?? {}) as Partial<Error>;
  for (const [, url, line] of typeof stack === "string" ? stack.matchAll(FRAME) : []) {
    const file = libraryFile(url);
    if (file) return { file, line: Number(line) };
  }
  return undefined;
}

function firstMishap(work: () => void): SourceLocation | undefined {
  const [{ stackTraceLimit }, errors] = [Error, [] as unknown[]];
  // The kit's own frames come first.
  Error.stackTraceLimit = DEEPEST;
  mishaps.listener = (error) => (errors[0] ??= error);
  runWithin(LONGEST_REPEAT, work);
  mishaps.listener = undefined;
  Error.stackTraceLimit = stackTraceLimit;
  return locationIn(errors[0]);
}

/** The line on which a call that never ends spends most of its time. */
function busiestLine(work: () => void): SourceLocation | undefined {
  const session = connected();
  let nodes: Profiler.ProfileNode[] = [];
  session.post("Profiler.enable");
  session.post("Profiler.setSamplingInterval", { interval: SAMPLE_EVERY });
  session.post("Profiler.start");
  runWithin(SAMPLED_FOR, work);
  session.post("Profiler.stop", (_, answer) => (nodes = answer?.profile.nodes ?? []));
  session.disconnect();
  const lines = nodes.flatMap(({ callFrame, positionTicks = [] }) => {
    const file = libraryFile(callFrame.url);
    return file ? positionTicks.map(({ line, ticks }) => ({ file, line, ticks })) : [];
  });
  const [busiest] = lines.sort((a, b) => b.ticks - a.ticks);
  return busiest && { file: busiest.file, line: busiest.line };
}

/** `repeat` makes the call again. One that crashed, or took memory without end, must not be. */
export function locate(
  { failure, violations }: Observation,
  repeat: () => void,
): SourceLocation | undefined {
  if (failure?.kind === "hung") return busiestLine(repeat);
  const isTraceable = failure ? ["threw", "budget"].includes(failure.kind) : violations?.length;
  return isTraceable ? firstMishap(repeat) : undefined;
}

/** The files that have been loaded into this process, but for the kit's own. */
export function loadedFiles(): string[] {
  const [session, files] = [connected(), new Set<string | undefined>()];
  session.on("Debugger.scriptParsed", ({ params }) => files.add(libraryFile(params.url)));
  session.post("Debugger.enable");
  session.disconnect();
  return [...files].filter((file) => file !== undefined);
}
