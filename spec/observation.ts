import type { Value } from "./call";

export type Result = boolean | Value | readonly [Value, Value];

/** A counter is absent when the adapter cannot observe it. */
export interface Counts {
  /** Predicate calls; in the default form, uses of the elements' own operators. */
  readonly comparisons?: number;
  /** How many of those were three-way, which may take their arguments in either order. */
  readonly threeWay?: number;
  readonly secondCalls?: number;
  readonly projections?: number;
  /** Calls of a key function, which hides the comparisons themselves. */
  readonly keys?: number;
  readonly reads?: number;
  /** Assignments into a range. A swap is two. */
  readonly writes?: number;
  /** Iterator moves, of any distance. */
  readonly steps?: number;
  /** Copies and moves of elements to places outside the ranges, as far as they can be seen. */
  readonly moves?: number;
  /** The most reads, or writes, in a row. A long row shows that the library works on a copy. */
  readonly held?: number;
}

export type TraceName = "compared" | "read" | "written";

export interface Violation {
  /** `bounds`: outside a range; `category`: beyond the iterator's powers; `write`: to an input. */
  readonly kind: "bounds" | "category" | "write";
  readonly message: string;
}

/** Why a call gave no usable result. */
export interface Failure {
  readonly kind: "threw" | "budget" | "nonsense" | "printed" | "exited" | "hung" | "crashed";
  readonly message: string;
  /** It cost a timeout or a restart, so that there is no point in making many more like it. */
  readonly fatal?: boolean;
}

/** A line of the library's source. The file is as its language names it, often an absolute path. */
export interface SourceLocation {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

/** A value, an element by its id, a list, or in a few words anything else. */
export type ReturnedValue =
  | Value
  | boolean
  | null
  | { readonly id: number }
  | { readonly other: string }
  | readonly ReturnedValue[];

/** What a function handed back, before its overload's convention has been applied. */
export interface Returned {
  readonly value: ReturnedValue;
  /** Of its first range, if it changed that. */
  readonly length?: number;
}

/** What happened in a call. Whatever is absent was not observed. */
export interface Observation {
  readonly result?: Result;
  /** In place of `result`, from an overload that has `gives` or `plain`. No clause sees it. */
  readonly returned?: Returned;
  /** The ids of the elements returned, where they can be told apart. */
  readonly resultOrigins?: readonly (number | null)[];
  /** Of a range that can shrink, afterwards. */
  readonly length?: number;
  /** For each single-pass input, how many times it was moved on. */
  readonly consumed?: readonly (number | null)[];
  /** The value that an adversary settled on for each element. */
  readonly frozen?: readonly number[];
  /** The values in each buffer afterwards; `null` marks one that is gone. Virtual ones are empty. */
  readonly after?: readonly (readonly (Value | null)[])[];
  /** The id of the element at each place afterwards. */
  readonly origins?: readonly (readonly (number | null)[])[];
  readonly counts?: Counts;
  /** The ids of the predicate's arguments, call after call: two a comparison, one a test. */
  readonly compared?: readonly number[];
  /** The places read, in order, each named by the id of its original element. */
  readonly read?: readonly number[];
  /** The places written, likewise. */
  readonly written?: readonly number[];
  /** Empty when accesses were watched and all were legal. */
  readonly violations?: readonly Violation[];
  /** An iterator was moved out of its range. That alone does not stop a call. */
  readonly strayIterator?: string;
  /** What became of the exception, if the predicate threw one. */
  readonly exception?: "propagated" | "lost";
  readonly failure?: Failure;
  /** Where the library was at the first violation, or else when it threw or was stopped. */
  readonly location?: SourceLocation;
  /** A remark for the reader of a failure, such as that an element was moved onto itself. */
  readonly note?: string;
  /** The last of the calls that the predicate made; beside `again`, that call made on its own. */
  readonly nested?: Observation;
  /** The same call made again, with `nested` or after `between`. */
  readonly again?: Observation;
}

/** Whether the call ran to a normal return, so that its result means something. */
export function endedNormally(seen: Observation): boolean {
  return (
    seen.failure === undefined &&
    seen.exception === undefined &&
    (seen.violations === undefined || seen.violations.length === 0)
  );
}

/** As JavaScript, Java or Python reports it. In the other languages it is a crash. */
export function overflowedStack({ failure }: Observation): boolean {
  return /overflowed the stack|StackOverflow|RecursionError/.test(failure?.message ?? "");
}

export function wasFatal(seen: Observation): boolean {
  return seen.failure?.fatal === true || (seen.again !== undefined && wasFatal(seen.again));
}

export function operationsOf({ counts }: Observation): number {
  if (counts === undefined) return 0;
  const { comparisons = 0, keys = 0, reads = 0, writes = 0, steps = 0, moves = 0 } = counts;
  return comparisons + keys + reads + writes + steps + moves + (counts.secondCalls ?? 0);
}
