/** Finds the convention that a function follows. */
import type { Gives, OverloadOptions } from "../../../adapters/api";
import type { Algorithm } from "../../../spec/algorithm";
import { isTarget, lengthOf, type Call } from "../../../spec/call";
import { ALGORITHM_NAMES, algorithmNamed } from "../../../spec/index";
import type { Observation } from "../../../spec/observation";
import { RESULTS } from "../../../spec/validity";
import { RESULT_CONVENTIONS } from "../../call/conventions/table";
import type { Meaning } from "../meanings";
import { plain } from "../names";
import type { Dialect } from "./dialect";
import { Fit, outcomeOf } from "./fit";
import { longCalls, trialCalls } from "./inputs";
import { ITERATORS } from "./iterator_shapes";
import type { TrialProcess } from "./process";
import { tiersOf, type Form, type Shape } from "./shapes";
import type { LibraryFunction } from "./survey";

/** A shape gets all the trials only if it fits one of these first ones. */
const SCREENING = 3;
/** Once a function has answered, a trial that takes this many milliseconds counts as endless. */
const BRIEF = 100;
/** With this share of the trials right, a function has all the arguments that it needs. */
const UNDERSTOOD = 0.25;
const NO_FUNCTION = /TypeError: .*(is not a function|'NoneType' object is not callable)/;
const MOST_HANGS = 24;

/** A shape, with the convention for the result that fits it best. */
export interface Attempt {
  readonly meaning: Meaning;
  readonly form: Form;
  readonly shape: Shape;
  readonly fit: Fit;
}

export function isAccepted({ meaning, shape, fit: { share } }: Attempt): boolean {
  if (meaning.share === undefined || shape.sequence === ITERATORS) return share > 0.5;
  // Half of all guesses at a truth value are right.
  const isGuessable = algorithmNamed(meaning.algorithm).result === "boolean";
  return share >= Math.max(meaning.share, isGuessable ? 0.8 : 0);
}

export function better(best: Attempt | undefined, other: Attempt | undefined): Attempt | undefined {
  if (!best || !other) return best ?? other;
  if (isAccepted(best) !== isAccepted(other)) return isAccepted(best) ? best : other;
  return other.fit.share > best.fit.share ? other : best;
}

function conventionsFor(
  algorithm: Algorithm,
  meaning: Meaning,
  shape: Shape,
): (Gives | undefined)[] {
  const { name, result } = algorithm;
  if (shape.sequence === ITERATORS)
    return [result === "positions" || result === "values" ? "pair" : undefined];
  if (shape.container?.gives === "contents")
    return RESULT_CONVENTIONS.copy.suits(algorithm) ? ["copy"] : [];
  if (meaning.gives) return [...meaning.gives];
  // A function that returns a copy is then bound as the algorithm that makes one.
  const hasCopyingForm =
    /^(erase|remove)(_if)?$/.test(name) || ALGORITHM_NAMES.includes(`${name}_copy`);
  const needless = [
    "pair",
    "fresh copy",
    hasCopyingForm && "copy",
    result === "ignored" && "nothing",
  ];
  const suited = Object.entries(RESULT_CONVENTIONS).filter(
    ([gives, { suits }]) => suits(algorithm) && !needless.includes(gives),
  );
  // Only iterators hand over a target, so any other call must return its output.
  if (algorithm.ranges.some(({ name }) => isTarget(name)))
    return suited.flatMap(([gives, { returnsOutput }]) => (returnsOutput ? (gives as Gives) : []));
  return [undefined, ...suited.map(([gives]) => gives as Gives)];
}

function takes({ lengths }: OverloadOptions, call: Call): boolean {
  if (lengths === undefined) return true;
  return lengths === "equal"
    ? lengthOf(call, 1) === lengthOf(call)
    : lengthOf(call, 1) >= lengthOf(call);
}

/** The trials of one function. */
export class Search {
  private hasAnswered = false;
  private hangs = 0;

  constructor(
    private readonly process: TrialProcess,
    private readonly dialect: Dialect,
    readonly subject: LibraryFunction,
    private readonly timeout: number,
  ) {}

  async observe(shape: Shape, calls: readonly Call[]): Promise<Observation[]> {
    if (calls.length === 0) return [];
    if (!this.hasAnswered && calls.length > 1)
      return [
        ...(await this.observe(shape, calls.slice(0, 1))),
        ...(await this.observe(shape, calls.slice(1))),
      ];
    const source = this.dialect.run(this.subject, [{ shape }]);
    const limit = this.hasAnswered ? Math.min(BRIEF, this.timeout) : this.timeout;
    const seen = await this.process.observe(
      { source, options: shape.options, calls, limit },
      this.subject.module,
    );
    this.hasAnswered = true;
    this.hangs += seen.filter(({ failure }) => failure?.fatal).length;
    return seen;
  }

