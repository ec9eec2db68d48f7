import type { SourceLocation } from "../../../spec/observation";
import { clipped } from "../../../support/errors";
import { isFields, type Fields } from "../description";

const LINE = /^seqspec-location (.*)\r?\n/gm;
const MOST_KEPT = 2 ** 15;
const LONGEST_PATH = 1000;

/** Reads the standard error of a process for where it was when it crashed or hung. */
export class LastWords {
  private text = "";

  readonly read = (more: string): void => {
    this.text = this.text.slice(-MOST_KEPT) + more;
  };

  /** A `file` and a `line`, or a `stack`. */
  get fields(): Fields | undefined {
    try {
      const said: unknown = JSON.parse([...this.text.matchAll(LINE)].at(-1)?.[1] ?? "null");
      return isFields(said) ? said : undefined;
    } catch {
      return undefined;
    }
  }
}

export function locationIn({ file, line }: Fields): SourceLocation | undefined {
  const isSound = typeof file === "string" && file !== "" && Number.isSafeInteger(line);
  return isSound && Number(line) > 0
    ? { file: clipped(file, LONGEST_PATH), line: Number(line) }
    : undefined;
}
