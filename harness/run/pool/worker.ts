/** A program that loads a JavaScript adapter, and runs the jobs that its parent sends. */
import { fstatSync } from "node:fs";
import type { Description } from "../../call/description";
import { messageOf } from "../../../support/errors";
import { exactJson } from "../../../support/json";
import { installGuards } from "../../languages/javascript/kit/guards";
import { loadModuleCandidate } from "../../languages/javascript/kit/load";
import { loadedFiles } from "../../languages/javascript/kit/location";
import { SUBJECT } from "../../languages/meter";
import type { Job, JobResult } from "../../judge/job";
import { runJob } from "../../judge/run_job";

/** The first request names the adapter, and each later one is a job. */
export type WorkerRequest =
  | { readonly module: string; readonly wantsInputs: boolean }
  | { readonly job: string; readonly isTimed: boolean };

export type WorkerMessage =
  | { readonly description: Description; readonly inputs?: readonly string[] }
  | { readonly error: string }
  /** The next message will come within this many milliseconds, if all is well. */
  | { readonly alive: number }
  /** A bloated worker must be replaced, or the next algorithm would pay for this one. */
  | { readonly result: string; readonly isBloated: boolean }
  /** Something was written to standard output behind the guards' back. */
  | { readonly printed: true };

const PULSE = 250;
const post = process.send?.bind(process) as (message: WorkerMessage) => void;
const printedSoFar = (): number => fstatSync(1).size;

/** Only a counterexample can hold a -0, which takes the slower writer. */
const encoded = (result: JobResult): string =>
  result.outcomes.some(({ counterexample }) => counterexample)
    ? exactJson(result)
    : JSON.stringify(result);

/** Tells the parent how long to wait, in case a call blocks where no timeout can reach it. */
function pulse(): (limit: number) => void {
  let [postedAt, promised] = [0, 0];
  return (limit) => {
    if (limit <= promised && performance.now() - postedAt < PULSE) return;
    [postedAt, promised] = [performance.now(), limit + PULSE];
    post({ alive: promised + PULSE });
  };
}

async function work(path: string, wantsInputs: boolean): Promise<void> {
  const candidate = await loadModuleCandidate(path);
  const guide = process.env[SUBJECT]
    ? (await import("../../languages/javascript/coverage/v8_probe.js")).probe
    : undefined;
  // What ran as the library loaded is then told apart from what its calls run.
  guide?.forget();
  process.on("message", (request: WorkerRequest | "close") => {
    if (request === "close" || !("job" in request)) return;
    candidate.isTimed = request.isTimed;
    const before = printedSoFar();
    candidate.onBatch = pulse();
    runJob(candidate, JSON.parse(request.job) as Job, guide).then(
      (result) =>
        post(
          printedSoFar() === before
            ? { result: encoded(result), isBloated: candidate.hasHoarded }
            : { printed: true },
        ),
      (error: unknown) => post({ error: messageOf(error) }),
    );
  });
  const inputs = wantsInputs ? loadedFiles() : undefined;
  post({ description: candidate.description, inputs });
}

const { exit } = installGuards();
process.on("disconnect", () => exit(0));
process.on("message", (request: WorkerRequest | "close") => {
  if (request === "close") exit(0);
  else if ("module" in request) {
    work(request.module, request.wantsInputs).catch((error: unknown) =>
      post({ error: messageOf(error) }),
    );
  }
});