  /** The best attempt in this form, accepted or not. `known` is the shape of the other form. */
  async best(meaning: Meaning, form: Form, known?: Shape): Promise<Attempt | undefined> {
    const algorithm = algorithmNamed(meaning.algorithm);
    const { subject, dialect } = this;
    const hasOwnName = plain(subject.path.at(-1) ?? "") === plain(algorithm.name);
    const isPlausible = ({ sequence, order }: Shape): boolean => {
      if (sequence === ITERATORS && !hasOwnName) return false;
      if (!known) return true;
      if (sequence === ITERATORS || known.sequence === ITERATORS)
        return sequence === known.sequence;
      // A function takes its arguments in one order, though a comparator may come after bounds.
      return !order || !known.order || withoutScalars(order) === withoutScalars(known.order);
    };
    const withoutScalars = (order: string): string =>
      algorithm.scalars.length > 0 ? order : order.replace("S", "");
    let best: Attempt | undefined;
    for (const tier of tiersOf({
      language: dialect.language,
      function: subject,
      meaning,
      algorithm,
      form,
    })) {
      let [bestHere, first]: (Attempt | undefined)[] = [];
      const shapes = tier
        .filter(isPlausible)
        .map((shape) => (known?.options.realOnly && dialect.onRealArrays(shape)) || shape);
      for (const shape of shapes) {
        if (this.hangs > MOST_HANGS) break;
        const attempt = await this.attempt(meaning, form, shape);
        [bestHere, first] = [better(bestHere, attempt), first ?? attempt];
        if (attempt?.fit.share === 1) return attempt;
      }
      // It may need the very thing, as one that clones its input or checks its exact type does.
      const retried = bestHere && (bestHere.fit.share > 0 ? bestHere : first);
      const hasThrown = retried?.fit.outcomes.some(({ seen }) => seen.failure?.kind === "threw");
      const hasCloned = retried?.fit.outcomes.some(({ seen }) => seen.violations?.length);
      const real =
        retried &&
        (hasThrown || hasCloned) &&
        !retried.shape.options.realOnly &&
        dialect.onRealArrays(retried.shape);
      if (real) bestHere = better(bestHere, await this.attempt(meaning, form, real));
      best = better(best, bestHere);
      if (best?.shape.sequence === ITERATORS && !hasThrown) break;
      const isComplete = (best?.shape.calls[0].length ?? 0) >= (subject.expected ?? 0);
      if (best && isComplete && best.fit.share >= UNDERSTOOD) break;
    }
    return best;
  }

  /** Whether a function that fits without its comparator has only not come to use it yet. */
  async missesFunction({ meaning, shape, fit }: Attempt): Promise<boolean> {
    const calls = longCalls(algorithmNamed(meaning.algorithm), meaning.options?.longest);
    const seen = [...fit.outcomes.map((each) => each.seen), ...(await this.observe(shape, calls))];
    return seen.some(({ failure }) => NO_FUNCTION.test(failure?.message ?? ""));
  }

  private async attempt(meaning: Meaning, form: Form, shape: Shape): Promise<Attempt | undefined> {
    const algorithm = algorithmNamed(meaning.algorithm);
    const padded = shape.options.countsFrom !== undefined;
    const calls = trialCalls(algorithm, form, padded)
      .filter((call) => takes(shape.options, call))
      // Iterators leave nothing to choose between, so that half as many will do.
      .filter((_, at) => shape.sequence !== ITERATORS || at % 4 < 2);
    const conventions = conventionsFor(algorithm, meaning, shape);
    if (calls.length === 0 || conventions.length === 0) return undefined;
    const fitsOf = (seen: readonly Observation[], among: (Gives | undefined)[]): Fit[] => {
      // A result of the algorithm's own type is not "nothing": it is right, or it is wrong.
      const hasResult = seen.some(({ returned }) => RESULTS[algorithm.result][1](returned?.value));
      return among
        .filter((gives) => gives !== "nothing" || !hasResult)
        .map((gives) => {
          const options = { ...shape.options, gives };
          return new Fit(
            seen.map((each, at) => outcomeOf(calls[at], each, options)),
            gives,
          );
        });
    };
    const screened = await this.observe(shape, calls.slice(0, SCREENING));
    let fits = fitsOf(screened, conventions);
    const needed = meaning.share === 1 ? screened.length : 1;
    const hopeful = fits
      .filter(({ fitting }) => fitting.length >= needed)
      .map(({ gives }) => gives);
    if (hopeful.length > 0)
      fits = fitsOf([...screened, ...(await this.observe(shape, calls.slice(SCREENING)))], hopeful);
    // Where none fits, the nearest is one that could read the result, above all as a sequence.
    const nearness = ({ share, hasReturned, gives }: Fit): number =>
      share > 0 ? 3 : Number(hasReturned) * (gives === "copy" ? 2 : 1);
    return fits
      .toSorted((x, y) => nearness(y) - nearness(x))
      .map((fit): Attempt | undefined => ({ meaning, form, shape, fit }))
      .reduce(better, undefined);
  }
}
