import type { OverloadOptions } from "../../../adapters/api";
import { onlyReads, type Algorithm } from "../../../spec/algorithm";
import { isTarget } from "../../../spec/call";
import type { Meaning } from "../meanings";
import { iteratorShapes } from "./iterator_shapes";
import type { LibraryFunction } from "./survey";
import { BOUNDS, FUNCTIONS, INITIAL_VALUES, MIDDLES, ORDERS, ORDERS_WITH_BOUNDS } from "./terms";
import { SEQUENCES, term, VALUES, WITH_PATTERN } from "./terms";
import type { FunctionPassing, LanguageName, ON_CONTAINERS, Passing, Term } from "./terms";

export type Form = "default" | "predicate";

/** One way to call a function. */
export interface Shape {
  /** The arguments of the call, and of a second one if the function is curried. */
  readonly calls: readonly (readonly Term[])[];
  readonly around?: Term;
  /** The function is a method of a container that is made of a range, and gives its result so. */
  readonly container?: { readonly of: Term; readonly gives: keyof typeof ON_CONTAINERS };
  readonly options: OverloadOptions;
  /** How the ranges are passed. */
  readonly sequence: string;
  /** Its row of `ORDERS` without the function, unless it has bounds or iterators. */
  readonly order?: string;
}

/** The names of parameters that take a function, and of those that take a list. */
export const FUNCTION_PARAMETER =
  /key|cmp|comp|less|^lt$|pred|func|^f$|^fn$|^op(eration|erator)?$|^eq(uals?)?$|rand|rng/i;
const LIST_PARAMETER = /^_?(arr|items|list|lst|seq|xs|values|nums|numbers|elements|data)/i;

interface Subject {
  readonly language: LanguageName;
  readonly function: LibraryFunction;
  readonly meaning: Meaning;
  readonly algorithm: Algorithm;
  readonly form: Form;
}

const NOTHING: Passing = { terms: [] };

function named(terms: readonly Term[], range: string): Term[] {
  const fill = (text?: string): string | undefined => text?.replaceAll("{}", range);
  const shownAs = range === "range" || range === "source" ? "items" : range;
  return terms.map(({ shown, js, python }) => ({
    shown: shown.replaceAll("{}", shownAs),
    js: fill(js),
    python: fill(python),
  }));
}

function suited<Row extends Passing>(
  rows: readonly Row[],
  { algorithm, language }: Subject,
): Row[] {
  return rows.filter(
    ({ only, terms }) =>
      (only?.test(algorithm.name) ?? true) && terms.every((each) => each[language] !== undefined),
  );
}

function entries(table: Readonly<Record<string, Passing>>, subject: Subject): [string, Passing][] {
  return Object.entries(table).filter(([, row]) => suited([row], subject).length > 0);
}

/** Every way to pass the values and numbers. */
function scalarPassings(subject: Subject): Passing[] {
  const { algorithm, meaning, form } = subject;
  const { name, scalars, names, ranges } = algorithm;
  const choices = scalars.map((scalar): readonly Passing[] => {
    if (scalar === "middle") {
      const allowed = entries(MIDDLES, subject).filter(
        ([way]) => meaning.middle?.includes(way) ?? true,
      );
      return allowed.map(([, row]) => ({ terms: named(row.terms, ranges[0].name) }));
    }
    const role = scalar === "count" ? scalar : (names?.[scalar] ?? scalar);
    const rows =
      role === "value" ? VALUES : role === "init" ? INITIAL_VALUES : [{ terms: [term(role)] }];
    return suited<Passing>(rows, subject).filter(
      ({ options }) => options?.forms?.includes(form) ?? true,
    );
  });
  if (name === "partial_sort_copy") choices.push([{ terms: [term("count", "{target.length}")] }]);
  return choices.reduce<Passing[]>(
    (all, rows) =>
      all.flatMap((earlier) =>
        rows.map((row) => ({ ...earlier, ...row, terms: [...earlier.terms, ...row.terms] })),
      ),
    [NOTHING],
  );
}

/** Every way to pass the function: in its place, or in Python under the name of a parameter. */
function functionPassings(subject: Subject): FunctionPassing[] {
  const { algorithm, form, language } = subject;
  if (form === "default" || !algorithm.predicates) return [NOTHING];
  if (algorithm.second) return [];
  const { kind } = algorithm.predicates;
  const rows = suited<FunctionPassing>(
    FUNCTIONS[kind] ?? [{ terms: [term(kind)] }],
    subject,
  ).filter(({ range }) => !range || range[language]);
  const keywords = subject.function.keywords.filter((name) => FUNCTION_PARAMETER.test(name));
  const byKeyword = keywords.flatMap((keyword) =>
    rows
      .filter(({ terms: [only] }) => only && (only.shown === "key") === /^key/.test(keyword))
      .map((row) => ({ ...row, terms: [{ ...row.terms[0], keyword }] })),
  );
  return [...byKeyword, ...rows];
}

function arranged(order: string, parts: Readonly<Record<string, readonly Term[]>>): Term[][] {
  const calls = order.split("|").map((letters) => [...letters].flatMap((letter) => parts[letter]));
  // A keyword argument comes last, wherever the order has it.
  return calls.map((terms) => terms.toSorted((x, y) => Number(!!x.keyword) - Number(!!y.keyword)));
}

