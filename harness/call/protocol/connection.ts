import type { Failure } from "../../../spec/observation";
import { hung } from "../candidate";
import type { Fields } from "../description";
import { Supervised } from "../../../support/process/supervised";
import type { Guests } from "./guest";
import { LastWords } from "./last_words";
import { SanitizerWatch } from "./sanitizer";

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
  readonly shell?: boolean;
  readonly env?: NodeJS.ProcessEnv;
  /** The milliseconds that it may take to end, if it needs more than most. */
  readonly grace?: number;
  /** Overloads whose calls another program makes, which is started in the same way. */
  readonly guests?: Guests;
}

/** What a reader awaits next. */
export interface Expectation {
  readonly milliseconds: number;
  readonly characters: number;
}

/** Takes a line, and says whether to read on, or what is wrong with it. */
export type LineHandler = (line: string) => "more" | "done" | Failure;

/** How long a hung process may take to say where it is. */
const TIME_TO_LOCATE = 500;

/** Lines of text to and from one process. After a failure it is dead. */
export class Connection {
  /** The signal on which the process says where it is, if it has one. */
  locatesOn: NodeJS.Signals | undefined;
  private readonly process: Supervised;
  private readonly grace: number | undefined;
  private readonly sanitizer = new SanitizerWatch();
  private readonly lastWords = new LastWords();
  private lines: string[] = [];
  private partial = "";
  private ending: string | undefined;
  private wake: (() => void) | undefined;

  constructor({ program, args, grace, ...options }: Command) {
    this.grace = grace;
    this.process = new Supervised(program, args, options);
    const { stdout, stderr } = this.process.child;
    stderr?.on("data", this.sanitizer.read).on("data", this.lastWords.read);
    stdout?.setEncoding("utf8").on("data", (text: string) => {
      const pieces = text.split("\n");
      pieces[0] = this.partial + pieces[0];
      this.partial = pieces.pop() as string;
      this.lines = this.lines.concat(pieces);
      // With no reader, an adapter that prints without end would fill the memory.
      if (this.wake) this.wake();
      else stdout.pause();
    });
    void this.process.ended.then((ending) => {
      this.ending = ending;
      this.wake?.();
    });
  }

  /** After a failure, where the process was: a `file` and a `line`, or a `stack`. */
  get whereabouts(): Fields | undefined {
    return this.sanitizer.whereabouts ?? this.lastWords.fields;
  }

  send(text: string): void {
    this.process.child.stdin?.write(text);
  }

  /** Feeds lines to the handler until it is done, or until something fails. */
  async read(expect: () => Expectation, handle: LineHandler): Promise<Failure | undefined> {
    const failure = await new Promise<Failure | undefined>((resolve) => {
      let cancel: (() => void) | undefined;
      let awaited: Expectation | undefined;
      const settle = (outcome: Failure | undefined): void => {
        cancel?.();
        this.wake = undefined;
        resolve(outcome);
      };
      const wake = (): void => {
        const outcome = this.drain(handle) ?? this.trouble(expect());
        if (outcome !== undefined) return settle(outcome === "done" ? undefined : outcome);
        if (expect() === awaited) return;
        const timed = (awaited = expect());
        cancel?.();
        // If this process was the busy one, the reply is waiting, and is read before an immediate.
        const giveUp = (): unknown => this.wake === wake && awaited === timed && settle(hung());
        cancel = this.process.setDeadline(timed.milliseconds, () => setImmediate(giveUp));
      };
      this.wake = wake;
      this.process.child.stdout?.resume();
      wake();
    });
    return failure && this.abandon(failure);
  }

  async close(): Promise<void> {
    this.process.child.stdin?.end();
    await this.process.finish(this.grace);
  }

  private drain(handle: LineHandler): "done" | Failure | undefined {
    const { lines } = this;
    this.lines = [];
    for (let index = 0; index < lines.length; index++) {
      const outcome = lines[index].trim() === "" ? "more" : handle(lines[index]);
      if (outcome === "more") continue;
      this.lines = lines.slice(index + 1);
      return outcome;
    }
    return undefined;
  }

  private trouble({ characters }: Expectation): Failure | undefined {
    if (this.partial.length > characters) return oversized(characters);
    if (this.ending === undefined) return undefined;
    const cause = this.process.ranOutOfMemory ? "it ran out of memory: " : "";
    return { kind: "crashed", message: `${cause}the process ${this.ending}` };
  }

  private async askWhere(signal: NodeJS.Signals): Promise<void> {
    let cancel: (() => void) | undefined;
    await new Promise<unknown>((resolve) => {
      cancel = this.process.setDeadline(TIME_TO_LOCATE, () => resolve(undefined));
      this.process.child.stderr?.on("data", () => this.lastWords.fields && resolve(undefined));
      void this.process.ended.then(resolve);
      this.process.signal(signal);
    });
    cancel?.();
  }

  private async abandon({ kind, message }: Failure): Promise<Failure> {
    // What it prints once it is asked is no part of its failure.
    const note = kind === "hung" && this.locatesOn ? this.process.stderrNote : undefined;
    if (kind === "hung" && this.locatesOn) await this.askWhere(this.locatesOn);
    this.process.kill();
    await this.process.ended;
    const report = kind === "crashed" ? this.sanitizer.report : undefined;
    return { kind, message: report ?? message + (note ?? this.process.stderrNote), fatal: true };
  }
}

export function oversized(characters: number): Failure {
  return { kind: "nonsense", message: `its reply is oversized: over ${characters} characters` };
}
