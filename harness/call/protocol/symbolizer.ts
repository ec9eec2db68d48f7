import { normalize } from "node:path";
import type { SourceLocation } from "../../../spec/observation";
import { Connection } from "./connection";

/** The first answer comes after it has read the whole line table. */
const PATIENCE = { milliseconds: 30_000, characters: 2 ** 16 };
const MOST_FRAMES = 64;

const KIT = /\/seqspec\/(real\/)?\w+\.hpp$/;
/** Where the kit calls a binding. The frames beyond are the kit's own and `main`. */
const KIT_CALL = /\/seqspec\/supply\.hpp$/;
const STANDARD_LIBRARY =
  /\/c\+\+[^/]*\/|\/libc\+\+[^/]*\/include\/|^\/usr\/include\/(\w+-[\w-]+\/)?bits\//;
/** The run-time libraries have lines only where their debug packages are installed. */
const RUN_TIME =
  /\/(lib(c|m|pthread|gcc_s|stdc\+\+|c\+\+|c\+\+abi|unwind|asan|ubsan)[.-][^/]*|ld-[^/]*)$/;

/** The library's own line among these, innermost first. The outermost is the binding's. */
export function libraryFrame(frames: readonly SourceLocation[]): SourceLocation | undefined {
  const end = frames.findIndex(({ file }) => KIT_CALL.test(file));
  const inside = end < 0 ? frames : frames.slice(0, end);
  const own = inside.find(({ file }) => !KIT.test(file) && !STANDARD_LIBRARY.test(file));
  if (own === undefined || end < 0 || own !== inside.at(-1)) return own;
  // The binding calls the standard library itself, which is then the library under test.
  return inside[inside.findLastIndex(({ file }) => KIT.test(file)) + 1];
}

/** The lines of one program or shared library, through an addr2line that stays open. */
class LineTable {
  private connection: Connection | undefined;
  private readonly known = new Map<number, SourceLocation[]>();

  constructor(file: string, cwd: string) {
    const args = ["--addresses", "--inlines", `--exe=${file}`];
    this.connection = new Connection({ program: process.env.ADDR2LINE || "addr2line", args, cwd });
  }

  /** Innermost first, where functions were inlined. Without addr2line there are none. */
  async linesAt(address: number): Promise<readonly SourceLocation[]> {
    const known = this.known.get(address);
    if (known || !this.connection) return known ?? [];
    const lines: SourceLocation[] = [];
    let headings = 0;
    // Its answer has no end mark, so a second question follows.
    this.connection.send(`0x${address.toString(16)}\n0x0\n`);
    const failure = await this.connection.read(
      () => PATIENCE,
      (text) => {
        if (/^0x[\da-f]+$/.test(text)) return ++headings === 2 ? "done" : "more";
        const [, file, line] = /^([^?].*):([1-9]\d*)/.exec(text) ?? [];
        if (headings === 1 && file) lines.push({ file: normalize(file), line: Number(line) });
        return "more";
      },
    );
    if (failure) this.connection = undefined;
    this.known.set(address, lines);
    return lines;
  }

  async close(): Promise<void> {
    await this.connection?.close();
  }
}

/** Finds the library's line in the stack of a compiled adapter. It starts nothing until asked. */
export class Symbolizer {
  private readonly tables = new Map<string, LineTable>();

  constructor(private readonly cwd: string) {}

  /** In a stack, the path of a program or a shared library precedes the addresses in it. */
  async locate(stack: unknown): Promise<SourceLocation | undefined> {
    const frames: SourceLocation[] = [];
    let file: string | undefined;
    for (const item of Array.isArray(stack) ? stack.slice(0, MOST_FRAMES) : []) {
      if (typeof item === "string")
        file = RUN_TIME.test(item) || item.includes("\0") ? undefined : item;
      if (file === undefined || !Number.isSafeInteger(item) || item <= 0) continue;
      const table = this.tables.get(file) ?? new LineTable(file, this.cwd);
      this.tables.set(file, table);
      frames.push(...(await table.linesAt(item)));
    }
    return libraryFrame(frames);
  }

  async close(): Promise<void> {
    await Promise.all([...this.tables.values()].map((table) => table.close()));
    this.tables.clear();
  }
}
