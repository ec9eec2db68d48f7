import { randomUUID } from "node:crypto";
import { closeSync, openSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import type { Description } from "../../call/description";
import type { ModuleLocation } from "../../languages/language";
import { SUBJECT } from "../../languages/meter";
import { SetupError } from "../../../support/errors";
import { exactJson } from "../../../support/json";
import { Supervised } from "../../../support/process/supervised";
import type { Job, JobResult } from "../../judge/job";
import { startCommandRunner, type Runner } from "./runner";
import type { WorkerMessage } from "./worker";

const V8_FLAGS = [
  // A candidate that hoards memory ends its own process, and soon.
  "--max-old-space-size=512",
  // Calls leave much short-lived garbage, which a larger nursery collects less often.
  "--min-semi-space-size=16",
  // Arrays come in six kinds, and code that has met more than four would otherwise be slow for all.
  "--max-valid-polymorphic-map-count=10",
];
/** Allows for generating and judging calls, between two pulses. */
const [SLACK, UNTIMED_SLACK] = [5000, 250];

function nodeArguments(script: string, { module, env }: ModuleLocation): string[] {
  const extension = extname(__filename);
  const loader = extension === ".ts" ? ["--require", require.resolve("ts-node/register")] : [];
  const probe = env?.[SUBJECT]
    ? ["--require", require.resolve("../../languages/javascript/coverage/v8_probe")]
    : [];
  return [...V8_FLAGS, ...loader, ...probe, join(__dirname, script + extension), module];
}

/** The worker process. Its standard output is a nameless file, whose growth it can see at once. */
class WorkerProcess {
  private readonly process: Supervised;
  private listener: ((message: WorkerMessage | { ended: string }) => void) | undefined;
  private ending: string | undefined;

  constructor(
    private readonly location: ModuleLocation,
    flags: readonly string[],
  ) {
    const path = join(tmpdir(), `seqspec-${randomUUID()}`);
    const output = openSync(path, "wx", 0o600);
    unlinkSync(path);
    this.process = new Supervised(
      process.execPath,
      [...nodeArguments("worker", location), ...flags],
      {
        cwd: location.cwd,
        env: location.env,
        stdio: ["ignore", output, "pipe", "ipc"],
      },
    );
    closeSync(output);
    this.process.child.on("message", (message) => this.listener?.(message as WorkerMessage));
    void this.process.ended.then((ending) => {
      this.ending = ending + this.process.stderrNote;
      this.listener?.({ ended: this.ending });
    });
  }

  /** Sends the job, if any, and waits for an answer. A worker that falls silent is killed. */
  answer(
    limit: number,
    job?: Job,
    isTimed = true,
  ): Promise<Exclude<WorkerMessage, { alive: number }> | { ended: string }> {
    if (this.ending !== undefined) return Promise.resolve({ ended: this.ending });
    return new Promise((resolve) => {
      const giveUp = (): void => {
        resolve({ ended: `gave no answer in ${limit / 1000} s` });
        this.process.kill();
      };
      let cancel = this.process.setDeadline(limit, giveUp);
      this.listener = (message) => {
        cancel();
        if ("alive" in message) cancel = this.process.setDeadline(message.alive + (isTimed ? SLACK : UNTIMED_SLACK), giveUp);
        else resolve(message);
      };
      if (job) this.process.child.send({ job: exactJson(job), isTimed });
    });
  }

  async close(): Promise<void> {
    if (this.process.child.connected) this.process.child.send("close");
    await this.process.finish(this.location.grace);
  }
}

async function startWorker(
  location: ModuleLocation,
  startLimit: number,
  onInputs?: (files: readonly string[]) => void,
): Promise<[WorkerProcess, Description]> {
  const worker = new WorkerProcess(location, onInputs ? ["--inputs"] : []);
  const answer = await worker.answer(startLimit);
  if ("inputs" in answer) onInputs?.(answer.inputs ?? []);
  if ("description" in answer) return [worker, answer.description];
  await worker.close();
  if ("error" in answer) throw new SetupError(answer.error);
  const ending = "ended" in answer ? answer.ended : "answered out of turn";
  throw new SetupError(`The adapter ${location.module} would not load: its process ${ending}`);
}

/** What the runners of one pool have learnt of the candidate. */
export interface Conduct {
  /** A worker has died or fallen silent, so that calls now run under a timeout. */
  isTimed: boolean;
  /** The overloads that have taken a worker down even so. */
  readonly unruly: Set<string>;
}

/**
 * Runs jobs inside a worker, which is fast. A job that takes the worker down is run again over the
 * protocol, which is slow but can pin a crash on one call.
 */
export class ModuleRunner implements Runner {
  private served: Runner | undefined;

  private constructor(
    private readonly location: ModuleLocation,
    private readonly startLimit: number,
    private readonly conduct: Conduct,
    private worker: WorkerProcess | undefined,
    readonly description: Description,
  ) {}

  static async start(
    location: ModuleLocation,
    startLimit: number,
    conduct: Conduct,
    onInputs?: (files: readonly string[]) => void,
  ): Promise<ModuleRunner> {
    return new ModuleRunner(
      location,
      startLimit,
      conduct,
      ...(await startWorker(location, startLimit, onInputs)),
    );
  }

  async run(job: Job): Promise<JobResult> {
    const overload = `${job.plan.algorithm}/${job.overload}`;
    while (!this.conduct.unruly.has(overload)) {
      const { isTimed } = this.conduct;
      this.worker ??= (await startWorker(this.location, this.startLimit))[0];
      const answer = await this.worker.answer(this.startLimit, job, isTimed);
      if (!("result" in answer) || answer.isBloated) {
        await this.worker.close();
        this.worker = undefined;
      }
      if ("result" in answer) return JSON.parse(answer.result) as JobResult;
      if (isTimed || "printed" in answer) this.conduct.unruly.add(overload);
      else this.conduct.isTimed = true;
    }
    const args = nodeArguments("../../languages/javascript/kit/serve_module", this.location);
    const { cwd, env, grace } = this.location;
    this.served ??= await startCommandRunner(
      { program: process.execPath, args, cwd, env, grace },
      this.startLimit,
    );
    return this.served.run(job);
  }

  async close(): Promise<void> {
    await Promise.all([this.worker?.close(), this.served?.close()]);
  }
}
