import { groupBy } from "../../../support/text";

/** Hands out task indexes. A runner stays with one algorithm, so that its code is optimised once. */
export class TaskQueue {
  private readonly groups: number[][];
  private started = 0;

  constructor(algorithms: readonly string[]) {
    this.groups = [...groupBy([...algorithms.keys()], (index) => algorithms[index]).values()];
  }

  /** The tasks of one runner. Once every algorithm is taken, it helps with what is left. */
  *turns(): Generator<number> {
    for (let group = this.nextGroup(); group; group = this.nextGroup()) {
      while (group.length > 0) yield group.shift() as number;
    }
  }

  dropFrom(end: number): void {
    for (const group of this.groups) group.length = group.findLastIndex((index) => index < end) + 1;
  }

  private nextGroup(): number[] | undefined {
    return this.groups[this.started++] ?? this.groups.find(({ length }) => length > 0);
  }
}
