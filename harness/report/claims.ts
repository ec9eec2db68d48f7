/** The record of what each overload claimed, what was planned for it, and what was judged. */
import { algorithmNamed } from "../../spec/index";
import { counted, groupBy, grouped } from "../../support/text";
import type { Capabilities } from "../call/capabilities";
import type { Description } from "../call/description";
import type { CallCounts } from "../judge/call_counts";
import { NOT_PUT_TO_THE_TEST } from "../judge/job";
import { limitsOf, offersOf, realOffer } from "./offers";
import { causeOf, type Claim, type Result, type Shortfall } from "./report";

/** What one overload made of one scenario. */
export interface Account {
  readonly algorithm: string;
  readonly label?: string;
  readonly counts?: CallCounts;
  readonly results: readonly Result[];
}

export interface Circumstances {
  /** The filters leave out the algorithm's main clause, or some scenarios of a clause that they keep. */
  readonly isNarrowed: (algorithm: string) => boolean;
  /** The run has all of the specification's scenarios for its algorithms. */
  readonly isWhole: boolean;
  /** The failure is in the baseline, or makes the run red. */
  readonly isAnswered: (failure: Result) => boolean;
  /** The clauses that the baseline lists. */
  readonly listed: readonly string[];
}

/** With more of its calls unjudged than this, a promise has not been judged. */
const MOST_UNJUDGED = 1 / 4;

const hasVerdict = ({ status }: Result): boolean => status !== "unsupported";
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Calls that hide the main promise, where no failure that the run answers for has stopped them. */
function hiddenBy(all: readonly CallCounts[], answered: ReadonlySet<string>): string | undefined {
  const isSlow = all.some(({ isMerelySlow }) => isMerelySlow);
  const open = all.filter(
    ({ causes, isMerelySlow }) =>
      !(isSlow && isMerelySlow !== undefined) &&
      causes.some((ids) => !ids.some((id) => answered.has(id))),
  );
  const unjudged = sum(open.map(({ stopped, skipped }) => stopped + skipped));
  const longest = Math.max(0, ...open.map(({ longestUnjudged }) => longestUnjudged));
  if (open.some(({ isMerelySlow }) => isMerelySlow === false))
    return `a call on long input did not end, though shorter ones like it were quick. If the library takes no such length, set the option "longest"`;
  const total = sum(all.map(({ judged, stopped, skipped }) => judged + stopped + skipped));
  const causes = [...new Set(open.flatMap(({ causes }) => causes.flat()))].join(", ");
  const calls = `${grouped(unjudged)} of its ${counted(total, "call")} went unjudged`;
  const why = causes ? `, because calls break ${causes}` : "";
  if (unjudged > MOST_UNJUDGED * total) return calls + why;
  const reach = Math.max(0, ...all.map(({ longestJudged }) => longestJudged));
  return longest > 2 * reach + 2
    ? `${calls}, and all beyond ${counted(reach, "element")}${why}`
    : undefined;
}

function whyMainIsUnjudged(
  main: string,
  accounts: readonly Account[],
  { isWhole, isAnswered, listed }: Circumstances,
): string | undefined {
  const isMain = ({ clause }: Result): boolean => clause === main;
  const results = accounts.flatMap((account) => account.results);
  const [own, failures] = [results.filter(isMain), results.filter((each) => each.counterexample)];
  if (own.length === 0 || own.every(({ gap }) => gap === "declared")) return undefined;
  if (own.some((result) => result.counterexample && isAnswered(result))) return undefined;
  const answered = new Set([...listed, ...failures.filter(isAnswered).map(causeOf)]);
  const counts = accounts.flatMap((each) => (each.results.some(isMain) && each.counts) || []);
  const hidden = hiddenBy(counts, answered);
  if (hidden || own.some(hasVerdict) || failures.some(isAnswered)) return hidden;
  if (own.some(({ gap, incomplete }) => gap === "declared" || incomplete)) return undefined;
  const unseen = own.find(({ gap, message }) => !gap && message !== NOT_PUT_TO_THE_TEST);
  return (unseen ?? (isWhole ? own[0] : undefined))?.message;
}

function shortfallOf(
  algorithm: string,
  accounts: readonly Account[],
  circumstances: Circumstances,
): Shortfall | undefined {
  const main = algorithmNamed(algorithm).clauses.find((clause) => clause.main)?.id as string;
  const unjudged = whyMainIsUnjudged(main, accounts, circumstances);
  if (unjudged) return { kind: "main", reason: `${main} could not be judged: ${unjudged}` };
  // No source forbids a quadratic worst case there, and nobody can wait for it on the longest inputs.
  const isSlow = accounts.some(({ counts }) => counts?.isMerelySlow);
  const cut = accounts
    .filter(({ counts }) => !isSlow || counts?.isMerelySlow === undefined)
    .flatMap(({ results }) => results)
    .find(({ incomplete }) => incomplete);
  if (cut) return { kind: "calls", reason: cut.message as string };
  if (!circumstances.isNarrowed(algorithm)) return undefined;
  return { kind: "filters", reason: "the filters leave out some of its scenarios" };
}

/** The kinds of real range count as part of the overload that asks for them. */
function overloadsOf(all: readonly Capabilities[]): Map<string | undefined, Capabilities[]> {
  return groupBy(all, ({ real, label }) => (real ? real.of : label));
}

/** One for each overload of the algorithms that are wanted. */
export function claimsOf(
  { algorithms }: Description,
  isWanted: (algorithm: string) => boolean,
  accounts: readonly Account[],
  circumstances: Circumstances,
): Claim[] {
  const byAlgorithm = groupBy(accounts, ({ algorithm }) => algorithm);
  const offered = Object.entries(algorithms).filter(([name]) => isWanted(name));
  return offered.flatMap(([algorithm, all = []]) =>
    [...overloadsOf(all)].map(([label, kinds]): Claim => {
      const own = (byAlgorithm.get(algorithm) ?? []).filter((account) =>
        kinds.some((kind) => kind.label === account.label),
      );
      const results = own.flatMap((account) => account.results);
      const can = kinds.find(({ real }) => !real || real.sole) ?? kinds[0];
      const judged = new Set(results.filter(hasVerdict).map(({ clause }) => clause));
      const { clauses } = algorithmNamed(algorithm);
      return {
        algorithm,
        label,
        offers: [
          ...offersOf(can, algorithmNamed(algorithm)),
          ...kinds.flatMap(({ real }) => (real ? realOffer(real.name) : [])),
        ],
        limits: limitsOf(can),
        planned: results.length,
        judged: clauses.flatMap(({ id, name }) => (judged.has(id) ? name : [])),
        shortfall: shortfallOf(algorithm, own, circumstances),
      };
    }),
  );
}
