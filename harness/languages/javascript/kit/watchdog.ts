import { createContext, Script } from "node:vm";

const WORK = new Script("work()");
const sandbox = createContext({});

/** The milliseconds that some work had had when it was stopped. */
export interface Interruption {
  readonly elapsed: number;
  readonly onProcessor: number;
}

/** Does the work, unless time runs out. A script's timeout is the only way to interrupt a loop. */
export function runWithin(timeout: number, work: () => void): Interruption | undefined {
  sandbox.work = work;
  const [startedAt, usedBefore] = [performance.now(), process.cpuUsage()];
  try {
    WORK.runInContext(sandbox, { timeout: Math.ceil(timeout) });
    return undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    const { user, system } = process.cpuUsage(usedBefore);
    return { elapsed: performance.now() - startedAt, onProcessor: (user + system) / 1000 };
  }
}
