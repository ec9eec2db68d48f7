import { ALGORITHM_NAMES } from "../../../spec";

/** Where a source passes a function right after the name of an algorithm, as offsets in its text. */
export interface BindingText {
  readonly algorithm: string;
  /** Of the algorithm's name. */
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|\bR"([^(\s]*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|(?<!\d)'(?:\\.|[^'\\\n])+'/g;
const FIRST_ARGUMENT = /\w\s*(?:\([^()]*\)\s*)?\(\s*(?:::)?(?:seqspec\s*::\s*)?(\w+)\s*,\s*/g;

const blanked = (text: string): string => text.replace(/[^\n]/g, " ");

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length;

function endOfArgument(code: string, start: number): number {
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    if ("([{".includes(code[at])) depth++;
    else if (")]}".includes(code[at])) depth--;
    // A comma between a lambda's brackets and its body is in a list of template arguments.
    const isInLambdaHead = code[start] === "[" && !code.slice(start, at).includes("{");
    if (depth < 0 || (depth === 0 && code[at] === "," && !isInLambdaHead)) return at;
  }
  return code.length;
}

/** The calls that look like `bind(seqspec::sort, function, ...)`, whatever `bind` is called. */
export function bindingsIn(text: string): BindingText[] {
  const code = text.replace(COMMENT_OR_LITERAL, blanked);
  const found: BindingText[] = [];
  for (const { 0: whole, 1: algorithm, index } of code.matchAll(FIRST_ARGUMENT)) {
    const start = index + whole.length;
    if (!ALGORITHM_NAMES.includes(algorithm) || start < (found.at(-1)?.end ?? 0)) continue;
    const line = lineAt(code, index + whole.lastIndexOf(algorithm));
    found.push({ algorithm, line, start, end: endOfArgument(code, start) });
  }
  return found;
}
