/** Runs beside a JavaScript candidate, in its process, and counts what it runs. */
import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { Session, type Profiler } from "node:inspector";
import { join } from "node:path";
import type { Token } from "acorn";
import { SUBJECT, type Guide, type LineCount, type Subject, type Trail } from "../../meter";
import { charactersRun, placesIn, tokensOf, type Place, type Script } from "./v8_script";

interface Measured extends Script {
  readonly tokens: readonly Token[];
  readonly placesOf: (token: Token) => Place[];
  readonly run: Uint8Array;
  /** The numbers in what ran as it loaded, such as its thresholds. */
  readonly declared: number[];
}

const FOLDS: Record<string, (x: number, y: number) => number> = {
  "<<": (x, y) => x * 2 ** y,
  "**": (x, y) => x ** y,
  "*": (x, y) => x * y,
};

const valueOf = (token: Token | undefined): unknown =>
  (token as { value?: unknown } | undefined)?.value;

/** The numbers that are written in the code that ran, with `1 << 12` and the like worked out. */
function constantsIn(tokens: readonly Token[], run: Uint8Array): number[] {
  return tokens.flatMap((token, at) => {
    const x = valueOf(token);
    if (typeof x !== "number" || !run[token.start]) return [];
    const [operator, y] = [String(valueOf(tokens[at + 1])), valueOf(tokens[at + 2])];
    return typeof y === "number" && Object.hasOwn(FOLDS, operator) ? [x, FOLDS[operator](x, y)] : x;
  });
}

class Probe implements Guide {
  private readonly session = new Session();
  private readonly scripts = new Map<string, Measured | undefined>();
  private readonly files: ReadonlySet<string>;

  constructor(private readonly subject: Subject) {
    this.files = new Set(subject.files);
    this.session.connect();
    // The debugger gives the sources. It stays on, as to turn it off would drop the counters.
    this.session.post("Debugger.enable");
    this.session.post("Debugger.setSkipAllPauses", { skip: true });
    this.session.post("Profiler.enable");
    this.session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
    process.on("exit", () => this.save());
  }

  async follow(call: () => Promise<void>): Promise<Trail> {
    await call();
    const taken = this.take();
    const branches = taken.flatMap(([{ url }, functions]) =>
      functions
        .filter(({ ranges }) => ranges[0].count > 0)
        .flatMap(({ ranges }) => ranges)
        .map(({ startOffset, endOffset, count }): [string, number] => [
          `${url}:${startOffset}-${endOffset}`,
          count,
        ]),
    );
    const constants = (): number[] =>
      taken.flatMap(([script, functions]) => [
        ...constantsIn(script.tokens, charactersRun(script, functions)),
        ...script.declared,
      ]);
    return { branches, constants };
  }

  forget(): void {
    this.take();
  }

  /** V8 resets its counters whenever it is asked. A session in its own thread answers at once. */
  private take(): [Measured, Profiler.FunctionCoverage[]][] {
    let all: Profiler.ScriptCoverage[] = [];
    this.session.post("Profiler.takePreciseCoverage", (_, { result }) => (all = result));
    this.meet(all.filter(({ scriptId }) => !this.scripts.has(scriptId)));
    return all.flatMap(({ scriptId, functions }): ReturnType<Probe["take"]> => {
      const script = this.scripts.get(scriptId);
      if (!script) return [];
      const run = charactersRun(script, functions);
      for (let at = run.indexOf(1); at >= 0 && at < run.length; at++) script.run[at] |= run[at];
      return [[script, functions]];
    });
  }

  private meet(strangers: readonly Profiler.ScriptCoverage[]): void {
    for (const { scriptId } of strangers) this.scripts.set(scriptId, undefined);
    const inFiles = strangers.filter(({ url }) => url !== "" && !url.startsWith("node:"));
    for (const { scriptId, url, functions } of inFiles) {
      let source = "";
      this.session.post("Debugger.getScriptSource", { scriptId }, (error, answer) => {
        if (!error) source = answer.scriptSource;
      });
      const script = { url, source };
      const placesOf = placesIn(script, this.files);
      if (!placesOf) continue;
      const [tokens, run] = [tokensOf(script), charactersRun(script, functions)];
      const declared = constantsIn(tokens, run);
      this.scripts.set(scriptId, { ...script, tokens, placesOf, run, declared });
    }
  }

  private save(): void {
    this.take();
    const counts = [...this.scripts.values()].flatMap((script) =>
      (script?.tokens ?? [])
        // Punctuation says nothing: a closing bracket belongs to no statement.
        .filter(({ type }) => type.keyword !== undefined || /^[a-z]/.test(type.label))
        .flatMap((token) =>
          (script?.placesOf(token) ?? []).map(({ path, line }): LineCount => [
            path,
            line,
            script?.run[token.start] === 1,
          ]),
        ),
    );
    writeFileSync(join(this.subject.directory, `${randomUUID()}.lines`), JSON.stringify(counts));
  }
}

const file = process.env[SUBJECT];

export const probe: Guide | undefined = file
  ? new Probe(JSON.parse(readFileSync(file, "utf8")) as Subject)
  : undefined;
