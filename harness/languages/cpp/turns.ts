/** Lets only so many pieces of work run at once, in the order in which they were asked for. */
export class Turns {
  private readonly waiting: (() => void)[] = [];
  private refusal: { readonly cause: unknown } | undefined;

  constructor(private free: number) {}

  async take<T>(work: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (this.refusal) throw this.refusal.cause;
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  /** Work that has not started yet fails with this. */
  refuse(cause: unknown): void {
    this.refusal ??= { cause };
  }
}
