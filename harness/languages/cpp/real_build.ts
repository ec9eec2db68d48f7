import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Guest, Guests } from "../../call/protocol/guest";
import { cacheDirectory, digest } from "../toolchain";
import { currentBuild, trackedBuild } from "../tracked_build";
import { announcementOf, type Trial } from "./announcement";
import type { Built } from "./build";
import { compileError } from "./compile_error";
import type { Compiler, Step } from "./compiler";
import { diagnosticsOf, idIn, inBrief } from "./diagnostics";
import { HOST_LIBRARIES, type Hosts } from "./host";
import { compileAsNoted, compiled, OBJECT, PROGRAM, titleOf, type Compiled } from "./objects";
import { flagsFor } from "./slices";

/** In a batch's directory: for each of its overloads, the compiler's error or `null`. */
const OUTCOMES = "outcomes.json";
/** Reading the headers costs as much as a few trials, and a larger batch takes too much memory. */
const [SMALLEST_BATCH, LARGEST_BATCH] = [6, 60];

const FLAGS = [
  "-fsanitize=address,undefined",
  "-fno-sanitize=vptr,null",
  "-fno-sanitize-recover=all",
  "-w",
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

/** The first error of each trial that a compiler complains of. */
export function blamed(stderr: string): Map<string, string> {
  const errors = new Map<string, string>();
  for (const error of diagnosticsOf(stderr)) {
    const id = idIn(error, "TrialId");
    if (id !== undefined && !errors.has(id)) errors.set(id, inBrief(error));
  }
  return errors;
}

/** The real ranges of one source file. `others` are the objects that it is linked with. */
class RealSource {
  private readonly prefix: string;

  constructor(
    private readonly compiler: Compiler,
    private readonly plain: Compiled,
    private readonly others: readonly string[],
  ) {
    const { identity, linked } = compiler;
    const { source, notes } = plain;
    const repairs = [notes.text ?? "", String(notes.needsFormerHeaders)];
    const key = digest(...identity, ...linked, ...FLAGS, source.path, ...repairs, ...others);
    this.prefix = `real-${key.slice(0, 16)}`;
  }

  /** What earlier runs have built, or failed to, in whatever batches. */
  known(wanted: readonly Trial[]): Guests {
    const names = readdirSync(cacheDirectory()).filter((name) => name.startsWith(this.prefix));
    const guests: Record<string, Guest | undefined> = {};
    for (const name of names) {
      if (wanted.every(({ guest }) => guests[guest])) break;
      const directory = currentBuild(join(cacheDirectory(), name));
      const found = directory === undefined ? {} : guestsIn(directory);
      if (directory === undefined || !wanted.some(({ guest }) => found[guest] && !guests[guest]))
        continue;
      Object.assign(guests, found);
      this.compiler.use(directory);
    }
    return guests;
  }

  async build(batch: readonly Trial[], onStart: () => void): Promise<Guests> {
    const { compiler, plain, others } = this;
    const numbers = [...new Set(batch.map(({ number }) => number))];
    const key = batch.map(({ guest }) => guest);
    const directory = await trackedBuild(this.prefix, key, async (to) => {
      const [{ inputs }, errors] = await this.compile(to, numbers, batch[0].isSole, onStart);
      const object = join(to, OBJECT);
      const link = await compiler.link(
        [to, PROGRAM],
        [object, ...others],
        [...FLAGS, ...HOST_LIBRARIES],
      );
      if (!link.isOk) throw compileError(plain.source.path, link, "link");
      rmSync(object);
      const { trials } = await announcementOf(join(to, PROGRAM), compiler.context.cwd);
      const outcomes = trials
        .filter(({ guest }) => key.includes(guest))
        .map(({ guest, id }) => [guest, errors.get(id) ?? null]);
      writeFileSync(join(to, OUTCOMES), JSON.stringify(outcomes));
      if (!inputs || !link.inputs) return undefined;
      const both = [inputs, link.inputs];
      return {
        read: both.flatMap(({ read }) => read),
        sought: both.flatMap(({ sought = [] }) => sought),
      };
    });
    return guestsIn(compiler.use(directory));
  }

  /** Compiles until it has left out every trial that fails, and gives their errors by id. */
  private async compile(
    to: string,
    numbers: readonly string[],
    isSole: boolean,
    onStart: () => void,
  ): Promise<[Step, Map<string, string>]> {
    const { source, notes } = this.plain;
    let errors = new Map<string, string>();
    for (;;) {
      const flags = [
        ...FLAGS,
        // A library chooses its paths by type. Only a kind that gets every scenario must be fast.
        ...(isSole ? [] : ["-O0"]),
        `-DSEQSPEC_REAL_TRIALS=${numbers.join()}`,
        `-DSEQSPEC_REAL_BROKEN=${[...errors.keys()].join()}`,
      ];
      const tell = errors.size === 0 ? onStart : undefined;
      const step = await compileAsNoted(this.compiler, to, source, notes, flags, tell);
      if (step.isOk) return [step, errors];
      const more = new Map([...blamed(step.stderr), ...errors]);
      if (more.size === errors.size) throw compileError(source.path, step);
      errors = more;
    }
  }
}

function guestsIn(directory: string): Guests {
  const program = join(directory, PROGRAM);
  const outcomes: [string, string | null][] = JSON.parse(
    readFileSync(join(directory, OUTCOMES), "utf8"),
  );
  return Object.fromEntries(
    outcomes.map(([guest, error]) => [guest, error === null ? { program } : { error }]),
  );
}

/** The main source, the user's further ones and the host, with sanitizers and without bindings. */
async function othersFor(
  compiler: Compiler,
  hosts: Hosts,
  own: Compiled,
  { objects }: Built,
): Promise<string[]> {
  const sources = [objects[0].source, ...compiler.namedSources].filter(
    ({ path }) => path !== own.source.path,
  );
  const others = await compiler.together(
    sources.map((source) =>
      compiled(
        compiler,
        source,
        [...FLAGS, ...flagsFor([])],
        `${titleOf(compiler, source.path)} for real ranges`,
      ),
    ),
  );
  return [
    ...others.map(({ object }) => object),
    ...(await hosts.neededByBatchOf([own, ...others])),
  ];
}

/** Builds these real ranges of a program, with sanitizers. */
export async function buildReal(
  compiler: Compiler,
  hosts: Hosts,
  built: Built,
  wanted: readonly Trial[],
): Promise<Guests> {
  // A source from which a binding was cut is compiled as a copy, under the same name.
  const objectOf = (trial: Trial): Compiled =>
    built.objects.find(({ source }) => source.path === trial.source) ??
    built.objects.find(
      ({ source, notes }) => notes.text && basename(source.path) === basename(trial.source),
    ) ??
    built.objects[0];

  const guests: Guests[] = [];
  const batches: [string, RealSource, Trial[]][] = [];
  for (const object of new Set(wanted.map(objectOf))) {
    const real = new RealSource(compiler, object, await othersFor(compiler, hosts, object, built));
    const own = wanted.filter((trial) => objectOf(trial) === object);
    const known = real.known(own);
    guests.push(known);
    const missing = own.filter(({ guest }) => !known[guest]);
    for (const batch of batchesOf(missing, compiler.jobs))
      batches.push([object.source.path, real, batch]);
  }
  const steps = batches.map(([path, real, batch], at) =>
    real.build(batch, () =>
      compiler.context.onCompile?.(
        `${titleOf(compiler, path)} for real ranges, ${at + 1} of ${batches.length}`,
      ),
    ),
  );
  return Object.assign({}, ...guests, ...(await compiler.together(steps)));
}
