/** The part of a baseline that records what was judged, so that judging less is noticed. */
import { groupBy } from "../../../support/text";
import { overloadId } from "../../plan/ids";
import { DEFAULT_DEPTH, type Depth } from "../../plan/plan";
import { isWithin } from "../offers";
import type { Claim, StaleEntry } from "../report";

/** A comment, so that earlier releases can read the file. */
const MARK = "# seqspec-judged";
const LINE = new RegExp(String.raw`^#\s*${MARK.slice(2)}\s+(.+?):(?:\s+(.*))?$`);
const PARTS = ["clauses", "offers", "limits", "depth"] as const;
/** What the overloads on the lines below have in common. */
const ALL = "all";
const FEWEST_TO_FACTOR = 3;

type Words = Record<(typeof PARTS)[number], readonly string[]>;

/** What one overload was judged on. Its `depth` is that of its clauses, unless it is the default. */
export interface JudgedOverload extends Words {
  /** The algorithm, with `@label` if it has one. */
  readonly id: string;
  readonly line: number;
}

const wordsBy = (make: (part: keyof Words) => readonly string[]): Words =>
  Object.fromEntries(PARTS.map((part) => [part, make(part)])) as Words;

/** Reads the lines of the record, in the order in which they stand. */
export class JudgedReader {
  readonly overloads: JudgedOverload[] = [];
  private common = wordsBy(() => []);

  /** Says whether the line is one of the record's. */
  take(text: string, line: number): boolean {
    const [, names, rest = ""] = LINE.exec(text) ?? [];
    if (names === undefined) return false;
    const lists = rest.split(";").map((list) => list.trim().split(/\s+/));
    const words = wordsBy((part) => lists.find(([first]) => first === part)?.slice(1) ?? []);
    if (names === ALL) this.common = words;
    else {
      const whole = wordsBy((part) => [...this.common[part], ...words[part]]);
      for (const id of names.split(/\s+/)) this.overloads.push({ ...whole, id, line });
    }
    return true;
  }
}

function textOf(words: Words): string {
  return PARTS.filter((part) => words[part].length > 0)
    .map((part) => [part, ...words[part].toSorted()].join(" "))
    .join("; ");
}

/** Overloads that were judged alike share a line. */
export function judgedLines(overloads: readonly JudgedOverload[]): string[] {
  const sorted = overloads.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const isFactored = groupBy(sorted, textOf).size >= FEWEST_TO_FACTOR;
  const common = wordsBy((part) =>
    isFactored
      ? sorted[0][part].filter((word) => sorted.every((each) => each[part].includes(word)))
      : [],
  );
  const ownText = (each: Words): string =>
    textOf(wordsBy((part) => each[part].filter((word) => !common[part].includes(word))));
  const lines = [...groupBy(sorted, ownText)].map(
    ([text, some]) => `${some.map(({ id }) => id).join(" ")}: ${text}`,
  );
  return [...(isFactored ? [`${ALL}: ${textOf(common)}`] : []), ...lines].map((line) =>
    `${MARK} ${line}`.trimEnd(),
  );
}

/** What a run can say of the record. */
export interface Survey {
  /** Of every overload that the adapter has, among the algorithms that the run is about. */
  readonly claims: readonly Claim[];
  readonly isAbout: (algorithm: string) => boolean;
  /** The run had every scenario, so that a clause with no verdict can have none. */
  readonly isWhole: boolean;
}

const depthWords = (depth: Depth): string[] => (depth === DEFAULT_DEPTH ? [] : [depth]);
const idOf = ({ algorithm, label }: Claim): string => overloadId(algorithm, label);

function lossOf(then: JudgedOverload, now: Claim | undefined, comparesClauses: boolean): string {
  if (!now) return "the adapter no longer offers it";
  const losses = {
    "it no longer offers": then.offers.filter((word) => !now.offers.includes(word)),
    "it is newly limited by": now.limits.filter((word) => !isWithin(word, then.limits)),
    "no verdict is now given on": comparesClauses
      ? then.clauses.filter((name) => !now.judged.includes(name))
      : [],
  };
  return Object.entries(losses)
    .flatMap(([lead, words]) => (words.length > 0 ? `${lead} ${words.join(", ")}` : []))
    .join("; ");
}

/** Where the run judges less than the record. A new failure hides clauses, and is red already. */
export function lossesOf(
  record: readonly JudgedOverload[],
  { claims, isAbout, isWhole }: Survey,
  depth: Depth,
  failing: ReadonlySet<string>,
): StaleEntry[] {
  const byId = new Map(claims.map((claim) => [idOf(claim), claim]));
  return record.flatMap((then) => {
    const [algorithm] = then.id.split("@");
    const isAlike = then.depth.join() === depthWords(depth).join() && !failing.has(algorithm);
    const loss = isAbout(algorithm) && lossOf(then, byId.get(then.id), isWhole && isAlike);
    return loss
      ? { id: then.id, line: then.line, reason: `less is judged than before: ${loss}` }
      : [];
  });
}

/** The record after a run. One that had only some scenarios leaves the clauses as they were. */
export function updatedRecord(
  record: readonly JudgedOverload[],
  { claims, isAbout, isWhole }: Survey,
  depth: Depth,
): JudgedOverload[] {
  const byId = new Map(record.map((each) => [each.id, each]));
  const renewed = claims.map((claim): JudgedOverload => {
    const then = byId.get(idOf(claim));
    const isFresh =
      isWhole && (depth === DEFAULT_DEPTH || !then?.clauses.length || then.depth.length > 0);
    const isPromised = (name: string): boolean => !claim.limits.includes(`differs:${name}`);
    return {
      id: idOf(claim),
      line: 0,
      offers: claim.offers,
      limits: claim.limits,
      clauses: isFresh ? claim.judged : (then?.clauses.filter(isPromised) ?? []),
      depth: isFresh ? depthWords(depth) : (then?.depth ?? []),
    };
  });
  return [...[...byId.values()].filter(({ id }) => !isAbout(id.split("@")[0])), ...renewed];
}
