/** Asks the compiler many small questions in few runs. */
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { clipped } from "../../../support/errors";
import { PACKAGE_ROOT } from "../../../support/package_root";
import { compileError } from "../../languages/cpp/compile_error";
import { diagnosticsOf, type Diagnostic } from "../../languages/cpp/diagnostics";
import { KITS } from "../../languages/language";
import { cachedBuild, contentsOf, digest, type ToolResult } from "../../languages/toolchain";
import type { Header } from "./header";
import { FACTS } from "./results";

export const ASSETS = join(PACKAGE_ROOT, "harness", "library", "cpp", "assets");
/** Reading the header again costs as much as this many probes. */
const SMALLEST_BATCH = 60;
/** The compiler's complaints about so many fit in memory. */
const LARGEST_BATCH = 400;
const ANSWER = /probe::Answer<(\d+)/;
const CUT_SHORT =
  /fatal error|compilation terminated|confused by earlier errors|internal compiler error/;

export interface Probe {
  /** The body of a function. `N` is the probe's own number. */
  readonly text: string;
  /** It has plain element types, so that another probe may share its instances of templates. */
  readonly isShared?: boolean;
}

export interface CompileError {
  /** With the file's name and the line. */
  readonly message: string;
  /** The call itself was accepted, and the library's code does not compile. */
  readonly isInLibrary: boolean;
}

export interface Verdict {
  readonly error?: CompileError;
  /** What it handed to `report`, as a decimal number with a bit for each of the `FACTS`. */
  readonly facts?: string;
}

const REPORT = [
  "namespace seqspec::probe {",
  ...FACTS.flatMap((fact, at) => [
    `template <class R> auto fact${at}(R& r, int) -> decltype(void((${fact})), std::true_type{});`,
    `template <class R> std::false_type fact${at}(R&, long);`,
  ]),
  "template <int N, class R> void report(R&& r) {",
  `  Answer<(${FACTS.map((_, at) => `(decltype(fact${at}(r, 0))::value ? 1ULL << ${at} : 0)`).join(" | ")})> answer;`,
  "}",
  "}",
];

/** Marks the lines of a source that belong to one of its parts, for `partOf`. */
export const partMarker = (number: number): string => `#line 1 "seqspec-part-${number}"`;

export function partOf({ file, frames }: Diagnostic): number | undefined {
  const files = [file, ...frames.map((frame) => frame.file)];
  const number = files.map((each) => /^seqspec-part-(\d+)$/.exec(each)?.[1]).find(Boolean);
  return number === undefined ? undefined : Number(number);
}

function described({ file, line, message }: Diagnostic): string {
  const text = message.replace(/seqspec::probe::(\w+)<\d+(?:(>)|, )/g, (_, name: string, isAll) =>
    isAll ? name : `${name}<`,
  );
  return clipped(
    file.startsWith("seqspec-part-") ? text : `${basename(file)}:${line}: ${text}`,
    200,
  );
}

/** It gathers the probes that are asked for together, and compiles them together. */
export class Prober {
  private waiting: { probe: Probe; settle: (verdict: Promise<Verdict>) => void }[] = [];
  private readonly key: string;
  private hasTold = false;

  constructor(private readonly header: Header) {
    const used = ["conventions", "container_members", "pair", "signature"];
    const kit = used.flatMap((name) => contentsOf(join(KITS, "seqspec", `${name}.hpp`)));
    this.key = digest(header.fingerprint, ...contentsOf(ASSETS), ...kit);
  }

  ask(probe: Probe): Promise<Verdict> {
    if (this.waiting.length === 0) setImmediate(() => this.answerAll());
    return new Promise((settle) => this.waiting.push({ probe, settle }));
  }

