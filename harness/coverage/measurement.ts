import { readFileSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, relative } from "node:path";
import { escapePath, globSync } from "tinyglobby";
import { SetupError } from "../../support/errors";
import { forwardSlashed } from "../../support/paths";
import { Scratch } from "../../support/process/scratch";
import { linesWithCode } from "../languages/bare_code";
import type { Context, Location } from "../languages/language";
import { LANGUAGES } from "../languages/locate";
import type { Guide, Meter } from "../languages/meter";
import { Lines, type FileCoverage } from "./lines";

/** A measured process has its counts to write before it ends. */
const GRACE = 60_000;
/** What lies beside source files, and has no line that could run. */
const NOT_SOURCE = /\.(d\.[cm]?ts|map|json|md|txt|pyc|pyi)$/i;

function filesMatching(glob: string, cwd: string): string[] {
  const matches = (pattern: string): string[] =>
    globSync(pattern, { cwd, absolute: true }).filter((file) => !NOT_SOURCE.test(file));
  const slashed = forwardSlashed(glob);
  const found = [glob, slashed, escapePath(slashed)].map(matches).find(({ length }) => length > 0);
  if (!found) throw new SetupError(`--coverage ${glob} matches no source file in ${cwd}.`);
  return found.map((file) => realpathSync(file));
}

/** What `--coverage` adds to one run. */
export class Measurement {
  readonly context: Partial<Context>;
  private readonly files: string[];
  private readonly scratch: Scratch;
  private readonly meters: readonly Meter[];
  private meter: Meter | undefined;

  constructor(
    globs: readonly string[],
    private readonly cwd: string,
    guides: boolean,
  ) {
    this.files = [...new Set(globs.flatMap((glob) => filesMatching(glob, cwd)))].sort();
    this.scratch = new Scratch(tmpdir());
    const subject = { files: this.files, directory: this.scratch.path };
    this.meters = LANGUAGES.flatMap(({ meter }) => meter?.(subject, cwd, guides) ?? []);
    this.context = Object.assign({}, ...this.meters.map(({ context }) => context));
  }

  get guide(): Guide | undefined {
    return this.meter?.guide;
  }

  /** The candidate, once it has been located with `context`, set up to leave its counts. */
  measured(location: Location): Location {
    this.meter = this.meters.find((meter) => meter.measures(location));
    if (!this.meter) {
      throw new SetupError(
        "--coverage measures adapters in JavaScript, TypeScript, C++ and Python that are given to --adapter.",
      );
    }
    const { env } = this.meter;
    if ("module" in location)
      return { ...location, env: { ...(location.env ?? process.env), ...env }, grace: GRACE };
    const { command } = location;
    return {
      ...location,
      command: { ...command, env: { ...(command.env ?? process.env), ...env }, grace: GRACE },
    };
  }

  async collect(): Promise<FileCoverage[]> {
    const lines = new Lines();
    for (const count of (await this.meter?.collect()) ?? []) lines.add(...count);
    return this.files.map((file) => {
      if (!lines.has(file) && this.meter?.missesUnloaded)
        for (const line of linesWithCode(readFileSync(file, "utf8"))) lines.add(file, line, false);
      const near = relative(realpathSync(this.cwd), file);
      const path = near.startsWith("..") || isAbsolute(near) ? file : near;
      return { ...lines.summary(file), path: forwardSlashed(path) };
    });
  }

  remove(): void {
    this.scratch.remove();
  }
}
