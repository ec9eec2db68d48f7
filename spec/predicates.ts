import type { Call, Value } from "./call";
import { FUNCTIONS, type NamedFunction } from "./functions";

export type PredicateKind = "equals" | "less" | "test" | NamedFunction["kind"];

/** How features speak of each kind. The kind itself is the name of the argument. */
export const PREDICATE_NOUNS: Readonly<Record<PredicateKind, string>> = {
  equals: "predicate",
  less: "order",
  test: "test",
  operation: "operation",
  transform: "transform",
  generator: "generator",
  visit: "visitor",
  random: "source",
};

export type Relation = "==" | "!=" | "<" | "<=" | ">" | "always" | "never";

/**
 * A predicate as data, so that an adapter in any language can evaluate one that it has never met:
 * it relates the keys of two elements, or for a test the key of one element to `operand`.
 */
export interface PredicateRecipe {
  readonly name: string;
  readonly kind: PredicateKind;
  /** Absent in a function that gives no truth value, which goes by its name. */
  readonly relation?: Relation;
  /** The key is the value divided by this, rounded down, */
  readonly divisor?: number;
  /** and then its non-negative remainder by this. */
  readonly modulus?: number;
  readonly operand?: number;
}

export interface Predicate {
  readonly recipe: PredicateRecipe;
  /** Whether it applies to numbers alone. */
  readonly numeric: boolean;
  /** A test ignores `y`. */
  readonly holds: (x: Value, y: Value) => boolean;
  /** For an order: a key that `<` puts in the same order. */
  readonly sortKey: (x: Value) => Value;
}

const RECIPES: readonly PredicateRecipe[] = [
  { name: "equal", kind: "equals", relation: "==" },
  { name: "same parity", kind: "equals", relation: "==", modulus: 2 },
  { name: "same tens", kind: "equals", relation: "==", divisor: 10 },
  { name: "at most", kind: "equals", relation: "<=" },
  { name: "differs", kind: "equals", relation: "!=" },
  { name: "always", kind: "equals", relation: "always" },
  { name: "never", kind: "equals", relation: "never" },
  { name: "ascending", kind: "less", relation: "<" },
  { name: "descending", kind: "less", relation: ">" },
  { name: "by parity", kind: "less", relation: "<", modulus: 2 },
  { name: "by tens", kind: "less", relation: "<", divisor: 10 },
  { name: "all tied", kind: "less", relation: "never" },
  { name: "is odd", kind: "test", relation: "==", modulus: 2, operand: 1 },
  { name: "is even", kind: "test", relation: "==", modulus: 2, operand: 0 },
  { name: "is anything", kind: "test", relation: "always" },
  { name: "is nothing", kind: "test", relation: "never" },
  ...Object.entries(FUNCTIONS).map(([name, { kind }]) => ({ name, kind })),
];

const RELATIONS: Record<Relation, (x: Value, y: Value) => boolean> = {
  "==": (x, y) => x === y,
  "!=": (x, y) => x !== y,
  "<": (x, y) => x < y,
  "<=": (x, y) => x <= y,
  ">": (x, y) => x > y,
  always: () => true,
  never: () => false,
};

function keyFunction({ divisor, modulus }: PredicateRecipe): ((x: Value) => number) | undefined {
  if (divisor === undefined && modulus === undefined) return undefined;
  // Whole numbers are by far the commonest, and their parity needs no division.
  if (divisor === undefined && modulus === 2)
    return (x) =>
      ((x as number) | 0) === x ? x & 1 : (x as number) - Math.floor((x as number) / 2) * 2;
  return (x) => {
    const quotient = divisor === undefined ? (x as number) : Math.floor((x as number) / divisor);
    return modulus === undefined ? quotient : quotient - Math.floor(quotient / modulus) * modulus;
  };
}

function compile(recipe: PredicateRecipe): Predicate {
  const { kind, relation = "never", operand = 0 } = recipe;
  const relate = RELATIONS[relation];
  const customKey = keyFunction(recipe);
  const key = customKey ?? ((x: Value): Value => x);
  let holds = relate;
  if (kind === "test" && customKey && relation === "==") holds = (x) => customKey(x) === operand;
  else if (kind === "test") holds = (x) => relate(key(x), operand);
  else if (customKey) holds = (x, y) => relate(customKey(x), customKey(y));
  let sortKey = key;
  if (relation === ">") sortKey = (x) => 0 - (key(x) as number);
  if (relation === "never") sortKey = () => 0;
  const numeric = customKey !== undefined || recipe.operand !== undefined || relation === ">";
  return { recipe, numeric, holds, sortKey };
}

function numberedTest(name: string): PredicateRecipe | undefined {
  const match = /^is (below |above )?(-?\d+(?:\.\d+)?)$/.exec(name);
  if (!match) return undefined;
  const relation = match[1] === undefined ? "==" : match[1] === "below " ? "<" : ">";
  return { name, kind: "test", relation, operand: Number(match[2]) };
}

const compiled = new Map(RECIPES.map((recipe) => [recipe.name, compile(recipe)]));

const SORT_KEYS = new Map(
  [...compiled.values()].flatMap(({ recipe, holds, sortKey }) =>
    recipe.kind === "less" ? [[holds, sortKey] as const] : [],
  ),
);

/** The key function of one of our orders. */
export function sortKeyOf(less: Predicate["holds"]): Predicate["sortKey"] | undefined {
  return SORT_KEYS.get(less);
}

export function findPredicate(name: string): Predicate | undefined {
  const known = compiled.get(name);
  if (known) return known;
  const recipe = numberedTest(name);
  if (recipe) compiled.set(name, compile(recipe));
  return compiled.get(name);
}

export function predicateNamed(name: string): Predicate {
  const predicate = findPredicate(name);
  if (!predicate) throw new RangeError(`no predicate is named "${name}"`);
  return predicate;
}

/** Whether an equality is reflexive, symmetric and transitive. */
export function isEquivalence(name: string): boolean {
  const { relation } = predicateNamed(name).recipe;
  return relation === "==" || relation === "always";
}

export function predicateNames(kind: PredicateKind): string[] {
  const names = RECIPES.filter((recipe) => recipe.kind === kind).map((recipe) => recipe.name);
  return kind === "test" ? [...names, "is N", "is below N", "is above N"] : names;
}

/** The call's equality: its predicate, or `===` in the default form. */
export function equalityOf(call: Call): Predicate["holds"] {
  return predicateNamed(call.predicate ?? "equal").holds;
}

/** The call's order: its predicate, or `<` in the default form. */
export function orderOf(call: Call): Predicate["holds"] {
  return predicateNamed(call.predicate ?? "ascending").holds;
}

export function testOf(call: Call): (x: Value) => boolean {
  return predicateNamed(call.predicate ?? "is anything").holds as (x: Value) => boolean;
}

/** The call's operation or transform: its function, or addition in the default form. */
export function functionOf(call: Call): NamedFunction {
  return FUNCTIONS[call.predicate ?? "plus"];
}
