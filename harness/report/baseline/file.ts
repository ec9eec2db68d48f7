import { clipped, SetupError } from "../../../support/errors";
import { readText } from "../../../support/files";
import { groupBy, grouped } from "../../../support/text";
import { idsIn, wordsFor } from "./id_lists";
import { judgedLines, JudgedReader, type JudgedOverload } from "./judged";
import { DEFAULT_DEPTH, DEFAULT_SEED, DEPTHS, type Depth } from "../../plan/plan";

const VERSION = 1;
const MAGIC = "seqspec-baseline";
const HEADER = new RegExp(`^${MAGIC}\\s+(\\d+)$`);
/** A comment, so that the first release can read the file. */
const EDITION = /^#\s*seqspec-edition\s+([1-9]\d{0,8})$/;
const SEED = /^seed=(-?\d+)$/;
const DEPTH = new RegExp(`^depth=(${DEPTHS.join("|")})$`);
const MOST_ENTRIES = 200_000;

/** A result or a whole clause that is known to fail, with the seed and depth of the run that recorded it. */
export interface Entry {
  readonly id: string;
  readonly seed: number;
  readonly depth: Depth;
  /** The comment lines and blank lines above it. */
  readonly above: readonly string[];
  /** The comment on its own line. */
  readonly beside: string;
  /** Entries with one number share a line. */
  readonly line: number;
}

export interface Baseline {
  /** Of the specification that it was recorded against. */
  readonly edition?: number;
  /** The lines up to the header, and then those that a blank line parts from the first entry. */
  readonly head: readonly string[];
  readonly entries: readonly Entry[];
  readonly foot: readonly string[];
  /** A baseline of the first two releases has none. */
  readonly judged: readonly JudgedOverload[];
  readonly usesCrlf: boolean;
}

export const EMPTY_BASELINE: Baseline = {
  head: [`${MAGIC} ${VERSION}`],
  entries: [],
  foot: [],
  judged: [],
  usesCrlf: false,
};

export function readBaseline(path: string, shown: string): Baseline {
  const { lines, usesCrlf } = readText(path, "baseline");
  const entries: Entry[] = [];
  let head: string[] | undefined;
  let pending: string[] = [];
  let edition: number | undefined;
  const record = new JudgedReader();

  for (const [index, text] of lines.map((line) => line.trim()).entries()) {
    const refuse = (why: string): SetupError =>
      new SetupError(`${shown}:${index + 1}: line ${index + 1} ${why}.`);
    const bare = text.split("#", 1)[0];
    const [content, beside] = [bare.trimEnd().normalize("NFC"), text.slice(bare.length)];
    const marked = EDITION.exec(text)?.[1];
    if (marked !== undefined) {
      edition = Math.min(edition ?? Infinity, Number(marked));
      continue;
    }
    if (record.take(text, index + 1)) continue;
    if (content === "") {
      pending.push(text);
      continue;
    }
    const version = HEADER.exec(content)?.[1];
    if (version !== undefined && Number(version) !== VERSION) {
      throw refuse(
        `gives format version ${version}, and this seqspec reads version ${VERSION}: upgrade seqspec`,
      );
    }
    if (version !== undefined) {
      // Two baselines joined end to end have a second header.
      if (!head) [head, pending] = [[...pending, `${MAGIC} ${VERSION} ${beside}`.trim()], []];
      continue;
    }
    if (!head)
      throw refuse(
        `should be "${MAGIC} ${VERSION}", as the first line of a baseline is, but reads "${clipped(content, 80)}"`,
      );
    const words = content.split(/\s+/);
    const lastAs = (pattern: RegExp): string | undefined =>
      pattern.test(words.at(-1) ?? "") ? pattern.exec(words.pop() as string)?.[1] : undefined;
    const [depth = DEFAULT_DEPTH, seed = DEFAULT_SEED] = [lastAs(DEPTH), lastAs(SEED)];
    const lists = words.map((word) => (words.length === 1 || word.includes(".")) && idsIn(word));
    if (lists.length === 0 || !lists.every((ids) => Array.isArray(ids)))
      throw refuse(`is neither a result id nor a comment: "${clipped(content, 80)}"`);
    if (!Number.isSafeInteger(Number(seed))) throw refuse("gives a seed that is too large");
    if (entries.length === 0) head = head.concat(pending.splice(0, pending.lastIndexOf("") + 1));
    const shared = { seed: Number(seed), depth: depth as Depth, beside, line: index + 1 };
    for (const [at, id] of lists.flat().entries()) {
      if (entries.push({ id, ...shared, above: at === 0 ? pending : [] }) > MOST_ENTRIES)
        throw refuse(`passes the limit of ${grouped(MOST_ENTRIES)} entries`);
    }
    pending = [];
  }

  const rest = pending.slice(0, pending.findLastIndex((line) => line !== "") + 1);
  const parts = { edition, entries, judged: record.overloads, usesCrlf };
  if (entries.length > 0) return { ...parts, head: head as string[], foot: rest };
  return {
    ...parts,
    head: head ? [...head, ...rest] : [...rest, ...EMPTY_BASELINE.head],
    foot: [],
  };
}

function writeLine(entries: readonly Entry[]): string[] {
  const [{ seed, depth, beside }] = entries;
  const notes = [
    seed !== DEFAULT_SEED && `seed=${seed}`,
    depth !== DEFAULT_DEPTH && `depth=${depth}`,
    beside,
  ];
  const words = [...wordsFor(entries.map(({ id }) => id)), ...notes.filter(Boolean)];
  return [...entries.flatMap(({ above }) => above), words.join(" ")];
}

/** The text of the file, with its entries sorted by code unit, so that no locale changes it. */
export function writeBaseline(baseline: Baseline): string {
  const { edition, head, entries, foot, judged, usesCrlf } = baseline;
  const sorted = entries.toSorted((a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0));
  const lines = [
    ...head.flatMap((line) =>
      line.startsWith(MAGIC) && edition ? [line, `# seqspec-edition ${edition}`] : line,
    ),
    ...[...groupBy(sorted, ({ line, seed, depth }) => [line, seed, depth].join()).values()].flatMap(
      writeLine,
    ),
    ...foot,
    ...judgedLines(judged),
  ];
  return lines.map((line) => line + (usesCrlf ? "\r\n" : "\n")).join("");
}
