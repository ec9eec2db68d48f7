import type { Description } from "../../call/description";
import type { ModuleLocation } from "../../languages/language";
import { SetupError } from "../../../support/errors";
import { exactJson } from "../../../support/json";
import type { Job, JobResult } from "../../judge/job";
import { startCommandRunner, type Runner } from "./runner";
import { nodeArguments, workerFor, type WorkerProcess } from "./worker_process";

async function startWorker(
  location: ModuleLocation,
  startLimit: number,
  onInputs?: (files: readonly string[]) => void,
): Promise<[WorkerProcess, Description]> {
  const worker = workerFor(location);
  const answer = await worker.answer(startLimit, {
    module: location.module,
    wantsInputs: !!onInputs,
  });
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
      const answer = await this.worker.answer(this.startLimit, { job: exactJson(job), isTimed });
      if (!("result" in answer) || answer.isBloated) {
        await this.worker.close();
        this.worker = undefined;
      }
      if ("result" in answer) return JSON.parse(answer.result) as JobResult;
      if (isTimed || "printed" in answer) this.conduct.unruly.add(overload);
      else this.conduct.isTimed = true;
    }
    const server = nodeArguments("../../languages/javascript/kit/serve_module", this.location);
    const args = [...server, this.location.module];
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
