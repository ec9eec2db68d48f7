/** Preprocessed C++ as tokens, with what a scanner needs to skip over brackets. */

export interface Origin {
  readonly file: string;
  readonly isSystem: boolean;
}

const TOKEN =
  /^[ \t]*#.*$|(?:u8|[uUL])?R"([^(\s]*)\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|\d[\w.']*|'(?:\\.|[^'\\\n])*'|[\p{L}_$][\p{L}\p{N}_$]*|::|->|\.\.\.|&&|<<|[<>=!]=|\S/gmu;
const LINE_MARKER = /^# \d+ "(.*)"([ \d]*)$/;
const OPENING = new Set(["(", "[", "{"]);
const CLOSING = new Set([")", "]", "}"]);

export const isWord = (token: string | undefined): token is string =>
  token !== undefined && /^[\p{L}_$][^"]*$/u.test(token);

export class Tokens {
  readonly all: string[] = [];
  readonly origins: Origin[] = [];
  /** Every file that the text was made from. */
  readonly files = new Map<string, Origin>();
  private readonly partners = new Map<number, number>();

  constructor(preprocessed: string) {
    const open: number[] = [];
    let origin: Origin = { file: "", isSystem: false };
    for (const [token] of preprocessed.matchAll(TOKEN)) {
      if (token.trimStart().startsWith("#")) {
        const [, quoted, flags] = LINE_MARKER.exec(token) ?? [];
        if (quoted === undefined) continue;
        const file = quoted.replace(/\\(.)/g, "$1");
        // A macro of a system header marks the file that uses it, so the first marker counts.
        origin = this.files.get(file) ?? { file, isSystem: flags.includes("3") };
        this.files.set(file, origin);
        continue;
      }
      if (OPENING.has(token)) open.push(this.all.length);
      else if (CLOSING.has(token)) this.partners.set(open.pop() ?? -1, this.all.length);
      this.all.push(token);
      this.origins.push(origin);
    }
  }

  /** Just past this token, or past all that it encloses. `<` encloses only where it closes. */
  after(at: number): number {
    const { all } = this;
    if (OPENING.has(all[at])) return (this.partners.get(at) ?? all.length) + 1;
    if (all[at] !== "<" || !isWord(all[at - 1]) || all[at - 1] === "operator") return at + 1;
    let depth = 1;
    for (let next = at + 1; next < all.length;) {
      const token = all[next];
      if (token === ";" || CLOSING.has(token)) break;
      if (token === "<" && isWord(all[next - 1])) depth++;
      if (token === ">" && --depth === 0) return next + 1;
      next = OPENING.has(token) ? this.after(next) : next + 1;
    }
    return at + 1;
  }

  /** The items of the list that opens here, each without its default value. */
  items(opening: number): { tokens: string[]; hasDefault: boolean }[] {
    const end = this.after(opening) - 1;
    const items = [{ tokens: [] as string[], hasDefault: false }];
    for (let at = opening + 1; at < end; at = this.after(at)) {
      const item = items[items.length - 1];
      if (this.all[at] === ",") items.push({ tokens: [], hasDefault: false });
      else if (this.all[at] === "=") item.hasDefault = true;
      else if (!item.hasDefault) item.tokens.push(...this.all.slice(at, this.after(at)));
    }
    return items.filter(({ tokens }) => tokens.length > 0 && tokens.join("") !== "void");
  }
}

/** Tokens as a person would space them. */
export function spaced(tokens: readonly string[]): string {
  return tokens
    .join(" ")
    .replace(/ ?(::|[<([]) ?/g, "$1")
    .replace(/ ([>)\],*&]|\.\.\.)/g, "$1");
}
