/** Tells equal elements apart in source text, for a test of which of them went where. */
import type { Algorithm } from "../../spec/algorithm";
import { amended, isVirtual, SECOND_VALUE_ID, VALUE_ID, valueOfId } from "../../spec/call";
import type { Call, Value } from "../../spec/call";
import { predicateNamed, type PredicateRecipe } from "../../spec/predicates";
import { tabulate } from "../../spec/sequences";
import { expectedOf, type Expected } from "./expected";

/** The clauses that are about which element it is, and not about its value. */
const ON_IDENTITY = /\.(stable|ties)$/;

/** A call in which each element is its key times `scale`, plus its place among all elements. */
export interface Tagged {
  readonly call: Call;
  readonly recipe: PredicateRecipe;
  readonly expected: Expected;
  readonly scale: number;
}

/** Whole numbers from 1 that the predicate treats as it does these values. */
function keysOf(values: readonly Value[], predicate: string): number[] {
  const { recipe, holds } = predicateNamed(predicate);
  if (recipe.kind === "test") return values.map((value) => (holds(value, value) ? 1 : 2));
  const sorted = [...new Set(values)].sort((x, y) => Number(holds(y, x)) - Number(holds(x, y)));
  const keys = new Map<Value, number>();
  let key = 1;
  for (const [at, value] of sorted.entries())
    keys.set(value, at > 0 && holds(sorted[at - 1], value) ? ++key : key);
  return values.map((value) => keys.get(value) as number);
}

/** Nothing where the plain values show the breach already. */
export function tagged(algorithm: Algorithm, call: Call, clause = ""): Tagged | undefined {
  const { kind, names = [] } = algorithm.predicates ?? {};
  const givesElements =
    algorithm.result.startsWith("value") || call.ranges.some(({ writable }) => writable);
  const isSuited = (kind === "less" || kind === "test") && !call.buffers.some(isVirtual);
  if (!ON_IDENTITY.test(clause) || !givesElements || !isSuited) return undefined;

  const count = call.buffers.reduce((sum, { length }) => sum + length, 0);
  const ids = [...tabulate(count, (id) => id), VALUE_ID, SECOND_VALUE_ID].filter(
    (id) => valueOfId(call, id) !== undefined,
  );
  const values = ids.map((id) => valueOfId(call, id) as Value);
  const predicate = call.predicate ?? names[0];
  const right = expectedOf(amended(call, { predicate }));
  if (!right || !(right.origins ?? right.resultOrigins) || new Set(values).size === values.length)
    return undefined;

  const scale = 10 ** String(ids.length - 1).length;
  const keys = keysOf(values, predicate);
  const tags = new Map<number | null, number>(ids.map((id, at) => [id, keys[at] * scale + at]));
  const tagOf = (id: number | null): number => tags.get(id) as number;
  const { origins = [], resultOrigins = [] } = right;
  const after = call.ranges.map(({ buffer, start }, at) =>
    right.after[at]?.map((_, place) => tagOf(origins[buffer][start + place])),
  );
  const [first, second] = resultOrigins.map(tagOf);
  const returned = second === undefined ? first : ([first, second] as const);
  let next = 0;
  return {
    call: amended(call, {
      predicate,
      buffers: call.buffers.map(({ length }) => tabulate(length, () => tagOf(next++))),
      value: tags.get(VALUE_ID),
      secondValue: tags.get(SECOND_VALUE_ID),
    }),
    recipe: { name: "", kind, relation: kind === "test" ? "==" : "<", divisor: scale, operand: 1 },
    expected: { ...right, after, result: returned ?? right.result },
    scale,
  };
}
