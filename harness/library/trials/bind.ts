/** From a loaded library to its overloads. */
import type { OverloadOptions } from "../../../adapters/api";
import { hasDefaultForm, onlyReads } from "../../../spec/algorithm";
import { algorithmNamed } from "../../../spec/index";
import { conventionFor } from "../../call/conventions/table";
import type { Binding, BoundFunction, LibraryRequest, UnboundFunction } from "../binder";
import type { Meaning } from "../meanings";
import type { Dialect, Overload } from "./dialect";
import { Habits } from "./habits";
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
  return [plain, withFunction].filter((attempt) => attempt !== undefined);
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

/** Both forms are one overload, unless their options differ in more than what only one form feels. */
function areAlike(withFunction: OverloadOptions, plain: OverloadOptions): boolean {
  const shared = ({ needs = [], ...options }: OverloadOptions): string =>
    JSON.stringify({
      ...options,
      operators: undefined,
      needs: needs.filter((need) => need !== "equivalence"),
    });
  return shared(withFunction) === shared(plain);
}

function overloadsOf(
  subject: LibraryFunction,
  forms: readonly (readonly [Attempt, Habits])[],
): Overload[] {
  const { name: algorithm, predicates, ...rest } = algorithmNamed(forms[0][0].meaning.algorithm);
  const label = subject.name;
  if (forms.length === 2 && areAlike(forms[0][1].options, forms[1][1].options)) {
    const branches = [
      { shape: forms[0][0].shape, when: predicates?.kind },
      { shape: forms[1][0].shape },
    ];
    return [{ function: subject, algorithm, branches, options: { label, ...forms[0][1].options } }];
  }
  const hasTwoForms = predicates && hasDefaultForm({ name: algorithm, predicates, ...rest });
  return forms.map(([{ shape, form }, { options }], at) => ({
    function: subject,
    algorithm,
    branches: [{ shape }],
    options: {
      label: at < forms.length - 1 ? `${label}+${predicates?.kind}` : label,
      ...(hasTwoForms && { forms: [form] }),
      ...options,
    },
  }));
}

function describe(
  subject: LibraryFunction,
  forms: readonly (readonly [Attempt, Habits])[],
): BoundFunction {
  const algorithm = algorithmNamed(forms[0][0].meaning.algorithm);
  const shapes = new Set(forms.map(([{ shape }]) => shownShape(shape)).reverse());
  const results = forms.map(
    ([
      { shape },
      {
        options: { gives },
      },
    ]) => {
      if (shape.container?.isResult || gives === "pair") return "";
      if (gives && gives !== "nothing" && gives !== "shortened")
        return `, returns ${conventionFor(gives).words}`;
      return onlyReads(algorithm) || !shape.options.plain ? "" : ", in place";
    },
  );
  const real = forms.some(([{ shape }]) => shape.options.realOnly) ? ["it needs a real array"] : [];
  return {
    name: subject.name,
    algorithm: algorithm.name,
    label: subject.name,
    how: [...shapes].join(" or ") + results[0],
    notes: [...new Set([...real, ...forms.flatMap(([, { notes }]) => notes)])],
  };
}

/** Tries each function whose name proposes an algorithm. No other is ever called. */
export async function runTrials(
  process: TrialProcess,
  dialect: Dialect,
  request: LibraryRequest,
  library: { title: string; isInstalled: boolean; mayHaveModules?: boolean },
): Promise<Trials> {
  let survey = await process.survey(request.namespaces);
  const everything = { ...request, algorithms: [], functions: [], namespaces: [] };
  if (
    library.mayHaveModules &&
    proposalsFor(survey.exports, everything, library).proposals.length === 0
  )
    survey = await process.survey(request.namespaces, true);
  const { proposals, unmatched } = proposalsFor(survey.exports, request, library);
  const parameters = await process.parametersOf(proposals);
  const [overloads, bound]: [Overload[], BoundFunction[]] = [[], []];
  const unbound = (survey.broken ?? []).map(([name, cause]): UnboundFunction => ({
    name,
    algorithm: "",
    reason: `it would not load: ${cause}`,
  }));
  const isWanted = (algorithm: string): boolean =>
    !request.algorithms?.length || request.algorithms.includes(algorithm);

  for (const [at, proposal] of proposals.entries()) {
    const subject = { ...proposal, ...parameters[at] };
    const { name, meanings, keywords } = subject;
    const refuse = (algorithm: string, reason: string): void =>
      void (isWanted(algorithm) && unbound.push({ name, algorithm, reason }));
    if (subject.isMethod && !subject.container) {
      refuse(
        meanings[0].algorithm,
        "it is a method of an instance, which only an adapter can make",
      );
      continue;
    }
    const search = new Search(process, dialect, subject, request.timeout);
    const selected = meanings.filter(({ keyword }) => keyword && keywords.includes(keyword[0]));
    const rivals = meanings.filter(({ keyword }) => !keyword);
    const groups = subject.isDeclared
      ? rivals.map((each) => [each])
      : [rivals, ...selected.map((each) => [each])];
    for (const group of groups) {
      const attempts = await settle(search, group);
      const [best, accepted] = [bestOf(attempts), attempts.filter(isAccepted)];
      const { algorithm } = best?.meaning ?? group[0];
      if (accepted.length === 0) {
        if (!group[0].keyword)
          refuse(algorithm, best ? nearestMiss(best) : "its parameters fit no convention");
        continue;
      }
      if (!isWanted(algorithm)) continue;
      const forms: [Attempt, Habits][] = [];
      for (const attempt of accepted.toReversed())
        forms.push([attempt, await Habits.of(search, attempt)]);
      overloads.push(...overloadsOf(subject, forms));
      bound.push(describe(subject, forms));
      const missed = attempts.find((attempt) => !isAccepted(attempt));
      const parameter = subject.parameters.find((each) => FUNCTION_PARAMETER.test(each));
      const isMissedInEarnest =
        missed &&
        (missed.form === "predicate"
          ? parameter && !algorithmNamed(algorithm).scalars.includes("value")
          : missed.fit.share > 0.2);
      if (isMissedInEarnest)
        refuse(
          algorithm,
          `${missed.form === "predicate" ? `with ${parameter}` : "with no function"}, ${nearestMiss(missed)}`,
        );
    }
  }
  return { survey, overloads, bound, unbound, unmatched };
}
