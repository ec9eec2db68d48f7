/** From a loaded library to its overloads. */
import { hasDefaultForm } from "../../../spec/algorithm";
import { algorithmNamed } from "../../../spec/index";
import type { Binding, LibraryRequest, UnboundFunction } from "../binder";
import type { Meaning } from "../meanings";
import type { Dialect, Overload } from "./dialect";
import { Habits } from "./habits";
import { describe, overloadsOf } from "./overloads";
import type { Survey, TrialProcess } from "./process";
import { better, isAccepted, Search, type Attempt } from "./search";
import { FUNCTION_PARAMETER, shownShape } from "./shapes";
import { proposalsFor, type LibraryFunction } from "./survey";

export interface Trials extends Pick<Binding, "bound" | "unbound" | "unmatched"> {
  readonly survey: Survey;
  readonly overloads: readonly Overload[];
}

/** The best attempt in each form that the algorithm has. */
async function attemptsAt(search: Search, meaning: Meaning): Promise<Attempt[]> {
  const algorithm = algorithmNamed(meaning.algorithm);
  // `minBy` is for use with a function, whatever it does without one.
  const needsFunction =
    /[a-z]_?(by|with)$/i.test(search.subject.name) &&
    !/^(starts|ends)_with$/.test(algorithm.name) &&
    !search.subject.isDeclared;
  const plain =
    hasDefaultForm(algorithm) && !needsFunction ? await search.best(meaning, "default") : undefined;
  const known = plain && isAccepted(plain) ? plain.shape : undefined;
  // It has understood the arguments, and does something else with them.
  const isAnother = plain && !known && meaning.share !== undefined && plain.fit.share >= 0.5;
  const takesFunction =
    algorithm.predicates && !meaning.numbers && known?.sequence !== "text" && !isAnother;
  const withFunction = takesFunction ? await search.best(meaning, "predicate", known) : undefined;
  const isRequired =
    plain &&
    known &&
    withFunction &&
    isAccepted(withFunction) &&
    (await search.missesFunction(plain));
  return [isRequired ? undefined : plain, withFunction].filter((attempt) => attempt !== undefined);
}

const bestOf = (attempts: readonly Attempt[]): Attempt | undefined =>
  attempts.reduce<Attempt | undefined>(better, undefined);

/** The attempts at the meaning that fits best. */
async function settle(search: Search, meanings: readonly Meaning[]): Promise<Attempt[]> {
  let best: Attempt[] = [];
  for (const meaning of meanings) {
    const attempts = await attemptsAt(search, meaning);
    if (better(bestOf(best), bestOf(attempts)) !== bestOf(best)) best = attempts;
    if (bestOf(best)?.fit.share === 1) break;
  }
  return best;
}

function nearestMiss({ shape, fit }: Attempt): string {
  const share = fit.share > 0 ? ` fits ${fit.fitting.length} of ${fit.outcomes.length} trials` : "";
  return `nearest miss: ${shownShape(shape)}${share}; ${fit.firstMiss}`;
}

/** Why a function that is bound in one form is not in the other, if it seems meant to be. */
function missedForm({ parameters }: LibraryFunction, missed: Attempt): string | undefined {
  if (missed.form === "default")
    return missed.fit.share > 0.2 && !/is not a function|not callable/.test(missed.fit.firstMiss)
      ? `with no function, ${nearestMiss(missed)}`
      : undefined;
  // In a search, `key` is as often the value that is sought.
  const isSought = algorithmNamed(missed.meaning.algorithm).scalars.includes("value");
  const parameter = parameters.find(
    (name) => FUNCTION_PARAMETER.test(name) && !(isSought && name === "key"),
  );
  return parameter && `with ${parameter}, ${nearestMiss(missed)}`;
}

type Findings = Pick<Trials, "overloads" | "bound" | "unbound">;

/** Binds a function as the one of these meanings that it fits best. */
async function bindAs(search: Search, meanings: readonly Meaning[]): Promise<Findings> {
  const { subject } = search;
  const refusal = (algorithm: string, reason?: string): UnboundFunction[] =>
    reason === undefined ? [] : [{ name: subject.name, algorithm, reason }];
  if (subject.isMethod && !subject.container) {
    const reason = "it is a method of an instance, which only an adapter can make";
    return { overloads: [], bound: [], unbound: refusal(meanings[0].algorithm, reason) };
  }
  const attempts = await settle(search, meanings);
  const best = bestOf(attempts);
  const { algorithm, keyword } = best?.meaning ?? meanings[0];
  if (!best || !isAccepted(best)) {
    const reason = best ? nearestMiss(best) : "its parameters fit no convention";
    return { overloads: [], bound: [], unbound: keyword ? [] : refusal(algorithm, reason) };
  }
  const forms: [Attempt, Habits][] = [];
  const accepted = attempts.filter(isAccepted);
  for (const attempt of accepted)
    forms.unshift([attempt, await Habits.of(search, attempt, accepted.length > 1)]);
  const missed = attempts.find((attempt) => !isAccepted(attempt));
  return {
    overloads: overloadsOf(subject, forms),
    bound: [describe(subject, forms)],
    unbound: refusal(algorithm, missed && missedForm(subject, missed)),
  };
}

/** The meanings of a function, in groups of which it is bound as one each. */
function rivalsOf({ meanings, keywords, isDeclared }: LibraryFunction): Meaning[][] {
  if (isDeclared) return meanings.map((meaning) => [meaning]);
  const selected = meanings.filter(({ keyword }) => keyword && keywords.includes(keyword[0]));
  return [meanings.filter(({ keyword }) => !keyword), ...selected.map((meaning) => [meaning])];
}

/** Tries each function whose name proposes an algorithm. No other is ever called. */
export async function runTrials(
  process: TrialProcess,
  dialect: Dialect,
  request: LibraryRequest,
  library: { title: string; isInstalled: boolean; mayHaveModules?: boolean },
): Promise<Trials> {
  const { namespaces, algorithms = [], timeout } = request;
  let survey = await process.survey(namespaces);
  const everything = { ...request, algorithms: [], functions: [], namespaces: [] };
  if (
    library.mayHaveModules &&
    proposalsFor(survey.exports, everything, library).proposals.length === 0
  )
    survey = await process.survey(namespaces, true);
  const { proposals, unmatched } = proposalsFor(survey.exports, request, library);
  const parameters = await process.parametersOf(proposals);
  const all = await Promise.all(
    proposals.flatMap((proposal, at) => {
      const search = new Search(process, dialect, { ...proposal, ...parameters[at] }, timeout);
      return rivalsOf(search.subject).map((meanings) => bindAs(search, meanings));
    }),
  );
  const isWanted = ({ algorithm }: { algorithm: string }): boolean =>
    algorithms.length === 0 || algorithms.includes(algorithm);
  const broken = (survey.broken ?? []).map(([name, cause]) => ({
    name,
    algorithm: "",
    reason: `it would not load: ${cause}`,
  }));
  return {
    survey,
    overloads: all.flatMap(({ overloads }) => overloads).filter(isWanted),
    bound: all.flatMap(({ bound }) => bound).filter(isWanted),
    unbound: [...all.flatMap(({ unbound }) => unbound).filter(isWanted), ...broken],
    unmatched,
  };
}
