/** A program that loads a JavaScript library and tries calls of it. See `TrialProcess`. */
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { compileFunction } from "node:vm";
import { algorithmNamed } from "../../../spec/index";
import type { Observation } from "../../../spec/observation";
import { clipped, sketch } from "../../../support/errors";
import { exactJson } from "../../../support/json";
import { hung } from "../../call/candidate";
import { decodeCall, type WireCall } from "../../call/protocol/wire";
import { installGuards, takeIncident } from "../../languages/javascript/kit/guards";
import { importModule } from "../../languages/javascript/kit/load";
import type { Runnable } from "../../languages/javascript/kit/observe";
import { observeOverload } from "../../languages/javascript/kit/observe_overload";
import { runWithin } from "../../languages/javascript/kit/watchdog";
import type { Trial } from "../trials/process";
import { TEXT_HELPER } from "./dialect";
import { exportsOf, memberOf, methodOf, parametersOf } from "./exports";

type Request =
  | { readonly survey: object }
  | { readonly parameters: readonly (readonly string[])[] }
  | (Omit<Trial, "calls"> & { readonly calls: readonly WireCall[] });

/** A call that was kept from the processor has not had its time. */
const MOST_ATTEMPTS = 4;

function observeAll(
  library: unknown,
  { source, options, calls, limit }: Extract<Request, { source: string }>,
): Observation[] {
  const run = compileFunction(`${TEXT_HELPER} return ${source};`, ["library"])(library) as Runnable;
  const real = options.realOnly ? { name: "Array", elements: "any" as const } : undefined;
  // Every trial shows what the function returned, whichever convention then reads it.
  const manner = { ...options, gives: "nothing" as const, real };
  const seen: Observation[] = [];
  for (let attempt = 1; seen.length < calls.length;) {
    const before = seen.length;
    const stop = runWithin(limit * attempt, () => {
      for (const call of calls.slice(before)) {
        takeIncident();
        seen.push(observeOverload(algorithmNamed(call.algorithm), run, decodeCall(call), manner));
      }
    });
    if (!stop || seen.length > before) attempt = 1;
    else if (stop.onProcessor < 0.8 * limit && attempt < MOST_ATTEMPTS) attempt++;
    else [attempt] = [1, seen.push({ failure: hung() })];
  }
  return seen;
}

function functionAt(library: unknown, path: readonly string[]): unknown {
  const owner = path.slice(0, -1).reduce(memberOf, library);
  if (path.length === 0) return library;
  const name = path.at(-1) as string;
  const own = memberOf(owner, name);
  return typeof own === "function" ? own : methodOf(memberOf(owner, "prototype") as object, name);
}

function answer(library: unknown, request: Request): unknown {
  if ("source" in request) return observeAll(library, request);
  if ("parameters" in request)
    return request.parameters.map((path) => parametersOf(functionAt(library, path)));
  const loaded = Object.keys(createRequire(__filename).cache);
  return {
    exports: exportsOf(library),
    isTranspiled: loaded.some((path) => /node_modules.jiti./.test(path)),
    files: loaded.filter((path) => !ownFiles.has(path) && !/node_modules/.test(path)),
  };
}

const ownFiles = new Set(Object.keys(require.cache));

/** `entry` imports the library as the adapter will. */
async function serve(entry: string, scratch: string): Promise<void> {
  const write = process.stdout.write.bind(process.stdout);
  const { exit } = installGuards();
  const requests = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  let [library, error]: [unknown?, string?] = [];
  try {
    ({ library } = (await importModule(entry)) as { library: unknown });
  } catch (thrown) {
    const incident = takeIncident();
    const cause = incident?.kind === "exited" ? incident.message : sketch(thrown);
    error = clipped(cause.replace(/\nRequire stack:[^]*/, ""));
  }
  process.chdir(scratch);
  for await (const line of requests) {
    const reply = error === undefined ? answer(library, JSON.parse(line) as Request) : { error };
    write(`\n${exactJson({ reply })}\n`);
  }
  exit(0);
}

void serve(process.argv[2], process.argv[3]);