  private answerAll(): void {
    const waiting = this.waiting.splice(0);
    const probes = waiting.map(({ probe }) => probe);
    const { jobs } = this.header.compiler;
    const count = Math.max(
      Math.min(jobs, Math.ceil(probes.length / SMALLEST_BATCH)),
      Math.ceil(probes.length / LARGEST_BATCH),
    );
    const batches = Array.from({ length: count }, (_, batch) =>
      this.cached(probes.filter((_, at) => at % count === batch)),
    );
    // No batch is left running, and the next questions come all at once.
    const all = Promise.allSettled(batches).then(() => Promise.all(batches));
    waiting.forEach(({ settle }, at) =>
      settle(all.then((verdicts) => verdicts[at % count][Math.floor(at / count)])),
    );
  }

  private async cached(probes: readonly Probe[]): Promise<Verdict[]> {
    const key = [this.key, this.sourceOf(probes)];
    const directory = await cachedBuild("probes", key, async (to) =>
      writeFileSync(join(to, "verdicts.json"), JSON.stringify(await this.settled(probes, to))),
    );
    return JSON.parse(readFileSync(join(directory, "verdicts.json"), "utf8")) as Verdict[];
  }

  /** An error can hide others, so the probes that may have been spared are compiled again. */
  private async settled(probes: readonly Probe[], directory: string): Promise<Verdict[]> {
    const result = await this.check(probes, directory);
    const verdicts = probes.map((): Verdict => ({}));
    const diagnostics = diagnosticsOf(result.stderr);
    for (const diagnostic of diagnostics) {
      const at = partOf(diagnostic);
      if (at === undefined) continue;
      const facts = ANSWER.exec(diagnostic.message)?.[1];
      const file = resolve(diagnostic.file);
      const isOurs = [KITS, ASSETS].some((folder) => file.startsWith(folder));
      const isInLibrary = !isOurs && !/^seqspec-part-|probes\.cpp$/.test(diagnostic.file);
      const error = { message: described(diagnostic), isInLibrary };
      verdicts[at] = { ...(facts ? { facts } : { error }), ...verdicts[at] };
    }
    const isStray = diagnostics.some((each) => partOf(each) === undefined);
    const isCutShort = CUT_SHORT.test(result.stderr);
    // Such as a compiler that ran out of memory, which says nothing of the library.
    if (!result.isOk && diagnostics.length === 0) throw compileError(this.header.name, result);

    const failed = verdicts.filter(({ error }) => error?.isInLibrary).length;
    const mayBeSpared = (at: number): boolean =>
      !verdicts[at].error &&
      (isCutShort || isStray || (failed > 0 && probes[at].isShared === true));
    const open = [...probes.keys()].filter(mayBeSpared);
    if (open.length === 1 && probes.length === 1) {
      const [first] = diagnostics.filter(({ message }) => !ANSWER.test(message));
      const message = first ? described(first) : `the compiler ${result.ending}`;
      return [{ error: { message, isInLibrary: false } }];
    }
    // Where no probe can be blamed, halving finds it.
    const half = open.length < probes.length ? open.length : Math.ceil(open.length / 2);
    for (const part of [open.slice(0, half), open.slice(half)].filter(({ length }) => length > 0)) {
      const again = await this.settled(
        part.map((at) => probes[at]),
        directory,
      );
      part.forEach((at, index) => (verdicts[at] = again[index]));
    }
    return verdicts;
  }

  private check(probes: readonly Probe[], directory: string): Promise<ToolResult> {
    const { compiler, name } = this.header;
    if (!this.hasTold) compiler.context.onCompile?.(`${compiler.name} trial calls of ${name}`);
    this.hasTold = true;
    const source = join(directory, "probes.cpp");
    writeFileSync(source, this.sourceOf(probes));
    return compiler.check(source, ["-w", "-Wno-fatal-errors"]);
  }

  private sourceOf(probes: readonly Probe[]): string {
    const functions = probes.flatMap(({ text }, at) => [
      partMarker(at),
      `void seqspec_probe_${at}() { constexpr int N = ${at}; namespace probe = seqspec::probe; ${text} }`,
    ]);
    const prelude = `#include "${join(ASSETS, "probe.hpp")}"`;
    return [prelude, ...REPORT, ...this.header.inclusion(), ...functions, ""].join("\n");
  }
}