function combined(subject: Subject, sequences: [string, Passing][], orders: string[]): Shape[] {
  const { algorithm, meaning } = subject;
  const inputs = algorithm.ranges.filter(({ name }) => !isTarget(name));
  const [keyword, value] = meaning.keyword ?? [];
  const selector = keyword ? [{ ...term(`"${value}"`, `"${value}"`), keyword }] : [];
  const [functions, scalars] = [functionPassings(subject), scalarPassings(subject)];
  const usable = orders.filter(
    (order) => !order.includes("P") || WITH_PATTERN.test(algorithm.name),
  );
  const shapeOf = (
    order: string,
    [sequence, row]: [string, Passing],
    f: FunctionPassing,
    s: Passing,
  ): Shape => {
    const all = inputs.flatMap(({ name }) => named(row.terms, name));
    const [R, B] = order.includes("B") ? [all.slice(0, 1), all.slice(1)] : [all, []];
    const isCountedInBuffer = row.options?.countsFrom !== undefined;
    const S = s.terms.map(
      (each) =>
        f.value ??
        (isCountedInBuffer && each.shown.startsWith("k") && algorithm.name === "nth_element"
          ? term(each.shown, `{range.start} + ${each.js}`)
          : each),
    );
    const parts = {
      R: f.range ? [f.range] : R,
      P: R.toReversed(),
      B,
      S,
      F: [...f.terms.map((each) => ({ ...each, isFunction: true })), ...selector],
    };
    const options = { plain: true, ...row.options, ...f.options };
    return {
      calls: arranged(order, parts),
      around: row.around ?? s.around,
      options,
      sequence,
      order: order.includes("B") ? undefined : order.replace(/[F|]/g, ""),
    };
  };
  return sequences.flatMap((sequence) =>
    usable.flatMap((order) =>
      functions.flatMap((f) => scalars.map((s) => shapeOf(order, sequence, f, s))),
    ),
  );
}

/** A method gets its first range as the container, and any second one as another. */
function onContainer(
  { calls: [[first, ...rest]], ...shape }: Shape,
  { algorithm, language }: Subject,
): Shape[] {
  const made = (each: Term): Term => (each.shown === "b" ? term("b", "{container}({b})") : each);
  const options = { ...shape.options, unobserved: ["reads"] as const };
  const ways: (keyof typeof ON_CONTAINERS)[] = onlyReads(algorithm) ? ["result"] : ["contents"];
  if (onlyReads(algorithm) && algorithm.result === "position" && language === "js")
    ways.push("iterator");
  return ways.map((gives) => ({
    ...shape,
    options,
    container: { of: first, gives },
    calls: [rest.map(made)],
  }));
}

function isCallable({ calls, order }: Shape, { language, function: given }: Subject): boolean {
  const { least, most = Infinity, parameters } = given;
  const placed = calls[0].filter(({ keyword }) => !keyword);
  if (calls.length > 1 && calls.some((terms) => terms.length === 0)) return false;
  if (placed.some(({ shown }) => shown.startsWith("..."))) return true;
  if (placed.length > most || calls[0].length < least) return false;
  if (language === "js" || parameters.length === 0) return true;
  // Python says which parameters are optional. Bounds that are, are left out.
  const suits = ({ isFunction }: Term, at: number): boolean =>
    at < least ||
    (isFunction ? FUNCTION_PARAMETER.test(parameters[at] ?? "key") : order !== undefined);
  return placed.every(suits);
}

export function shownShape({ calls, options, container }: Shape): string {
  const shown = ({ keyword, shown }: Term): string =>
    keyword && keyword !== shown ? `${keyword}=${shown}` : shown;
  const operators = options.operators === "greater" ? " with the least on top" : "";
  const lists = calls.map((terms) => `(${terms.map(shown).join(", ")})`);
  return (container ? "a method " : "") + lists.join("") + operators;
}

/**
 * The shapes that a function may have, in tiers. A function that fits one tier is not tried on
 * the next, so that arguments that it does not need cannot make up for a fault in its defaults.
 */
export function* tiersOf(subject: Subject): Generator<Shape[]> {
  const { algorithm, form, language, function: given } = subject;
  const { parameters, most } = given;
  let sequences = entries(SEQUENCES, subject).filter(
    ([way]) => way !== "text" || form === "default",
  );
  // JavaScript turns an array into a text unasked, so it may only seem to take one.
  if (!LIST_PARAMETER.test(parameters[0] ?? ""))
    sequences = sequences.toSorted(([x], [y]) => Number(y === "text") - Number(x === "text"));
  const isOneRange = algorithm.ranges.filter(({ name }) => !isTarget(name)).length === 1;
  const takesBounds = isOneRange && most !== undefined && !/heap$|^clamp$/.test(algorithm.name);
  const usable = (shapes: readonly Shape[]): Shape[] => {
    const byText = new Map<string, Shape>();
    for (const shape of shapes.filter((each) => isCallable(each, subject))) {
      const text = JSON.stringify([shape.calls, shape.around, shape.container, shape.options]);
      if (!byText.has(text)) byText.set(text, shape);
    }
    return [...byText.values()];
  };
  if (given.container) {
    const methods = combined(subject, [["array", SEQUENCES.array]], ["RSF"]);
    yield usable(methods.flatMap((shape) => onContainer(shape, subject)));
    return;
  }
  if (language === "js" && /^(first|begin)/.test(parameters[0]))
    yield usable(iteratorShapes(algorithm, form));
  yield usable(combined(subject, sequences, ORDERS));
  if (takesBounds) yield usable(combined(subject, entries(BOUNDS, subject), ORDERS_WITH_BOUNDS));
}
