import type { Call, Category, RangeReturn, Value } from "./call";
import type { Clause, ClauseDraft, Source } from "./clause";
import type { Result, TraceName } from "./observation";
import type { PredicateKind } from "./predicates";
import type { Less } from "./sequences";
import type { Seam } from "./seams";

export const FAMILIES = [
  "searching",
  "finding",
  "inspecting",
  "asking",
  "choosing",
  "ordering",
  "heaps",
  "sets",
  "rearranging",
  "copying",
  "writing",
  "folding",
  "chance",
] as const;

export type Family = (typeof FAMILIES)[number];
export type Scalar = "value" | "secondValue" | "middle" | "count";

/** A `value` is an element or a number that was worked out; a `sign` is -1, 0 or 1. */
export type ResultKind =
  "boolean" | "position" | "positions" | "count" | "sign" | "value" | "values" | "ignored";

/** Kinds of call that only some algorithms have, and that an adapter claims. */
export type Extra =
  | "cString"
  | "lowMemory"
  | "huge"
  | "mixedTypes"
  | "adversary"
  | "robust"
  | "projections"
  | "sentinels";

/** A range parameter. */
export interface Role {
  readonly name: string;
  /** `write` is a target: what it holds beforehand does not matter. */
  readonly access: "read" | "rearrange" | "write";
  readonly weakest: Category;
  /** A yet weaker category, which only candidates that claim it are given. */
  readonly extra?: Category;
  readonly sorted?: boolean;
  /** It is a whole container, from which elements can be erased. */
  readonly shrinks?: boolean;
  /** It holds positions in the first range, whatever the type of that range's elements. */
  readonly indexes?: boolean;
  /** A write-only target may start where an input does, or lie as the precondition allows. */
  readonly overlaps?: "in place" | "by precondition";
}

/** The data of a call: the elements of each range but the target, and the scalars. */
export interface Input {
  readonly ranges: readonly (readonly Value[])[];
  readonly value?: Value;
  readonly secondValue?: Value;
  readonly middle?: number;
  readonly count?: number;
}

/** What an algorithm may use to turn a sequence into inputs. */
export interface Workshop {
  /** A repeatable whole number in `[0, limit)`. */
  readonly below: (limit: number) => number;
  /** Values near this one, and different from it. */
  readonly neighbours: (value: Value) => readonly Value[];
  /** The order that the call will use. */
  readonly less: Less;
  /** The place that a sweep is probing: the first input should have its one telling thing there. */
  readonly focus?: number;
}

/** Inputs built on one sequence, the most telling first: the longest sequences get only two. */
export type Deriver = (values: readonly Value[], workshop: Workshop) => Input[];

export interface Predicates {
  readonly kind: PredicateKind;
  /** The ones that sweeps use. The first of an equality or an order matches the default form. */
  readonly names: readonly string[];
  /** The predicate must be an equivalence relation. */
  readonly equivalence?: boolean;
  /** An operation has no default form. A test, transform, generator or visitor never has one. */
  readonly required?: boolean;
}

/** A function beside the main one. Each of `names` is tried with each predicate. */
export interface SecondFunction extends Pick<Predicates, "kind" | "names"> {
  /** What the argument is called. */
  readonly name: string;
}

/** What the shared features need to know of an algorithm, beyond its signature. */
export interface Trials {
  /** A short valid input, on which the predicate is called. */
  readonly typical: Input;
  /** Its kind of input, where the signature does not show it. */
  readonly takes?:
    | "a text with a pattern"
    | "two ranges in any order"
    | "two sorted runs"
    | "a sorted range with a value";
  /** The shape on which it goes furthest into a range. By default that is `ascending`. */
  readonly telling?: string;
  /** The most elements that a shared sweep gives it, where more would take too long. */
  readonly longest?: number;
  /** What to put at a seam. By default, an odd element for a test or a value, or else nothing. */
  readonly seams?: readonly Seam[];
  /** It cuts its input in two at the focus, so that where that lies matters on long inputs. */
  readonly splits?: boolean;
  /** It seeks the whole of its second range in its first, so that patterns that overlap tell. */
  readonly patterns?: boolean;
  /** Inputs that set two sequences of one length against each other, where that is telling. */
  readonly twins?: (one: readonly Value[], other: readonly Value[], workshop: Workshop) => Input[];
}

