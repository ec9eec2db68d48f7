import { listAlgorithms } from "./listing";
import type { RunOptions } from "./options";
import { run } from "./run";

/** The `test` of `node:test` or of vitest. */
export type TestFunction = (
  name: string,
  options: { timeout: number },
  body: () => Promise<void>,
) => unknown;

/** seqspec stops what hangs by itself, and a runner's own few seconds would not do for a sweep. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Declares a test of each algorithm, which fails with its findings. */
export async function algorithmTests(test: TestFunction, options: RunOptions): Promise<void> {
  for (const algorithm of await listAlgorithms(options)) {
    test(algorithm, { timeout: LONGEST_TIMEOUT }, async () => {
      const { exitCode, output } = await run({ ...options, algorithms: [algorithm] });
      if (exitCode !== 0) throw new Error(`\n${output}`);
    });
  }
}
