import type { Context } from "../languages/language";
import type { Guide } from "../judge/guided";
import type { Lines } from "./lines";

/** The files to measure, as real paths, and where processes leave their counts. */
export interface Subject {
  readonly files: readonly string[];
  readonly directory: string;
}

/** Measures the candidates of one language. */
export interface Meter {
  /** What the adapter's build or interpreter needs. */
  readonly context?: Pick<Context, "instrument" | "interpreterArguments">;
  /** What the adapter's processes need. */
  readonly env: NodeJS.ProcessEnv;
  /** For a candidate in another process, of which only one may then run. */
  readonly guide?: Guide;
  /** Reads the counts, once every process has ended. */
  collect(lines: Lines): Promise<void>;
}

/** The variable that names a file with the `Subject` as JSON. */
export const SUBJECT = "SEQSPEC_COVERAGE";
