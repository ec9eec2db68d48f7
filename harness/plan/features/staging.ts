import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, sep } from "node:path";
import { SetupError } from "../../../support/errors";
import { PACKAGE_ROOT } from "../../../support/package_root";
import { resolveGiven } from "../../../support/paths";
import type { Algorithm } from "../../../spec/algorithm";
import { ALGORITHMS } from "../../../spec/index";
import { readText, SIZE_LIMITS } from "../../../support/files";
import { TEXT } from "../notation";

export interface FeatureFile {
  /** Its path under the stage's `cwd`. */
  readonly uri: string;
  /** Its path as the user knows it. */
  readonly shown: string;
  readonly isBuiltIn: boolean;
}

/** Feature files, in a form and a place in which Cucumber can read them. */
export interface Stage {
  readonly cwd: string;
  readonly files: readonly FeatureFile[];
  /** The algorithms for which our shared features are wanted, if not for all. */
  readonly algorithms?: readonly string[];
  remove(): void;
}

const SHARED = "features/shared";
const MOST_MEGABYTES = 2 * SIZE_LIMITS.feature;

const ownFeature = ({ family, name }: Algorithm): string => `features/${family}/${name}.feature`;
const builtInFile = (uri: string): FeatureFile => ({ uri, shown: uri, isBuiltIn: true });

function sharedFiles(): FeatureFile[] {
  const names = readdirSync(join(PACKAGE_ROOT, SHARED)).filter((name) => name.endsWith(".feature"));
  return names.sort().map((name) => builtInFile(`${SHARED}/${name}`));
}

/** The features of these algorithms, or of all, and then the shared ones. */
export function builtInStage(names: readonly string[] = []): Stage {
  const algorithms = ALGORITHMS.filter(({ name }) => names.length === 0 || names.includes(name));
  return {
    cwd: PACKAGE_ROOT,
    files: [...algorithms.map(ownFeature).map(builtInFile), ...sharedFiles()],
    algorithms: algorithms.map(({ name }) => name),
    remove: () => {},
  };
}

function featuresAt(given: string, cwd: string): string[] {
  const path = resolveGiven(cwd, given);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats)
    throw new SetupError(`Cannot read the features: there is no file or directory ${given}.`);
  if (!stats.isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter(
    (name) =>
      /\.feature$/i.test(name) &&
      !name.split(sep).includes("node_modules") &&
      !basename(name).startsWith("._"),
  );
  if (names.length === 0) throw new SetupError(`There is no .feature file in ${given}.`);
  return names.sort().map((name) => join(path, name));
}

const TEXT_OR_BLANKS = new RegExp(String.raw`(${TEXT})|\s+`, "g");

/** Makes one space of each run of blanks, outside quotes and after the indentation. */
function withPlainBlanks(line: string): string {
  const [, indent, rest] = /^(\s*)([^]*)$/.exec(line) as string[];
  const plain = rest.trimEnd().replace(TEXT_OR_BLANKS, (_, quoted?: string) => quoted ?? " ");
  return " ".repeat(indent.length) + plain;
}

/** Copies a user's features to a temporary directory, as UTF-8 and under names that are no patterns. */
export function userStage(paths: readonly string[], cwd: string): Stage {
  const given = [...new Set(paths.flatMap((path) => featuresAt(path, cwd)))];
  // The feature of an algorithm stands for all of its scenarios, the shared ones too.
  const isGiven = (uri: string): boolean =>
    given.some((path) => realpathSync(path) === realpathSync(join(PACKAGE_ROOT, uri)));
  const algorithms = ALGORITHMS.filter((each) => isGiven(ownFeature(each))).map(({ name }) => name);
  const implied = algorithms.length > 0 && !sharedFiles().some(({ uri }) => isGiven(uri));
  const sources = [
    ...given,
    ...(implied ? sharedFiles().map(({ uri }) => join(PACKAGE_ROOT, uri)) : []),
  ];
  const texts = sources.map((path) =>
    readText(path, "feature").lines.map(withPlainBlanks).join("\n"),
  );
  if (texts.reduce((size, text) => size + text.length, 0) > MOST_MEGABYTES * 2 ** 20)
    throw new SetupError(
      `The features come to more than ${MOST_MEGABYTES} MB, the limit for a run.`,
    );
  const builtIn = join(realpathSync(PACKAGE_ROOT), "features") + sep;
  const stage = mkdtempSync(join(tmpdir(), "seqspec-"));
  const files: FeatureFile[] = [];
  for (const [index, path] of sources.entries()) {
    const shown = relative(cwd, path);
    const stem = shown
      .replace(/\.feature$/i, "")
      .split(sep)
      .map((part) => part.replace(/[^\p{L}\p{N}_-]/gu, "_"))
      .join("/");
    const isTaken = files.some(({ uri }) => uri.toLowerCase() === `${stem}.feature`.toLowerCase());
    const uri = `${stem}${isTaken ? `.${index}` : ""}.feature`;
    mkdirSync(dirname(join(stage, uri)), { recursive: true });
    writeFileSync(join(stage, uri), texts[index]);
    files.push({ uri, shown, isBuiltIn: realpathSync(path).startsWith(builtIn) });
  }
  return {
    cwd: stage,
    files,
    algorithms: implied ? algorithms : undefined,
    remove: () => rmSync(stage, { recursive: true, force: true }),
  };
}
