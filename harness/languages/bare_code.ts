const NOT_CODE =
  /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|^[ \t]*#(?:\\\n|.)*/gm;

/** The text, with each line where it was, but without comments, strings and directives. */
export function bareCode(text: string): string {
  return text.replace(NOT_CODE, (part) => part.replace(/[^\n]/g, " "));
}

/** Of a file that was never loaded. */
export function linesWithCode(text: string): number[] {
  return bareCode(text)
    .split("\n")
    .flatMap((line, at) => (/\w/.test(line) ? [at + 1] : []));
}
