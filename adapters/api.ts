import type { ReadableCategory } from "../spec/call";
import type { RealRange } from "../spec/real_range";
import type { Signatures } from "./signatures";

export type * from "./arguments";
export type { Signatures };

export type AlgorithmName = keyof Signatures<unknown>;

type FunctionOf<Signature> = Signature extends [infer Arguments, infer Result]
  ? (args: Arguments) => Result
  : never;

export type Run<Name extends AlgorithmName, T = unknown> = FunctionOf<Signatures<T>[Name]>;

/** A way to hand back a result, other than the algorithm's own. The page on libraries has them all. */
export type Gives =
  | `index or ${"-1" | "nothing" | "false" | "error" | "~insertion point"}`
  | "element or nothing"
  | "all indexes"
  | "pair"
  | "copy"
  | "fresh copy"
  | "shortened"
  | "removed elements"
  | "two lists"
  | "two lists, failing first"
  | "the element"
  | "nothing";

/** What one overload of a library can be given. The page on adapters has the defaults. */
export interface OverloadOptions {
  /** Tells the overloads of a list apart, in reports and in result ids. */
  readonly label?: string;
  readonly forms?: readonly ("default" | "predicate")[];
  /** The weakest category of iterator that it reads. */
  readonly weakest?: ReadableCategory;
  /** It takes a write-only target. */
  readonly writeOnly?: boolean;
  /** What it requires of the lengths of `a` and `b`. */
  readonly lengths?: "any" | "equal" | "second-not-shorter";
  /** It takes a range that it writes to and that overlaps another. */
  readonly overlaps?: boolean;
  readonly strings?: boolean;
  /** It takes numbers other than whole ones within ±2^53. */
  readonly fractions?: boolean;
  /** It takes virtual ranges of billions of elements. */
  readonly huge?: boolean;
  /** The most elements that a range can have, where its indexes are narrow. */
  readonly longest?: number;
  /** The least and the greatest number that it takes as an element. */
  readonly within?: readonly [least: number, greatest: number];
  /** How `run` hands back the result, if not as the signature says. */
  readonly gives?: Gives;
  /** The indexes that it returns count from the start of `buffer`, and not of the range. */
  readonly countsFrom?: "buffer";
  /** It is an ordinary function: it gets ordinary arrays, and may print. */
  readonly plain?: boolean;
  /** With `plain`: in the predicate form, `<` on its elements is the order, or the reverse. */
  readonly operators?: "less" | "greater";
  /** It takes a predicate that throws. */
  readonly exceptions?: boolean;
  /** It also takes elements whose `==` throws. In JavaScript, to read one throws instead. */
  readonly throwingElements?: boolean;
  /** It takes a predicate that calls the algorithm. */
  readonly nested?: boolean;
  readonly rangeReturns?: boolean;
  readonly cString?: boolean;
  readonly lowMemory?: boolean;
  /** The second range of `equal`, or the value of a search, may be of another type. */
  readonly mixedTypes?: boolean;
  /** It takes -0, and hands it back as such. */
  readonly signedZeros?: boolean;
  /** It takes an order that settles the values as it is asked. */
  readonly adversary?: boolean;
  /** It promises to survive an order that is inconsistent, meets NaN or throws. */
  readonly robust?: boolean;
  /** It takes `project`, as the algorithms of `std::ranges` do. */
  readonly projections?: boolean;
  /** It takes an end that can only be compared with. */
  readonly sentinels?: boolean;
  /** It is also run on real arrays and typed arrays: on every kind, or on those named. */
  readonly realRanges?: boolean | readonly string[];
  /** It takes nothing but those, so that the first of them gets every scenario. */
  readonly realOnly?: boolean;
  /** It is one kind of real range. Kits and `realRanges` fill this in. */
  readonly real?: RealRange;
  /** Which of equal extremes `min_element` or `max_element` returns. */
  readonly ties?: "first" | "last";
  /** Documented preconditions beyond the standard's. Calls that break them are never made. */
  readonly needs?: readonly (
    "non-empty" | "middle-inside" | "count-inside" | "sorted" | "reflexive" | "equivalence"
  )[];
  /** The clauses that the library does not promise, each with the reason. */
  readonly differs?: Readonly<Record<string, string>>;
  /** What would measure the adapter and not the library, as when it copies a result back. */
  readonly unobserved?: readonly ("comparisons" | "reads" | "writes" | "result")[];
}

export type Overload<Name extends AlgorithmName, T = unknown> = OverloadOptions &
  (
    | { readonly run: Run<Name, T> }
    | (({ readonly gives: Gives } | { readonly plain: true }) & {
        readonly run: (args: Signatures<T>[Name][0]) => unknown;
      })
  );

export type Entry<Name extends AlgorithmName, T = unknown> =
  Run<Name, T> | Overload<Name, T> | readonly Overload<Name, T>[];

export interface Adapter<T = unknown> {
  readonly name: string;
  readonly version?: string;
  /** The functions use cursors, and take every iterator category that the algorithm allows. */
  readonly cursors?: boolean;
  readonly algorithms: { readonly [Name in AlgorithmName]?: Entry<Name, T> };
}

/** Adds types to an adapter, and nothing else. */
export function defineAdapter<T = unknown>(adapter: Adapter<T>): Adapter<T> {
  return adapter;
}
