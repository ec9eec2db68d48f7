import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assetOf, type Instrumentation } from "../../language";
import type { Guide, Subject, Trail } from "../../meter";
import { cachedBuild, compile, contentsOf, tryTool, type Tool } from "../../toolchain";

/** The layout in assets/branch_table.cpp. */
const [PROGRAM, HEADER, SLOT, SLOTS] = [8, 1024, 16, 2 ** 13];
const ADDR2LINE = { program: "addr2line", install: "Install binutils." };
const ADDRESSES_A_CALL = 2000;

/** Follows a C++ candidate through the hooks of `-fsanitize-coverage`. */
export class BranchTable implements Guide {
  readonly env: NodeJS.ProcessEnv;
  private readonly file: string;
  /** By program and address: whether it is code of the measured files. */
  private readonly owned = new Map<string, boolean>();

  constructor(private readonly subject: Subject) {
    this.file = join(subject.directory, "branches");
    this.env = { SEQSPEC_BRANCHES: this.file };
    writeFileSync(this.file, Buffer.alloc(HEADER + SLOT * SLOTS));
  }

  async instrument(compiler: Tool, prefix: readonly string[]): Promise<Instrumentation> {
    const [source, cwd] = [assetOf("cpp", "branch_table.cpp"), this.subject.directory];
    const key = [compiler.program, ...prefix, ...contentsOf(source)];
    const built = await cachedBuild("branch-table", key, async (directory) => {
      const args = [...prefix, "-std=c++17", "-O2", "-c", source, "-o", join(directory, "hooks.o")];
      await compile(compiler, args, source, { cwd });
    });
    await tryTool(ADDR2LINE, ["--version"], { cwd });
    return {
      compileFlags: ["-g1", "-gdwarf-4", "-fsanitize-coverage=trace-pc,trace-cmp"],
      linkFlags: ["-no-pie", join(built, "hooks.o")],
    };
  }

  forget(): void {}

  async follow(call: () => Promise<void>): Promise<Trail> {
    // The file is mapped into the candidate, so it must be written in place.
    writeFileSync(this.file, Buffer.alloc(HEADER + SLOT * SLOTS).fill(1, 0, 1), { flag: "r+" });
    await call();
    writeFileSync(this.file, Buffer.alloc(1), { flag: "r+" });
    const table = readFileSync(this.file);
    const program = table.toString("utf8", PROGRAM, table.indexOf(0, PROGRAM));
    const slots: { address: number; count: number; constant: number }[] = [];
    for (let at = HEADER; at < table.length; at += SLOT) {
      const [address, count] = [table.readUInt32LE(at), table.readUInt32LE(at + 4)];
      if (address !== 0) slots.push({ address, count, constant: table.readDoubleLE(at + 8) });
    }
    const keyOf = (address: number): string => `${program}:${address}`;
    const strangers = slots
      .map(({ address }) => address)
      .filter((at) => !this.owned.has(keyOf(at)));
    while (strangers.length > 0) {
      const some = strangers.splice(0, ADDRESSES_A_CALL);
      const answers = await this.areOwned(program, some);
      for (const [at, address] of some.entries()) this.owned.set(keyOf(address), answers[at]);
    }
    const own = slots
      .filter(({ address }) => this.owned.get(keyOf(address)))
      .sort((a, b) => a.address - b.address || a.constant - b.constant);
    return {
      branches: own.map(({ address, count }) => [keyOf(address), count]),
      constants: () => own.map(({ constant }) => constant).filter(Number.isFinite),
    };
  }

  /** The kit is instrumented too. Code is the library's if any function inlined around it is. */
  private async areOwned(program: string, addresses: readonly number[]): Promise<boolean[]> {
    const { files, directory } = this.subject;
    const calls = addresses.map((address) => (address - 1).toString(16));
    const { stdout } = await tryTool(ADDR2LINE, ["-a", "-i", "-e", program, ...calls], {
      cwd: directory,
    });
    const isMeasured = (path: string): boolean =>
      existsSync(path) && files.includes(realpathSync(path));
    return stdout
      .split(/^0x[\da-f]+\n/m)
      .slice(1)
      .map((frames) => [...frames.matchAll(/^(.*):[\d?]/gm)].some(([, path]) => isMeasured(path)));
  }
}
