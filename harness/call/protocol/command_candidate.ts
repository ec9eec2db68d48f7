import { weightOf, type Call } from "../../../spec/call";
import type { Failure, Observation, SourceLocation } from "../../../spec/observation";
import { timeLimit, type Candidate, type RepeatedHang, type Sink } from "../candidate";
import type { Description } from "../description";
import { clipped, messageOf, sketch } from "../../../support/errors";
import { oversized, type Command, type Connection, type Expectation } from "./connection";
import { connect, parseObject } from "./handshake";
import { locationIn } from "./last_words";
import { decodeObservation } from "./reply";
import { withStrayAccess } from "./sanitizer";
import { Symbolizer } from "./symbolizer";
import { lineFor } from "./wire";

/** Calls go out in small writes, so that the adapter works while the rest are being encoded. */
const CALLS_A_WRITE = 16;
const BASE_REPLY_LIMIT = 2 ** 20;
const REPLY_LIMIT_AN_ELEMENT = 256;
/** A new process is slow at first, as when it loads classes. It gets up to this much longer. */
const LONGEST_WARM_UP = 250;

/** Finding the call that hung needs little patience, because that call is then tried in full. */
function pinningPatience(patience: number): number {
  return Math.min(patience, Math.max(patience / 16, 125));
}

interface Exchange {
  readonly seen: Observation[];
  /** What happened in place of the next reply. */
  readonly failure?: Failure;
  readonly location?: SourceLocation;
}

function stray(line: string): Failure {
  const text = JSON.stringify(clipped(line));
  return line.trimStart().startsWith("{")
    ? {
        kind: "nonsense",
        message: `its reply is malformed, or a stray print on standard output: ${text}`,
      }
    : {
        kind: "printed",
        message: `it printed to standard output, in place of a reply in JSON: ${text}`,
      };
}

/** An adapter in another process, which is started anew whenever a call costs it its life. */
export class CommandCandidate implements Candidate {
  private nextId = 1;
  private readonly symbolizer: Symbolizer;

  private constructor(
    private readonly command: Command,
    private readonly startLimit: number,
    private connection: Connection | undefined,
    readonly description: Description,
  ) {
    this.symbolizer = new Symbolizer(command.cwd);
  }

  static async start(command: Command, startLimit: number): Promise<CommandCandidate> {
    const [connection, description] = await connect(command, startLimit);
    return new CommandCandidate(command, startLimit, connection, description);
  }

  async observe(
    overload: number,
    calls: readonly Call[],
    patience: number,
    sink: Sink,
  ): Promise<void> {
    const real = this.description.algorithms[calls[0].algorithm]?.[overload].real;
    (await this.observeAll(overload, calls, patience)).every((seen) =>
      sink(real && seen.failure?.fatal ? withStrayAccess(seen) : seen),
    );
  }

  async close(): Promise<void> {
    await Promise.all([this.connection?.close(), this.symbolizer.close()]);
    this.connection = undefined;
  }

  private async observeAll(
    overload: number,
    calls: readonly Call[],
    patience: number,
  ): Promise<Observation[]> {
    // After a restart one call goes alone: it may well fail too, and then needs no replay.
    const batch = this.connection ? calls : calls.slice(0, 1);
    const { seen, failure, location } = await this.exchange(overload, batch, patience);
    if (!failure) return seen;
    const suspects = batch.slice(seen.length);
    const replayPatience = failure.kind === "hung" ? pinningPatience(patience) : patience;
    const replayed =
      suspects.length > 1 && (await this.pin(overload, suspects, failure, replayPatience));
    return [...seen, ...(replayed || [{ failure, location }])];
  }

  /** An adapter may hold replies back, so the first call without one need not be the culprit. */
  private async pin(
    overload: number,
    suspects: readonly Call[],
    original: Failure,
    patience: number,
  ): Promise<Observation[] | undefined> {
    const innocent: Observation[] = [];
    for (const call of suspects) {
      const { seen, failure, location } = await this.exchange(overload, [call], patience);
      if (failure?.kind === "hung" && original.kind === "hung" && innocent.length === 0) {
        const repeated: RepeatedHang = { ...failure, isRepeated: true };
        return [{ failure: repeated, location }];
      }
      if (failure) return [...innocent, { failure, location }];
      innocent.push(...seen);
    }
    // Replies that were only held back are no hang. A crash did happen, though it needs a history.
    return original.kind === "hung" ? innocent : undefined;
  }

  private async exchange(
    overload: number,
    calls: readonly Call[],
    patience: number,
  ): Promise<Exchange> {
    const startedAt = performance.now();
    try {
      this.connection ??= (await connect(this.command, this.startLimit))[0];
    } catch (error) {
      const message = `the process would not start again after a failure. ${messageOf(error)}`;
      return { seen: [], failure: { kind: "crashed", message, fatal: true } };
    }
    const warmUp = Math.min(performance.now() - startedAt, LONGEST_WARM_UP);
    const firstId = this.nextId;
    this.send(this.connection, overload, calls);

    const seen: Observation[] = [];
    const stacks = new Map<number, unknown>();
    const expectationOf = (call: Call): Expectation => ({
      milliseconds: timeLimit(call, patience) + warmUp,
      characters: BASE_REPLY_LIMIT + REPLY_LIMIT_AN_ELEMENT * weightOf(call),
    });
    let expectation = expectationOf(calls[0]);
    const failure = await this.connection.read(
      () => expectation,
      (line) => {
        if (line.length > expectation.characters) return oversized(expectation.characters);
        const [reply, id] = [parseObject(line), firstId + seen.length];
        if (reply?.id === undefined) return stray(line);
        if (reply.id !== id) {
          return {
            kind: "nonsense",
            message: `its reply is malformed: the id is ${sketch(reply.id)}, which is not the call's`,
          };
        }
        if (reply.stack) stacks.set(seen.length, reply.stack);
        if (seen.push(decodeObservation(calls[seen.length], reply)) === calls.length) return "done";
        expectation = expectationOf(calls[seen.length]);
        return "more";
      },
    );
    for (const [at, stack] of stacks)
      seen[at] = {
        ...seen[at],
        location: seen[at].location ?? (await this.symbolizer.locate(stack)),
      };
    if (!failure) return { seen };
    const where = this.connection.whereabouts ?? {};
    this.connection = undefined;
    return {
      seen,
      failure,
      location: locationIn(where) ?? (await this.symbolizer.locate(where.stack)),
    };
  }

  private send(connection: Connection, overload: number, calls: readonly Call[]): void {
    const label = this.description.algorithms[calls[0].algorithm]?.[overload].label;
    for (let from = 0; from < calls.length; from += CALLS_A_WRITE) {
      let text = "";
      for (const call of calls.slice(from, from + CALLS_A_WRITE)) {
        text += lineFor(call, this.nextId++, label);
      }
      connection.send(text);
    }
  }
}
