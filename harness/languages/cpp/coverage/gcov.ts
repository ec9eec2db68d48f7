import { copyFileSync, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Instrumentation } from "../../language";
import type { LineCount, Meter, Subject } from "../../meter";
import { tryTool, toolError, type Tool } from "../../toolchain";
import { BranchTable } from "./branch_table";
import { uncompiledLines } from "./uncompiled";

/** The notes of a build and the counts of its runs carry the same stamp here. */
const STAMP = [8, 12] as const;

function filesUnder(directory: string, extension: string): string[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(directory, name));
}

const stampOf = (file: string): string => readFileSync(file).toString("hex", ...STAMP);

/** Reads the annotated sources that gcov and `llvm-cov gcov` print. */
function* readListing(
  listing: string,
  files: readonly string[],
  cwd: string,
): Generator<LineCount> {
  let path: string | undefined;
  for (const [, count, line, text] of listing.matchAll(/^ *([^:\s]+): *(\d+):(.*)$/gm)) {
    if (line === "0" && text.startsWith("Source:")) {
      const given = resolve(cwd, text.slice("Source:".length).trimEnd());
      path = existsSync(given) ? files.find((file) => file === realpathSync(given)) : undefined;
    } else if (path !== undefined && count !== "-")
      yield [path, Number(line), /^[1-9]/.test(count)];
  }
}

/** For C++, through the counters of GCC or Clang. */
export class GcovMeter implements Meter {
  readonly context = { instrument: (compiler: readonly string[]) => this.instrument(compiler) };
  readonly env: NodeJS.ProcessEnv;
  readonly guide: BranchTable | undefined;
  private readonly counts: string;
  private readonly builds = new Set<string>();
  private reader: [Tool, ...string[]] | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly cwd: string,
    guides: boolean,
  ) {
    this.counts = join(subject.directory, "counts");
    this.guide = guides && process.platform === "linux" ? new BranchTable(subject) : undefined;
    this.env = { GCOV_PREFIX: this.counts, GCOV_PREFIX_STRIP: "0", ...this.guide?.env };
  }

  measures(): boolean {
    return this.reader !== undefined;
  }

  async collect(): Promise<LineCount[]> {
    const { cwd, subject, reader } = this;
    if (!reader) return [];
    const lines: LineCount[] = [];
    const [tool, ...args] = reader;
    const notes = [...this.builds].flatMap((build) => filesUnder(build, ".gcno"));
    for (const counts of filesUnder(this.counts, ".gcda")) {
      const own = notes.find((file) => stampOf(file) === stampOf(counts));
      if (own === undefined) continue;
      copyFileSync(own, counts.replace(/da$/, "no"));
      const result = await tryTool(tool, [...args, "--stdout", counts], { cwd });
      if (!result.isOk) throw toolError(`${tool.program} cannot read the coverage.`, result);
      for (const line of readListing(result.stdout, subject.files, cwd)) lines.push(line);
    }
    for (const path of subject.files) {
      const counted = new Set(lines.filter(([file]) => file === path).map(([, line]) => line));
      for (const line of uncompiledLines(readFileSync(path, "utf8"), counted))
        lines.push([path, line, false]);
    }
    return lines;
  }

  private async instrument([program, ...prefix]: readonly string[]): Promise<Instrumentation> {
    const { cwd } = this;
    const compiler = { program, install: "Install g++, or set CXX to a compiler." };
    const ask = async (flag: string): Promise<string> =>
      (await tryTool(compiler, [...prefix, flag], { cwd })).stdout.trim();
    const isClang = /clang/i.test(await ask("--version"));
    const [name, release] = isClang ? ["llvm-cov", ""] : ["gcov", await ask("-dumpversion")];
    const tool = {
      program: process.env.GCOV || (await ask(`-print-prog-name=${name}`)) || name,
      install: `--coverage needs ${`${name} ${release}`.trim()}: install ${isClang ? "llvm" : "gcc"}, or set GCOV to it.`,
    };
    await tryTool(tool, ["--version"], { cwd });
    this.reader = isClang ? [tool, "gcov"] : [tool];

    // The compiler may know a file by another path, but not by another name.
    const names = this.subject.files.map((file) => file.replace(/.*[/\\]/, "").replace(/\W/g, "."));
    const tracing = await this.guide?.instrument(compiler, prefix);
    return {
      compileFlags: [
        "--coverage",
        `-fprofile-filter-files=${[...new Set(names)].map((each) => `${each}$`).join(";")}`,
        // A function that is inlined before it gets its counters would lose its lines.
        ...(isClang ? [] : ["-fno-early-inlining"]),
        ...(tracing?.compileFlags ?? []),
      ],
      linkFlags: tracing?.linkFlags ?? [],
      onBuilt: (directory) => this.builds.add(directory),
    };
  }
}
