import { spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { constants } from "node:os";
import { setDeadline } from "./deadline";

const STDERR_TAIL = 2000;
const STACK_OR_BLANK = /^\s*$|^\s+at |^\s*\d+: 0x|^seqspec-location /;
const GRACE = 1000;
const HAS_GROUPS = process.platform !== "win32";

const running = new Set<Supervised>();

/** For a signal handler, which has no time to wait. */
export function killAllChildren(): void {
  for (const child of running) child.kill();
}

/** A shell that kills the group once its input closes, which it does however this process ends. */
function startReaper(group: number): ChildProcess {
  const script = `read _; kill -s KILL -- -${group}`;
  const reaper = spawn("/bin/sh", ["-c", script], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  return reaper.on("error", () => {});
}

function describeExit(code: number | null, signal: string | null): string {
  // A shell reports the signal that killed its child as 128 plus its number.
  const named =
    signal ?? Object.entries(constants.signals).find(([, number]) => 128 + number === code)?.[0];
  if (named === undefined) return `exited with code ${code}`;
  const meaning = { SIGSEGV: " (a segmentation fault)", SIGABRT: " (an abort)" }[named] ?? "";
  return `was killed by ${named}${meaning}`;
}

/** A child process that is never left behind, and nor are its own children. */
export class Supervised {
  readonly child: ChildProcess;
  /** How it ended, such as "exited with code 3", once its output has been read to the end. */
  readonly ended: Promise<string>;
  private readonly reaper: ChildProcess | undefined;
  private stderr = "";

  constructor(program: string, args: readonly string[], options: SpawnOptions) {
    const child = (this.child = spawn(program, args, { ...options, detached: HAS_GROUPS }));
    if (HAS_GROUPS && child.pid !== undefined) this.reaper = startReaper(child.pid);
    running.add(this);
    child.stdin?.on("error", () => {});
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      const all = this.stderr + text;
      // A line for seqspec may be long, and is known by its start.
      const mark = all.lastIndexOf("seqspec-location ", all.length - STDERR_TAIL);
      const isWithin = mark >= 0 && mark > all.length - 8 * STDERR_TAIL;
      this.stderr = all.slice(isWithin ? Math.max(mark - STDERR_TAIL, 0) : -STDERR_TAIL);
    });
    this.ended = new Promise((resolve) => {
      child.on("error", (error) => {
        if (child.pid !== undefined) return;
        running.delete(this);
        resolve(`could not be started (${error.message})`);
      });
      child.on("exit", (code, signal) => {
        this.kill();
        // A grandchild that left the group could hold the pipes open for ever.
        const timer = setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), GRACE);
        child.on("close", () => {
          clearTimeout(timer);
          resolve(describeExit(code, signal));
        });
      });
    });
  }

  /** The end of its standard error, ready to follow a message. */
  get stderrNote(): string {
    const lines = this.stderr.split("\n").filter((line) => !STACK_OR_BLANK.test(line));
    return lines.length === 0 ? "" : `; its standard error ends:\n${lines.slice(-12).join("\n")}`;
  }

  get ranOutOfMemory(): boolean {
    return /heap out of memory|invalid (array length|size error)|bad_alloc|MemoryError/i.test(
      this.stderr,
    );
  }

  /** Calls back once it has really had this much time, and returns the way to cancel. */
  setDeadline(milliseconds: number, expire: () => void): () => void {
    return setDeadline(milliseconds, this.child.pid, expire);
  }

  /** Sends a signal to its whole group, where there are such. */
  signal(name: NodeJS.Signals): void {
    try {
      if (this.reaper && running.has(this)) process.kill(-(this.child.pid as number), name);
    } catch {
      // The whole group has already gone.
    }
  }

  kill(): void {
    if (!running.delete(this)) return;
    try {
      if (this.reaper) process.kill(-(this.child.pid as number), "SIGKILL");
      else this.child.kill("SIGKILL");
    } catch {
      // The whole group has already gone.
    }
    this.reaper?.kill("SIGKILL");
  }

  /** Waits for it to end, as it has been asked to, and kills it if it does not. */
  async finish(grace = GRACE): Promise<void> {
    const timer = setTimeout(() => this.kill(), grace);
    await this.ended;
    clearTimeout(timer);
  }
}
