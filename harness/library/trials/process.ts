import type { OverloadOptions } from "../../../adapters/api";
import type { Call } from "../../../spec/call";
import type { Failure, Observation } from "../../../spec/observation";
import { clipped, SetupError } from "../../../support/errors";
import type { Fields } from "../../call/description";
import { Connection, type Command } from "../../call/protocol/connection";
import { parseObject } from "../../call/protocol/handshake";
import { encodeCall } from "../../call/protocol/wire";
import type { Export, Parameters } from "./survey";

const LONGEST_REPLY = 2 ** 25;
const SHORTEST_START_LIMIT = 20_000;

/** What the process says once it has loaded the library. */
export interface Survey {
  readonly exports: readonly Export[];
  readonly version?: string;
  readonly files: readonly string[];
  /** In JavaScript: Node could not import it as it stands. */
  readonly isTranspiled?: boolean;
  /** The parts of a package that would not load, each with the cause. */
  readonly broken?: readonly (readonly [name: string, cause: string])[];
}

export interface Trial {
  /** The `run` of an overload, as source text. */
  readonly source: string;
  readonly options: OverloadOptions;
  readonly calls: readonly Call[];
  /** The milliseconds of processor time that each call may take. */
  readonly limit: number;
}

type Answer<Reply> = { reply: Reply } | { failure: Failure };

/**
 * The process in which a library is loaded and tried. Each line to it is a request, and it answers
 * with a line that has `reply`. It is started anew if a trial takes it down.
 */
export class TrialProcess {
  private connection: Connection | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly command: Command,
    private readonly target: string,
    private readonly timeout: number,
    private readonly decode: (call: Call, reply: Fields) => Observation,
  ) {}

  /** With `deep`, it also loads the modules of a package that the package does not load itself. */
  survey(namespaces: readonly string[], deep = false): Promise<Survey> {
    return this.prepare({ survey: { namespaces, deep } });
  }

  parametersOf(exports: readonly Export[]): Promise<Parameters[]> {
    return this.prepare({ parameters: exports.map(({ path }) => path) });
  }

  /** After a call that takes the process down, the rest of the trial counts as having done so too. */
  async observe({ source, options, calls, limit }: Trial, module?: string): Promise<Observation[]> {
    const request = {
      source,
      options,
      limit,
      module,
      calls: calls.map((call) => encodeCall(call)),
    };
    const patience = this.timeout + limit * calls.length;
    const answer = await this.ask<Fields[]>(request, patience);
    return calls.map((call, at) =>
      "failure" in answer ? answer : this.decode(call, answer.reply[at]),
    );
  }

  async close(): Promise<void> {
    await this.connection?.close();
  }

  get program(): string {
    return this.command.program;
  }

  private get startLimit(): number {
    return Math.max(SHORTEST_START_LIMIT, 10 * this.timeout);
  }

  private async prepare<Reply>(request: object): Promise<Reply> {
    const answer = await this.ask<Reply | { error: string }>(
      request,
      this.connection ? this.startLimit : 0,
    );
    const hangs = `it was still loading after ${this.startLimit / 1000} s`;
    const cause =
      "failure" in answer
        ? answer.failure.message.replace(/^it hung: [^;]*/, hangs)
        : (answer.reply as { error?: string }).error;
    if (cause === undefined) return (answer as { reply: Reply }).reply;
    throw new SetupError(
      `${this.target} would not load: ${clipped(cause, 1000)}\nMake sure that a plain import of it works from this directory, with its dependencies installed.`,
    );
  }

  /** One request is out at a time, and the next goes before the last one's reply is judged. */
  private ask<Reply>(request: object, milliseconds: number): Promise<Answer<Reply>> {
    const answer = this.turn.then(() => this.exchange<Reply>(request, milliseconds));
    this.turn = answer;
    return answer;
  }

  private async exchange<Reply>(request: object, patience: number): Promise<Answer<Reply>> {
    const milliseconds = this.connection ? patience : patience + this.startLimit;
    const connection = (this.connection ??= new Connection(this.command));
    connection.send(`${JSON.stringify(request)}\n`);
    const expectation = { milliseconds, characters: LONGEST_REPLY };
    let answer: Fields | undefined;
    const failure = await connection.read(
      () => expectation,
      // Any other line is something that the library printed.
      (line) => ((answer = parseObject(line))?.reply === undefined ? "more" : "done"),
    );
    if (!failure) return answer as { reply: Reply };
    this.connection = undefined;
    return { failure };
  }
}
