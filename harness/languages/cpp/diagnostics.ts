import { basename } from "node:path";
import { clipped } from "../../../support/errors";

/** A line of a compiler's output that has a place. */
export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** An error, with the instantiations and macros that led to it, innermost first. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly frames: readonly Frame[];
}

const PLACED = /^(\S.*?):(?:(\d+):(?:(\d+):)?)? +(.*)$/;
const ERROR = /^(?:fatal )?error: /;
/** g++ says where it is before an error, and only when that changes. */
const NEW_CONTEXT = /^(In |At global scope)/;
const OUTER_CONTEXT = /^(recursively )?required (from|by|for)|^in (.constexpr. )?expansion of/;
/** Clang says it afterwards, and both name macros then. */
const CONTEXT_NOTE = /^note: (in |while |expanded from)/;

/** The errors in the output of g++ or Clang. */
export function diagnosticsOf(stderr: string): Diagnostic[] {
  const errors: Diagnostic[] = [];
  let context: Frame[] = [];
  let frames: Frame[] | undefined;
  for (const output of stderr.split(/\r?\n/)) {
    const [, file, line = 0, column = 0, text] = PLACED.exec(output) ?? [];
    if (file === undefined || file.startsWith("In file included")) continue;
    const frame = { file, line: Number(line), column: Number(column), text };
    if (NEW_CONTEXT.test(text)) context = [frame];
    else if (OUTER_CONTEXT.test(text)) context.push(frame);
    else if (CONTEXT_NOTE.test(text)) frames?.push(frame);
    else if (text.startsWith("warning: ")) frames = undefined;
    else if (ERROR.test(text) && frame.line > 0) {
      frames = [...context];
      errors.push({
        file,
        line: frame.line,
        column: frame.column,
        message: text.replace(ERROR, ""),
        frames,
      });
    }
  }
  return errors;
}

/** The number in a type such as `TrialId<7>` that the error lies under. */
export function idIn({ frames }: Diagnostic, type: string): string | undefined {
  const pattern = new RegExp(`\\b${type}<(\\d+)`);
  return frames.map(({ text }) => pattern.exec(text)?.[1]).find((id) => id !== undefined);
}

/** The error in one line, which is the same on any machine. */
export function inBrief({ file, line, column, message }: Diagnostic): string {
  const place = [basename(file), line, ...(column > 0 ? [column] : [])].join(":");
  return clipped(`${place}: error: ${message}`, 400);
}
