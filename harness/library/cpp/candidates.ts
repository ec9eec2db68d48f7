/** Lets the compiler say which conventions a function can be called by. */
import type { Algorithm } from "../../../spec/algorithm";
import { algorithmNamed } from "../../../spec/index";
import { groupBy } from "../../../support/text";
import type { Meaning } from "../meanings";
import { copyPassings, ORDERING, standardPassings, WRAPPINGS } from "./arguments";
import type { Form, Passing, Wrapping } from "./arguments";
import { hasTwoForms, kindFor, reportingLambda } from "./convention";
import type { Convention, Spelling } from "./convention";
import { fits, holderIn, offers } from "./matching";
import type { Overload } from "./parameters";
import type { CompileError, Prober } from "./prober";
import type { Proposal } from "./proposals";
import { AS_IT_IS, givingsOf } from "./results";
import { suppliedCall } from "./supply";

/** What a template is tried on if it does not take the kit's elements. */
const PLAIN_TYPES = ["int", "unsigned", "double", "std::string"];
const FOR_NUMBERS = /radix|spread|ska_?sort|integer|float|number|numeric/i;

/** A call in one form, with the declarations that it fits. */
interface Attempt {
  readonly spelling: Spelling;
  readonly form: Form;
  readonly overloads: readonly Overload[];
}

interface Outcome extends Attempt {
  readonly facts?: bigint;
  readonly error?: CompileError;
}

export interface Fault {
  readonly convention: Convention;
  readonly error: string;
}

export interface Candidates {
  /** Each group may give one binding. */
  readonly groups: readonly (readonly Convention[])[];
  /** Calls that a declaration offers, and that do not compile. */
  readonly faults: readonly Fault[];
  /** The nearest miss, for when there is no group. */
  readonly miss: string;
}

export const isDeliberate = ({ message }: CompileError): boolean => /static.assert/.test(message);

function wrappingsOf({ result }: Algorithm, { arguments: all }: Passing): Wrapping[] {
  if (!all.some(({ is }) => is === "function")) return [WRAPPINGS[0]];
  if (result === "sign") return [WRAPPINGS[1], ORDERING];
  return WRAPPINGS.filter(({ isThreeWay }) => !isThreeWay);
}

function attemptsOf({ name, overloads }: Proposal, meaning: Meaning): Attempt[] {
  const algorithm = algorithmNamed(meaning.algorithm);
  const callee = name.includes("::") ? name : `::${name}`;
  const passings = [...standardPassings(algorithm), ...copyPassings(algorithm, meaning.middle)];
  return passings.flatMap((passing) => {
    const isQsort = passing.family === "qsort";
    const forms: Form[] = isQsort
      ? ["predicate"]
      : hasTwoForms(algorithm)
        ? ["default", "predicate"]
        : ["default"];
    const elementOf = (overload: Overload): string => {
      const element = (passing.copies && holderIn(overload, passing)?.element) ?? "";
      return isQsort ? (element === "void" ? "int" : "void") : element;
    };
    return wrappingsOf(algorithm, passing).flatMap((wrapping) => {
      const fitting = (form: Form): Overload[] =>
        overloads.filter((overload) => fits(overload, passing, wrapping, form));
      // Without a function to hand over, one wrapping is as good as another.
      if (wrapping.isPointer && fitting(forms[forms.length - 1]).length === 0) return [];
      return forms.flatMap((form) =>
        [...groupBy(fitting(form), elementOf)]
          .filter(([element]) => element === "" || kindFor(algorithm, element))
          .map(([element, overloads]) => {
            const spelling = {
              callee,
              algorithm,
              meaning,
              passing,
              wrapping,
              element: element || undefined,
            };
            return { spelling, form, overloads };
          }),
      );
    });
  });
}

async function outcomeOf(attempt: Attempt, prober: Prober, tags?: string): Promise<Outcome> {
  const { spelling, form } = attempt;
  const { algorithm, element } = spelling;
  const lambda = reportingLambda(spelling, form, "probe::report<N>");
  const text = `const auto f = ${lambda}; ${suppliedCall(algorithm, form, { element, tags })};`;
  const { facts, error } = await prober.ask({ text, isShared: element !== undefined });
  return { ...attempt, error, facts: error || !facts ? undefined : BigInt(facts) };
}

const isSame = (x: Spelling, y: Spelling): boolean =>
  x.passing === y.passing && x.wrapping === y.wrapping && x.element === y.element;

function conventionsOf(outcomes: readonly Outcome[]): Convention[] {
  const compiled = outcomes.filter(({ facts }) => facts !== undefined);
  const conventions = compiled.flatMap((outcome) => {
    const { spelling, facts = 0n } = outcome;
    const alike = compiled.filter((other) => isSame(other.spelling, spelling));
    if (alike[0] !== outcome) return [];
    const forms = alike.map(({ form }) => form);
    const overloads = alike.flatMap((each) => each.overloads);
    const givings = givingsOf(spelling.algorithm, spelling.passing, facts);
    return givings.map((giving) => ({ ...spelling, giving, forms, overloads }));
  });
  const isPartOf = (x: Convention, y: Convention): boolean =>
    x.passing === y.passing && x.element === y.element && x.forms.length < y.forms.length;
  return conventions.filter((x) => !conventions.some((y) => isPartOf(x, y)));
}

