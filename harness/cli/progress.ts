import { compareSeverities, type Severity } from "../../spec/severity";
import { plural } from "../../spec/show";
import { clipped } from "../../support/errors";
import { counted, oneLine } from "../../support/text";
import { overloadId } from "../plan/ids";
import { causeOf, severityOfResult, type Result } from "../report/report";
import type { Progress } from "../run/options";

const BAR_WIDTH = 24;
const REDRAW_AFTER = 80;
/** In a log, a line comes after this many milliseconds, and then ever less often. */
const [FIRST_LINE_AFTER, LONGEST_SILENCE] = [8000, 30_000];
/** A run that ends this soon after its start, or after a finding, shows that in its report alone. */
const [SHORTEST_RUN, ANNOUNCE_AFTER] = [1500, 300];

/** Tells of a run while it goes: a bar on a terminal, a line now and then elsewhere, and findings. */
export class ProgressDisplay {
  private latest: Progress | undefined;
  private readonly startedAt = performance.now();
  private drawnAt = 0;
  private width = 0;
  private readonly timers = new Set<NodeJS.Timeout>();
  private readonly announced = new Map<string, Severity>();

  constructor(private readonly stream: NodeJS.WriteStream) {
    if (!stream.isTTY) this.logAfter(FIRST_LINE_AFTER);
  }

  /** The bar is redrawn in place with no escape codes, so any terminal will do. */
  update(progress: Progress): void {
    this.latest = progress;
    if (!this.stream.isTTY || performance.now() - this.drawnAt < REDRAW_AFTER) return;
    this.drawnAt = performance.now();
    const filled = Math.floor((BAR_WIDTH * progress.done) / progress.total);
    const line = `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${describe(progress)}`;
    const fitted = line.slice(0, (this.stream.columns || 80) - 1);
    this.width = fitted.length;
    this.stream.write(`\r${fitted}`);
  }

  /** One fault fails many results, so an overload is named again only for a graver failure. */
  announce(result: Result): void {
    const overload = overloadId(result.algorithm, result.label);
    const [severity, before] = [severityOfResult(result), this.announced.get(overload)];
    if (before && compareSeverities(severity, before) >= 0) return;
    this.announced.set(overload, severity);
    const where = result.label === undefined ? "" : ` [${result.label}]`;
    const text = `Found: ${severity}: ${causeOf(result)}${where}: ${result.message}`;
    const delay = Math.max(this.startedAt + SHORTEST_RUN - performance.now(), ANNOUNCE_AFTER);
    this.after(delay, () => this.print(clipped(text)));
  }

  close(): void {
    for (const timer of this.timers) clearTimeout(timer);
    this.erase();
  }

  private print(line: string): void {
    this.erase();
    this.stream.write(`${oneLine(line)}\n`);
  }

  private erase(): void {
    if (this.width > 0) this.stream.write(`\r${" ".repeat(this.width)}\r`);
    this.width = 0;
  }

  private after(milliseconds: number, act: () => void): void {
    this.timers.add(setTimeout(act, milliseconds).unref());
  }

  private logAfter(milliseconds: number): void {
    this.after(milliseconds, () => {
      if (this.latest) this.print(`Progress: ${describe(this.latest)}`);
      this.logAfter(this.latest ? Math.min(2 * milliseconds, LONGEST_SILENCE) : milliseconds);
    });
  }
}

function describe({ done, total, calls }: Progress): string {
  return `${done}/${plural(total, "job")}, ${counted(calls, "call")}`;
}
