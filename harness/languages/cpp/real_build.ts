import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Guest, Guests } from "../../call/protocol/guest";
import { KITS } from "../language";
import { cacheDirectory, contentsOf, digest } from "../toolchain";
import { compiled, PROGRAM, titleOf, together, type Built, type Source } from "./build";
import { compileError, type Compiler } from "./compiler";
import { fingerprintOf } from "./fingerprint";
import { blamed, trialsOf, type Trial } from "./trials";

const REAL_KIT = join(KITS, "seqspec", "real");
/** In a batch's directory: for each of its overloads, the compiler's error or `null`. */
const OUTCOMES = "outcomes.json";
/** Reading the headers costs as much as a few trials, and a larger batch takes too much memory. */
const [SMALLEST_BATCH, LARGEST_BATCH] = [6, 60];

const FLAGS = [
  "-fsanitize=address,undefined",
  "-fno-sanitize=vptr,null",
  "-fno-sanitize-recover=all",
  "-w",
  "-ftemplate-backtrace-limit=0",
  // Older sanitizers cannot start where a newer kernel puts a position-independent program.
  ...(process.platform === "linux" ? ["-no-pie"] : []),
];

/** The trials of one kind share most of their code, so they stay together. */
function batchesOf(trials: readonly Trial[], jobs: number): Trial[][] {
  const size = Math.min(Math.max(Math.ceil(trials.length / jobs), SMALLEST_BATCH), LARGEST_BATCH);
  const even = Math.ceil(trials.length / Math.ceil(trials.length / size));
  const order = ({ isSole, kind, number }: Trial): string => `${!isSole} ${kind} ${number}`;
  const batches: Trial[][] = [];
  for (const trial of trials.toSorted((x, y) => (order(x) < order(y) ? -1 : 1))) {
    const batch = batches.at(-1) ?? [];
    const isTwin = batch.at(-1)?.number === trial.number;
    if (isTwin || (batch[0]?.isSole === trial.isSole && batch.length < even)) batch.push(trial);
    else batches.push([trial]);
  }
  return batches;
}

/** The real ranges of one source file. `host` is the object that speaks the protocol for them. */
class RealSource {
  private readonly prefix: string;

  constructor(
    private readonly compiler: Compiler,
    private readonly source: Source,
    private readonly host: string,
  ) {
    const { linked } = compiler;
    const key = digest(source.fingerprint, host, ...FLAGS, ...linked, ...contentsOf(REAL_KIT));
    this.prefix = `real-${key.slice(0, 16)}`;
  }

  /** What earlier runs have built, or failed to, in whatever batches. */
  known(wanted: readonly Trial[]): Guests {
    const names = readdirSync(cacheDirectory()).filter((name) => name.startsWith(this.prefix));
    const guests: Record<string, Guest | undefined> = {};
    for (const directory of names.map((name) => join(cacheDirectory(), name))) {
      const found = guestsIn(directory);
      if (!wanted.some(({ guest }) => found[guest] && !guests[guest])) continue;
      Object.assign(guests, found);
      this.compiler.use(directory);
    }
    return guests;
  }

  async build(batch: readonly Trial[], onStart: () => void): Promise<Guests> {
    const numbers = [...new Set(batch.map(({ number }) => number))];
    const directory = await this.compiler.cached(this.prefix, numbers, async (to) => {
      const errors = await this.compile(to, numbers, batch[0].isSole, onStart);
      const built = await trialsOf(join(to, PROGRAM), this.compiler.context.cwd);
      const outcomes = built
        .filter(({ guest }) => batch.some((trial) => trial.guest === guest))
        .map(({ guest, id }) => [guest, errors.get(id) ?? null]);
      writeFileSync(join(to, OUTCOMES), JSON.stringify(outcomes));
    });
    return guestsIn(directory);
  }

  /** Compiles until it has left out every trial that fails, and gives their errors by id. */
  private async compile(
    to: string,
    numbers: readonly string[],
    isSole: boolean,
    onStart: () => void,
  ): Promise<Map<string, string>> {
    const { compiler, source, host } = this;
    let errors = new Map<string, string>();
    for (;;) {
      const flags = [
        ...FLAGS,
        // A library chooses its paths by type. Only a kind that gets every scenario must be fast.
        ...(isSole ? [] : ["-O0"]),
        ...(compiler.isClang ? ["-ferror-limit=0"] : []),
        `-DSEQSPEC_REAL_TRIALS=${numbers.join()}`,
        `-DSEQSPEC_REAL_BROKEN=${[...errors.keys()].join()}`,
      ];
      const tell = errors.size === 0 ? onStart : undefined;
      const result = await compiler.make([to, PROGRAM], [source.path, host], flags, tell);
      if (result.isOk) return errors;
      const more = new Map([...blamed(result.stderr), ...errors]);
      if (more.size === errors.size) throw compileError(source.path, result);
      errors = more;
    }
  }
}

function guestsIn(directory: string): Guests {
  const [path, program] = [join(directory, OUTCOMES), join(directory, PROGRAM)];
  const outcomes: [string, string | null][] = existsSync(path)
    ? JSON.parse(readFileSync(path, "utf8"))
    : [];
  return Object.fromEntries(
    outcomes.map(([guest, error]) => [guest, error === null ? { program } : { error }]),
  );
}

async function hostFor(compiler: Compiler, source: Source, { main }: Built): Promise<string> {
  if (source !== main) return compiled(compiler, main);
  const path = join(REAL_KIT, "host.cpp");
  return compiled(compiler, { path, fingerprint: await fingerprintOf(compiler, path) });
}

/** Builds the real ranges that the adapter asks for and that the run is about, with sanitizers. */
export async function buildReal(compiler: Compiler, built: Built): Promise<Guests | undefined> {
  const { cwd, algorithms = [], onCompile } = compiler.context;
  const wanted = (await trialsOf(built.program, cwd)).filter(
    ({ algorithm }) => algorithms.length === 0 || algorithms.includes(algorithm),
  );
  if (wanted.length === 0) return undefined;
  const sourceOf = (trial: Trial): Source =>
    built.parts.find(({ path }) => path === trial.source) ?? built.main;

  const guests: Guests[] = [];
  const batches: [Source, RealSource, Trial[]][] = [];
  for (const source of new Set(wanted.map(sourceOf))) {
    const real = new RealSource(compiler, source, await hostFor(compiler, source, built));
    const own = wanted.filter((trial) => sourceOf(trial) === source);
    const known = real.known(own);
    guests.push(known);
    const missing = own.filter(({ guest }) => !known[guest]);
    for (const batch of batchesOf(missing, compiler.jobs)) batches.push([source, real, batch]);
  }
  const steps = batches.map(([{ path }, real, batch], at) =>
    real.build(batch, () =>
      onCompile?.(`${titleOf(compiler, path)} for real ranges, ${at + 1} of ${batches.length}`),
    ),
  );
  return Object.assign({}, ...guests, ...(await together(compiler, steps)));
}
