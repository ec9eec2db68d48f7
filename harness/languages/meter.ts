import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Context, Location } from "./language";

/** The files to measure, as real paths, and where processes leave their counts. */
export interface Subject {
  readonly files: readonly string[];
  readonly directory: string;
}

/** A line of a measured file, and whether it ran. */
export type LineCount = [path: string, line: number, hasRun: boolean];

/** What the library did in one call. */
export interface Trail {
  readonly branches: readonly (readonly [name: string, times: number])[];
  /** The numbers that the code which ran may compare with. */
  readonly constants: () => readonly number[];
}

/** Sees inside a library. */
export interface Guide {
  /** Drops what earlier calls left. */
  forget(): void;
  follow(call: () => Promise<void>): Promise<Trail>;
}

/** Measures the coverage of candidates in one language. */
export interface Meter {
  /** What the adapter's build or interpreter needs. */
  readonly context?: Pick<Context, "instrument" | "interpreterArguments">;
  /** What the adapter's processes need. */
  readonly env: NodeJS.ProcessEnv;
  /** For a candidate in another process, of which only one may then run. */
  readonly guide?: Guide;
  /** It has no counts for a file that was never loaded, though that may have code. */
  readonly missesUnloaded?: boolean;
  /** Whether the candidate, once located with `context`, is in this meter's language. */
  measures(location: Location): boolean;
  /** Reads the counts, once every process has ended. */
  collect(): Promise<LineCount[]>;
}

/** The variable that names a file with the `Subject` as JSON. */
export const SUBJECT = "SEQSPEC_COVERAGE";

/** For an interpreter, whose processes measure themselves and each leave a file of lines. */
export function selfMeasuring(subject: Subject): Omit<Meter, "measures"> {
  const { directory } = subject;
  const file = join(directory, "subject.json");
  writeFileSync(file, JSON.stringify(subject));
  return {
    env: { [SUBJECT]: file },
    missesUnloaded: true,
    collect: async () =>
      readdirSync(directory)
        .filter((name) => name.endsWith(".lines"))
        .flatMap((name) => JSON.parse(readFileSync(join(directory, name), "utf8")) as LineCount[]),
  };
}