function faultsOf({ name, meanings, isNamed }: Proposal, outcomes: readonly Outcome[]): Fault[] {
  const faults = outcomes.filter(({ spelling, form, overloads, error }) => {
    const { meaning, passing, algorithm, element } = spelling;
    if (!error?.isInLibrary || isDeliberate(error) || element || meaning !== meanings[0])
      return false;
    if (!overloads.some((overload) => offers(overload, passing, form))) return false;
    const compiled = outcomes.filter(
      (other) =>
        !other.error &&
        other.form === form &&
        other.overloads.some((each) => overloads.includes(each)),
    );
    if (compiled.some((other) => !other.spelling.element || other.spelling.passing !== passing))
      return false;
    if (meaning.numbers || FOR_NUMBERS.test(name)) return false;
    if (compiled.length === 0) return true;
    // It takes some plain types. Only the standard's own call promises every type.
    const takesStrings = compiled.some((other) => other.spelling.element === "std::string");
    return !algorithm.numeric && (!takesStrings || (isNamed && !passing.copies));
  });
  return [...groupBy(faults, ({ spelling }) => spelling.passing.family).values()].map((all) => {
    const [{ spelling, overloads, error }] = all;
    const forms = all.filter((each) => isSame(each.spelling, spelling)).map(({ form }) => form);
    return {
      convention: { ...spelling, giving: AS_IT_IS, forms, overloads },
      error: error?.message ?? "",
    };
  });
}

function missOf({ overloads }: Proposal, outcomes: readonly Outcome[]): string {
  const nearest =
    outcomes.find(({ error }) => !error) ??
    outcomes.find(({ error }) => error?.isInLibrary) ??
    outcomes.at(0);
  if (!nearest) return `no convention has the parameters ${overloads[0].text}`;
  const { spelling, error } = nearest;
  const how = `with ${spelling.passing.how}`;
  if (!error) return `${how}, what it returns is no result of ${spelling.algorithm.name}`;
  return error.isInLibrary
    ? `${how}: ${error.message}`
    : `it cannot be called ${how}: it takes ${nearest.overloads[0].text || "other arguments"}`;
}

export async function candidatesOf(
  proposal: Proposal,
  prober: Prober,
  tags?: string,
): Promise<Candidates> {
  const { meanings, isNamed, isExtra } = proposal;
  const isOther = ({ spelling }: Attempt): boolean => isNamed && spelling.meaning !== meanings[0];
  const isGuess = ({ spelling: { passing }, overloads }: Attempt): boolean =>
    passing.copies !== undefined &&
    overloads.every((overload) => /generic|other/.test(holderIn(overload, passing)?.shape ?? ""));
  const isLikely = (attempt: Attempt): boolean =>
    !isGuess(attempt) && (!isOther(attempt) || attempt.spelling.passing.copies !== undefined);
  // A template takes nearly anything, so a second meaning must show in its parameters.
  const isFarFetched = (attempt: Attempt): boolean => {
    const { spelling, overloads, form } = attempt;
    if (isExtra) return isGuess(attempt);
    const isOffered = overloads.some((overload) => offers(overload, spelling.passing, form));
    return isOther(attempt) && !spelling.passing.copies && !isOffered;
  };
  const all = meanings
    .flatMap((meaning) => attemptsOf(proposal, meaning))
    .filter((attempt) => !isFarFetched(attempt));
  const onPlainTypes = all
    .filter(
      ({ spelling, overloads }) =>
        !spelling.element &&
        overloads.some((x) => x.parameters?.some((p) => p.shape !== "other") ?? true),
    )
    .flatMap(({ spelling, ...rest }) =>
      (spelling.algorithm.numeric ? ["long"] : PLAIN_TYPES)
        .filter((element) => kindFor(spelling.algorithm, element))
        .map((element) => ({ ...rest, spelling: { ...spelling, element } })),
    );

  const outcomes: Outcome[] = [];
  let conventions: Convention[] = [];
  for (const stage of [all.filter(isLikely), all.filter((x) => !isLikely(x)), onPlainTypes]) {
    const found = await Promise.all(stage.map((attempt) => outcomeOf(attempt, prober, tags)));
    outcomes.push(...found);
    conventions = conventionsOf(found);
    if (stage === onPlainTypes)
      conventions = conventions.filter(({ element }) => element === conventions[0].element);
    if (conventions.length > 0) break;
  }
  const keyOf = ({ passing, element }: Convention): string => {
    const count =
      passing.copies && passing.arguments.filter(({ isOptional }) => !isOptional).length;
    return `${passing.family} ${element} ${count}`;
  };
  return {
    groups: [...groupBy(conventions, keyOf).values()],
    faults: faultsOf(proposal, outcomes),
    miss: missOf(proposal, outcomes),
  };
}
