/** The value of an element. One call never mixes numbers with strings. */
export type Value = number | string;

/** The categories of readable iterators, weakest first. */
export const CATEGORIES = ["input", "forward", "bidirectional", "random-access"] as const;

export type ReadableCategory = (typeof CATEGORIES)[number];

/** `output` iterators are write-only and single-pass. */
export type Category = ReadableCategory | "output";

/** A sorted buffer too large to store: the element at `i` is `floor(i / run)`. */
export interface VirtualBuffer {
  readonly length: number;
  readonly run: number;
}

export type CallBuffer = readonly Value[] | VirtualBuffer;

/** A half-open stretch of one of a call's buffers, handed over as the argument `name`. */
export interface RangeRef {
  readonly name: string;
  readonly buffer: number;
  readonly start: number;
  readonly end: number;
  readonly category: Category;
  readonly writable: boolean;
}

export const RANGE_RETURNS = [
  "found",
  "next",
  "prior",
  "begin_found",
  "begin_next",
  "begin_prior",
  "found_end",
  "next_end",
  "prior_end",
  "begin_end",
] as const;

export type RangeReturn = (typeof RANGE_RETURNS)[number];

/** The variant of an algorithm that a library documents, where the clauses can follow it. */
export interface Convention {
  readonly ties?: "first" | "last";
  /** It takes an element to equal itself, and so may ask the predicate less often. */
  readonly reflexive?: boolean;
  /** It takes the predicate to be symmetric, and so may give it its arguments in either order. */
  readonly symmetric?: boolean;
  /** The ids of the clauses that it does not promise. */
  readonly waived?: readonly string[];
}

/** The ways in which an order can be no strict weak order. The page on the protocol defines them. */
export const DISORDERS = ["or-equal", "always", "cyclic", "fickle", "nan", "throws"] as const;

export type Disorder = (typeof DISORDERS)[number];

/** What to run. A call never holds the expected answer. */
export interface Call {
  readonly algorithm: string;
  readonly buffers: readonly CallBuffer[];
  readonly ranges: readonly RangeRef[];
  readonly value?: Value;
  readonly secondValue?: Value;
  readonly middle?: number;
  readonly count?: number;
  /** The name of the predicate, or other main function; absent in the default form. */
  readonly predicate?: string;
  readonly secondPredicate?: string;
  /** Of the source of chance. */
  readonly seed?: number;
  readonly returns?: RangeReturn;
  /** Hand the range over as a C string, or as a null pointer in its place. */
  readonly cString?: "text" | "null";
  /** Whether a temporary buffer can be had; absent when the scenario does not say. */
  readonly memory?: "spare" | "none";
  /** The second range, or else the value, is of another type than the first range's elements. */
  readonly mixed?: boolean;
  /** The elements are records, which only a projection opens. */
  readonly projection?: boolean;
  /** The end of each input can only be compared with. */
  readonly sentinel?: boolean;
  /** The order settles the values as it is asked, and gives way on every so many ties; 0 is never. */
  readonly adversary?: number;
  readonly disorder?: Disorder;
  /** The predicate throws on this call, counted from 1. */
  readonly throwOn?: number;
  /** A call that the predicate makes each time, before it answers. */
  readonly nested?: Call;
  /** A call made between this call and a repetition of it. */
  readonly between?: Call;
  /** Only the judge sees this. */
  readonly convention?: Convention;
  /** How the input was made, for the reader of one that is too long to show. */
  readonly recipe?: string;
}

/** A changed copy. Unlike a spread, it has the layout of generated calls, so that hot code stays fast. */
export function amended(call: Call, changes: Partial<Call>): Call {
  const all = { ...call, ...changes };
  return {
    algorithm: all.algorithm,
    buffers: all.buffers,
    ranges: all.ranges,
    value: all.value,
    secondValue: all.secondValue,
    middle: all.middle,
    count: all.count,
    predicate: all.predicate,
    secondPredicate: all.secondPredicate,
    seed: all.seed,
    returns: all.returns,
    cString: all.cString,
    memory: all.memory,
    mixed: all.mixed,
    projection: all.projection,
    sentinel: all.sentinel,
    adversary: all.adversary,
    disorder: all.disorder,
    throwOn: all.throwOn,
    nested: all.nested,
    between: all.between,
    convention: all.convention,
    recipe: all.recipe,
  };
}

/** The id of the `value` argument. Elements are numbered from 0 through the buffers, in order. */
export const VALUE_ID = -1;
export const SECOND_VALUE_ID = -2;

export function isVirtual(buffer: CallBuffer): buffer is VirtualBuffer {
  return !Array.isArray(buffer);
}

export function valueAt(buffer: CallBuffer, index: number): Value {
  return isVirtual(buffer) ? Math.floor(index / buffer.run) : buffer[index];
}

export function lengthOf(call: Call, range = 0): number {
  return call.ranges[range].end - call.ranges[range].start;
}

export function isTarget(name: string): boolean {
  return name === "target" || name === "rejects";
}

/** Whether there is anything to compare or to move. A target on its own is nothing. */
export function hasInput({ ranges }: Call): boolean {
  for (const { name, start, end } of ranges) if (end > start && !isTarget(name)) return true;
  return false;
}

/** Remembers its latest answer, since one clause after another asks about the same call. */
export function perCall<T>(work: (call: Call) => T): (call: Call) => T {
  let [latest, answer]: [Call?, T?] = [];
  return (call) => {
    if (call !== latest) [answer, latest] = [work(call), call];
    return answer as T;
  };
}

const partsOf = perCall((): (readonly Value[] | undefined)[] => []);

/** The elements of a range before the call. Not for virtual buffers. */
export function elementsOf(call: Call, range = 0): readonly Value[] {
  const { buffer, start, end } = call.ranges[range];
  const values = call.buffers[buffer] as readonly Value[];
  if (start === 0 && end === values.length) return values;
  return (partsOf(call)[range] ??= values.slice(start, end));
}

export function firstIdOfBuffer(call: Call, buffer: number): number {
  let id = 0;
  for (let earlier = 0; earlier < buffer; earlier++) id += call.buffers[earlier].length;
  return id;
}

export function firstIdOf(call: Call, range = 0): number {
  return firstIdOfBuffer(call, call.ranges[range].buffer) + call.ranges[range].start;
}

/** The value that the element with this id had before the call. */
export function valueOfId(call: Call, id: number): Value | undefined {
  if (id < 0) return id === VALUE_ID ? call.value : call.secondValue;
  for (const buffer of call.buffers) {
    if (id < buffer.length) return valueAt(buffer, id);
    id -= buffer.length;
  }
  return undefined;
}

/** The number of elements that the call stores, which is what it costs to make. */
export function weightOf(call: Call): number {
  let weight = 1;
  for (const buffer of call.buffers) if (!isVirtual(buffer)) weight += buffer.length;
  return weight;
}

export function hasStrings(call: Call): boolean {
  if (typeof call.value === "string") return true;
  for (const buffer of call.buffers) {
    if (!isVirtual(buffer) && typeof buffer[0] === "string") return true;
  }
  return false;
}

export const isNegativeZero = (value: unknown): boolean => Object.is(value, -0);

export const hasNegativeZero = perCall(({ buffers, value, secondValue }): boolean => {
  if (isNegativeZero(value) || isNegativeZero(secondValue)) return true;
  return buffers.some((buffer) => !isVirtual(buffer) && buffer.some(isNegativeZero));
});

export function isAtLeast(category: Category, needed: ReadableCategory): boolean {
  return category !== "output" && CATEGORIES.indexOf(category) >= CATEGORIES.indexOf(needed);
}
