/** This file loads little, so that a worker can start while the rest of seqspec is being loaded. */
import { closeSync, openSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { Supervised } from "../../../support/process/supervised";
import type { ModuleLocation } from "../../languages/language";
import { SUBJECT } from "../../languages/meter";
import type { WorkerMessage, WorkerRequest } from "./worker";

const V8_FLAGS = [
  // A candidate that hoards memory ends its own process, and soon.
  "--max-old-space-size=512",
  // Calls leave much short-lived garbage, which a larger nursery collects less often.
  "--min-semi-space-size=16",
  // The few long inputs that outlive a collection would otherwise set off many full ones.
  "--initial-old-space-size=48",
  // Each job is short, and deep inlining costs more to compile than it saves.
  "--max-inlined-bytecode-size-cumulative=300",
  // Arrays come in six kinds, and code that has met more than four would otherwise be slow for all.
  "--max-valid-polymorphic-map-count=10",
];
/** Allows for generating and judging calls, between two pulses. */
const [SLACK, UNTIMED_SLACK] = [5000, 250];

export function nodeArguments(script: string, { env }: Pick<ModuleLocation, "env">): string[] {
  const extension = extname(__filename);
  const loader = extension === ".ts" ? ["--require", require.resolve("ts-node/register")] : [];
  const probe = env?.[SUBJECT]
    ? ["--require", require.resolve("../../languages/javascript/coverage/v8_probe")]
    : [];
  return [...V8_FLAGS, ...loader, ...probe, join(__dirname, script + extension)];
}

/** The worker process. Its standard output is a nameless file, whose growth it can see at once. */
export class WorkerProcess {
  private readonly process: Supervised;
  private listener: ((message: WorkerMessage | { ended: string }) => void) | undefined;
  private ending: string | undefined;

  constructor(private readonly location: Omit<ModuleLocation, "module">) {
    const path = join(tmpdir(), `seqspec-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const output = openSync(path, "wx", 0o600);
    unlinkSync(path);
    this.process = new Supervised(process.execPath, nodeArguments("worker", location), {
      cwd: location.cwd,
      env: location.env,
      stdio: ["ignore", output, "pipe", "ipc"],
    });
    closeSync(output);
    this.process.child.on("message", (message) => this.listener?.(message as WorkerMessage));
    void this.process.ended.then((ending) => {
      this.ending = ending + this.process.stderrNote;
      this.listener?.({ ended: this.ending });
    });
  }

  /** Sends the request, and waits for an answer. A worker that falls silent is killed. */
  answer(
    limit: number,
    request: WorkerRequest,
  ): Promise<Exclude<WorkerMessage, { alive: number }> | { ended: string }> {
    if (this.ending !== undefined) return Promise.resolve({ ended: this.ending });
    const slack = "job" in request && !request.isTimed ? UNTIMED_SLACK : SLACK;
    return new Promise((resolve) => {
      const giveUp = (): void => {
        resolve({ ended: `gave no answer in ${limit / 1000} s` });
        this.process.kill();
      };
      let cancel = this.process.setDeadline(limit, giveUp);
      this.listener = (message) => {
        cancel();
        if ("alive" in message) cancel = this.process.setDeadline(message.alive + slack, giveUp);
        else resolve(message);
      };
      // A worker that has died answers by its ending.
      this.process.child.send(request, () => {});
    });
  }

  kill(): void {
    this.process.kill();
  }

  async close(): Promise<void> {
    if (this.process.child.connected) this.process.child.send("close");
    await this.process.finish(this.location.grace);
  }
}

let spare: WorkerProcess | undefined;

/** Starts a worker for an adapter that is not known yet. */
export function startSpareWorker(): void {
  spare = new WorkerProcess({ cwd: process.cwd() });
}

export function dropSpareWorker(): void {
  spare?.kill();
  spare = undefined;
}

export function workerFor(location: ModuleLocation): WorkerProcess {
  const taken = location.cwd === process.cwd() && !location.env ? spare : undefined;
  if (taken) spare = undefined;
  return taken ?? new WorkerProcess(location);
}
