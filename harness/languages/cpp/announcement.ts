import { resolve } from "node:path";
import type { RealRange } from "../../../spec/real_range";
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
  const { ASAN_OPTIONS = "", UBSAN_OPTIONS = "" } = process.env;
  return {
    ...process.env,
    ASAN_OPTIONS: `${ours}:${ASAN_OPTIONS}`,
    UBSAN_OPTIONS: `print_stacktrace=1:symbolize=0:${UBSAN_OPTIONS}`,
  };
}

/** What a program says of its bindings. */
export interface Announcement {
  /** By `guestName`: the algorithm of each overload on checked iterators. */
  readonly overloads: ReadonlyMap<string, string>;
  /** By `guestName`: the id of each binding that was left out because it does not compile. */
  readonly uncompiled: Readonly<Record<string, string | undefined>>;
  readonly trials: readonly Trial[];
}

export async function announcementOf(program: string, cwd: string): Promise<Announcement> {
  const { connect } = await import("../../call/protocol/handshake.js");
  const command = { program, args: [], cwd, env: sanitizedEnvironment() };
  const [connection, { algorithms }, greeting] = await connect(command, START_LIMIT);
  await connection.close();
  const [overloads, trials]: [Map<string, string>, Trial[]] = [new Map(), []];
  for (const [algorithm, all = []] of Object.entries(algorithms)) {
    for (const { label, real } of all) {
      const { name: kind = "", sole, source = "", trial, id = "" } = (real ?? {}) as Announced;
      const [guest, isSole] = [guestName(algorithm, label), sole === true];
      if (trial === undefined) overloads.set(guest, algorithm);
      else
        trials.push({
          algorithm,
          guest,
          kind,
          isSole,
          source: resolve(cwd, source),
          number: trial,
          id,
        });
    }
  }
  return {
    overloads,
    trials,
    uncompiled: (greeting.uncompiled ?? {}) as Announcement["uncompiled"],
  };
}
