import { resolve } from "node:path";
import type { RealRange } from "../../../spec/real_range";
import { clipped } from "../../../support/errors";
import { guestName } from "../../call/protocol/guest";

/** One binding on one kind of real range, as the C++ kit announces it. */
export interface Trial {
  readonly algorithm: string;
  /** The name of its overload among the guests. */
  readonly guest: string;
  readonly kind: string;
  readonly isSole: boolean;
  /** The file that binds it. */
  readonly source: string;
  /** What selects it for a batch, along with the other bindings of its algorithm in that file. */
  readonly number: string;
  /** What the compiler's errors call it. It holds only within one batch. */
  readonly id: string;
}

interface Announced extends RealRange {
  readonly source?: string;
  readonly trial?: string;
  readonly id?: string;
}

const START_LIMIT = 60_000;

/** Leaks of memory are no business of a clause, and a symbolizer would slow each report. */
export function sanitizedEnvironment(): NodeJS.ProcessEnv {
  const ours = "detect_leaks=0:symbolize=0:detect_container_overflow=0:allocator_may_return_null=1";
  return { ...process.env, ASAN_OPTIONS: `${ours}:${process.env.ASAN_OPTIONS ?? ""}` };
}

/** Asks a program for its trials. */
export async function trialsOf(program: string, cwd: string): Promise<Trial[]> {
  const { connect } = await import("../../call/protocol/handshake.js");
  const command = { program, args: [], cwd, env: sanitizedEnvironment() };
  const [connection, { algorithms }] = await connect(command, START_LIMIT);
  await connection.close();
  return Object.entries(algorithms).flatMap(([algorithm, overloads = []]) =>
    overloads.flatMap(({ label, real }) => {
      const { name: kind = "", sole, source = "", trial, id = "" } = (real ?? {}) as Announced;
      if (trial === undefined) return [];
      const [guest, isSole] = [guestName(algorithm, label), sole === true];
      return { algorithm, guest, kind, isSole, source: resolve(cwd, source), number: trial, id };
    }),
  );
}

/**
 * The first error of each trial that a compiler complains of. g++ says where it was before the
 * error, and clang in notes after it.
 */
export function blamed(stderr: string): Map<string, string> {
  const errors = new Map<string, string>();
  let latest: string | undefined;
  let awaiting: string | undefined;
  for (const line of stderr.split("\n")) {
    const id = /TrialId<(\d+)/.exec(line)?.[1];
    const isError = /(^|: )(fatal )?error: /.test(line);
    if (isError)
      latest = clipped(line.replace(/^.*[/\\](?=[^/\\]*:\d+: (fatal )?error: )/, ""), 400);
    else if (id !== undefined && !line.includes("note: in instantiation")) awaiting = id;
    const culprit = line.includes("note: in instantiation") ? id : isError ? awaiting : undefined;
    if (culprit !== undefined && latest !== undefined && !errors.has(culprit))
      errors.set(culprit, latest);
  }
  return errors;
}
