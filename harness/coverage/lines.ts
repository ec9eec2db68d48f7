/** What the calls of a run reached of one source file. Lines count from 1. */
export interface FileCoverage {
  readonly path: string;
  readonly unreached: readonly number[];
  readonly reached?: readonly number[];
}

/** The lines of code in each file, and whether any process ran each. */
export class Lines {
  private readonly files = new Map<string, Map<number, boolean>>();

  has(path: string): boolean {
    return this.files.has(path);
  }

  private of(path: string): ReadonlyMap<number, boolean> {
    return this.files.get(path) ?? new Map();
  }

  add(path: string, line: number, hasRun: boolean): void {
    const lines = this.files.get(path) ?? new Map<number, boolean>();
    this.files.set(path, lines.set(line, hasRun || lines.get(line) === true));
  }

  summary(path: string): FileCoverage {
    const lines = [...this.of(path)].sort(([a], [b]) => a - b);
    const those = (wanted: boolean): number[] =>
      lines.filter(([, hasRun]) => hasRun === wanted).map(([line]) => line);
    return { path, unreached: those(false), reached: those(true) };
  }
}

/** Joins the coverage of several runs of one library, such as shards. */
export function mergeCoverage(all: readonly FileCoverage[]): FileCoverage[] {
  const lines = new Lines();
  for (const { path, unreached, reached = [] } of all) {
    for (const line of unreached) lines.add(path, line, false);
    for (const line of reached) lines.add(path, line, true);
  }
  return [...new Set(all.map(({ path }) => path))].map((path) => lines.summary(path));
}
