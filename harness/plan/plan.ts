import type { CallBuffer, Category, Disorder, RangeReturn, Value } from "../../spec/call";
import type { Result } from "../../spec/observation";

export const DEPTHS = ["quick", "standard", "deep"] as const;
export type Depth = (typeof DEPTHS)[number];

export const DEFAULT_DEPTH: Depth = "standard";
export const DEFAULT_SEED = 1;

/** Where a range lies. */
export interface Span {
  readonly buffer: number;
  readonly start: number;
  readonly end: number;
}

/** Ranges in their buffers. A target may be left out, and is then made to fit. */
export interface Layout {
  readonly buffers: readonly CallBuffer[];
  readonly spans: readonly Span[];
}

export type Inputs =
  | ({ readonly kind: "stated" } & Layout)
  | {
      readonly kind: "exhaustive";
      readonly lengths: readonly number[];
      readonly keys: number;
      readonly sorted: boolean;
    }
  | { readonly kind: "overlapping"; readonly length: number }
  | { readonly kind: "shaped"; readonly longest: number }
  | {
      readonly kind: "sized";
      readonly shapes: readonly string[];
      /** Each long range gets one call. */
      readonly once?: boolean;
      readonly lengths: readonly number[];
    }
  | { readonly kind: "odd-one-out"; readonly lengths: readonly number[] }
  | { readonly kind: "awkward" }
  | { readonly kind: "seams"; readonly lengths: readonly number[] }
  | { readonly kind: "splits"; readonly lengths: readonly number[] }
  | { readonly kind: "structured"; readonly lengths: readonly number[] }
  | { readonly kind: "twins"; readonly lengths: readonly number[] }
  | { readonly kind: "palettes"; readonly lengths: readonly number[]; readonly zeros?: boolean }
  | { readonly kind: "adversarial"; readonly lengths: readonly number[] }
  | { readonly kind: "growing"; readonly lengths: readonly number[] }
  | { readonly kind: "aligned"; readonly longest: number }
  | { readonly kind: "random"; readonly count: number; readonly longest: number }
  | { readonly kind: "virtual"; readonly length: number; readonly run: number };

/** What a `Then` step says of every call, beyond what the clauses do. */
export type Expectation = { readonly step: string } & (
  | { readonly kind: "result"; readonly result: Result }
  | {
      readonly kind: "elements";
      readonly range: number;
      readonly part: "all" | "start" | "end" | "buffer";
      readonly values: readonly Value[];
    }
  | {
      readonly kind: "count";
      readonly counter: "comparisons" | "writes";
      readonly most: number;
      readonly exact: boolean;
    }
);

/** What the `Given` steps pin down. Whatever they leave open is varied. */
export interface Conditions {
  readonly categories?: readonly (Category | null)[];
  /** `seldom` adds a padded copy of a few calls, so that the surroundings are put to the test. */
  readonly padded?: boolean | "seldom";
  readonly mixed?: boolean;
  readonly projection?: boolean;
  readonly sentinel?: boolean;
  readonly disorders?: readonly Disorder[];
  readonly secondPredicate?: string;
  /** Each call is made with so many seeds, from the first on. */
  readonly seeds?: { readonly first: number; readonly count: number };
  readonly values?: readonly Value[];
  readonly secondValues?: readonly Value[];
  readonly middles?: readonly number[];
  readonly counts?: readonly number[];
  readonly returns?: readonly RangeReturn[];
  readonly cString?: "text" | "null";
  readonly memory?: "spare" | "none";
  readonly throwOn?: number | "each";
  readonly repeat?: "later" | "nested";
}

/** The calls of one scenario, as data. */
export interface Plan extends Conditions {
  readonly algorithm: string;
  readonly inputs: Inputs;
  /** The names of the predicates; `null` is the default form. */
  readonly forms: readonly (string | null)[];
  readonly expectations: readonly Expectation[];
}

/** One result that a scenario gives. */
export interface Check {
  /** Absent in a scenario that is tied to no clause. */
  readonly clause?: string;
  /** The scenario is about this clause: its expectations count, and so does an abnormal ending. */
  readonly strict: boolean;
}

/** A scenario that expects a refusal has no checks, as no candidate has a part in it. */
export interface Assignment {
  readonly plan: Plan;
  readonly checks: readonly Check[];
}

export function isSweep({ inputs }: Plan): boolean {
  return inputs.kind !== "stated";
}
