import { bareCode } from "../../bare_code";

const BODY_START = /\)\s*(?:(?:const|noexcept|mutable|override|&+)\s*|->[^{};]*)*\{/g;
const STATEMENT = /;|\b(?:return|if|for|while|switch)\b/;

function closingBrace(code: string, opening: number): number | undefined {
  for (let [at, depth] = [opening, 0]; at < code.length; at++) {
    if (code[at] === "{") depth++;
    else if (code[at] === "}" && --depth === 0) return at;
  }
  return undefined;
}

/** The statements of C++ bodies with no counter at all, as in a template that nothing instantiates. */
export function uncompiledLines(text: string, counted: ReadonlySet<number>): number[] {
  const code = bareCode(text);
  const found = new Set<number>();
  let [line, seen] = [1, 0];
  for (const { 0: head, index } of code.matchAll(BODY_START)) {
    const opening = index + head.length - 1;
    for (; seen < opening; seen++) if (code[seen] === "\n") line++;
    const closing = closingBrace(code, opening);
    const isRequirement = /requires\s*\([^{};]*$/.test(code.slice(Math.max(index - 300, 0), index));
    if (closing === undefined || isRequirement) continue;
    const body = code.slice(opening, closing).split("\n");
    if (body.some((_, at) => counted.has(line + at))) continue;
    for (const [at, part] of body.entries()) if (STATEMENT.test(part)) found.add(line + at);
  }
  return [...found];
}