export interface AlgorithmDraft {
  readonly name: string;
  readonly family: Family;
  readonly source: Source;
  readonly ranges: readonly Role[];
  /** Where the weakest categories are stated, if not in `source`. */
  readonly iteratorSource?: Source;
  readonly scalars?: readonly Scalar[];
  /** What adapters call the values, if not `value` and `secondValue`. */
  readonly names?: { readonly value?: string; readonly secondValue?: string };
  readonly predicates?: Predicates;
  readonly second?: SecondFunction;
  /** It takes no predicate, and its source says what holds if the elements' own `==` throws. */
  readonly comparisonMayThrow?: boolean;
  /** It does arithmetic, so that its elements are plain whole numbers in every form. */
  readonly numeric?: boolean;
  /** The largest number that a conforming call may work out in the type of its elements. */
  readonly largestPartial?: (call: Call) => number;
  /** Where the source bounds them in its own way, and not by the comparisons. */
  readonly mostProjections?: number;
  /** `std::ranges` does not have it, so that it takes neither projections nor sentinels. */
  readonly classic?: boolean;
  readonly result: ResultKind;
  /** The range that each returned position lies in; the first range by default. */
  readonly resultRanges?: readonly number[];
  readonly extras?: readonly Extra[];
  /** The result under each way to break ties, where a library may declare its own. */
  readonly tied?: (call: Call, ties: "first" | "last") => Result;
  /** Why the call's behaviour is undefined, if it is. */
  readonly precondition?: (call: Call) => string | undefined;
  readonly derive: Deriver;
  readonly trials: Trials;
  /** More operations than any conforming call needs, or can be afforded. By default the clause `work` says. */
  readonly operations?: (call: Call) => number;
  /** No source bounds its worst case below N², so that a long call may honestly run out of time. */
  readonly mayBeQuadratic?: boolean;
  /** Its own clauses, the main one first. Those that every algorithm has are added to them. */
  readonly clauses: readonly ClauseDraft[];
}

export interface Algorithm extends AlgorithmDraft {
  readonly scalars: readonly Scalar[];
  readonly extras: NonNullable<AlgorithmDraft["extras"]>;
  readonly clauses: readonly Clause[];
  /** What an overload that claims range returns can be asked for. */
  readonly rangeReturns: readonly RangeReturn[];
  /** The traces that its clauses need of a call. */
  readonly traces: (call: Call) => readonly TraceName[];
  /** The operations after which a call is stopped. */
  readonly budget: (call: Call) => number;
}

const WITH_DEFAULT: readonly PredicateKind[] = ["equals", "less", "operation", "random"];

export function hasDefaultForm({ predicates }: AlgorithmDraft): boolean {
  return !predicates || (WITH_DEFAULT.includes(predicates.kind) && !predicates.required);
}

export function onlyReads({ ranges }: Pick<AlgorithmDraft, "ranges">): boolean {
  return ranges.every(({ access }) => access === "read");
}

export function resultRange(algorithm: AlgorithmDraft, position: number): number {
  return algorithm.resultRanges?.[position] ?? 0;
}

/** N: the number of elements in the ranges that are not targets. */
export function sizeOf(algorithm: AlgorithmDraft, call: Call): number {
  let size = 0;
  for (let index = 0; index < call.ranges.length; index++) {
    const { start, end } = call.ranges[index];
    if (algorithm.ranges[index].access !== "write") size += end - start;
  }
  return size;
}
