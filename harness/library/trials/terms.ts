/** The pieces of which calls are made. A new way to pass an argument is a row here. */
import type { OverloadOptions } from "../../../adapters/api";

export type LanguageName = "js" | "python";

/** An argument as source text. `{range}` or `{less.key}` stands for what seqspec hands over. */
export interface Term extends Partial<Record<LanguageName, string>> {
  /** Its name in the opening lines. */
  readonly shown: string;
  readonly keyword?: string;
  readonly isFunction?: boolean;
}

/** Some arguments, with the options that passing them in that way calls for. */
export interface Passing {
  readonly terms: readonly Term[];
  readonly options?: OverloadOptions;
  /** The algorithms that it is for, if not for all. */
  readonly only?: RegExp;
  /** What the call is put into. `{call}` stands for it. */
  readonly around?: Term;
}

export const term = (shown: string, text = `{${shown}}`): Term => ({
  shown,
  js: text,
  python: text,
});

const HEAPS = /_heap(_until)?$/;
const TEXTUAL =
  /^(search|find_end|contains_subrange|(starts|ends)_with|is_(palindrome|permutation))$/;
const LETTERS = { strings: false, fractions: false, within: [0, 25] } as const;

/** Ways to pass a whole range. `{}` stands for its name. */
export const SEQUENCES: Readonly<Record<string, Passing>> = {
  array: { terms: [term("{}", "{{}}")], only: /^(?!clamp$|p(ush|op)_heap)/ },
  text: {
    terms: [term("text({})", "text({{}})")],
    options: { ...LETTERS, unobserved: ["reads"] },
    only: TEXTUAL,
  },
  spread: {
    terms: [{ shown: "...{}", js: "...{{}}", python: "*{{}}" }],
    options: { longest: 1000 },
    only: /^(min|max|clamp)$/,
  },
  "value last": {
    terms: [term("low", "{range}[1]"), term("high", "{range}[2]"), term("value", "{range}[0]")],
    only: /^clamp$/,
  },
  limits: {
    terms: [
      term("value", "{range}[0]"),
      { shown: "{ min, max }", js: "{ min: {range}[1], max: {range}[2] }" },
    ],
    only: /^clamp$/,
  },
  pushed: { terms: [term("heap", "{range}"), term("item", "{range}.pop()")], only: /^push_heap$/ },
  popped: {
    terms: [term("heap", "{range}")],
    around: { shown: "", js: "{range}.push({call})", python: "{range}.append({call})" },
    only: /^pop_heap$/,
  },
  heap: { terms: [term("heap", "{range}")], only: /^p(ush|op)_heap$/ },
};

/** Ways to say which part of an array is meant. The array is the first term. */
const inBuffer = (...bounds: Term[]): Passing => ({
  terms: [term("array", "{{}.buffer}"), term("low", "{{}.start}"), ...bounds],
  options: { countsFrom: "buffer" },
});
export const BOUNDS: Readonly<Record<string, Passing>> = {
  inclusive: inBuffer(term("last", "{{}.end} - 1")),
  exclusive: inBuffer(term("end", "{{}.end}")),
  counted: inBuffer(term("length", "{{}.end} - {{}.start}")),
  length: { terms: [term("{}", "{{}}"), term("length", "{{}.length}")] },
};

export const MIDDLES: Readonly<Record<string, Passing>> = {
  "from 0": { terms: [term("k", "{middle}")] },
  "from 1": { terms: [term("k from 1", "{middle} + 1")], only: /^nth_element$/ },
  "from the end": { terms: [term("k to the right", "{{}.length} - {middle}")], only: /^rotate/ },
};

export const VALUES: readonly Passing[] = [
  { terms: [term("value")] },
  { terms: [term("[value]", "[{value}]")], only: /^(erase|remove|remove_copy)$/ },
];

export const INITIAL_VALUES: readonly Passing[] = [
  { terms: [term("init")] },
  {
    terms: [],
    around: term("", "{init} + {call}"),
    options: { forms: ["default"] },
    only: /^reduce$/,
  },
];

/** A way to pass the algorithm's function. */
export interface FunctionPassing extends Passing {
  /** What the sought value is passed as, if not as itself. */
  readonly value?: Term;
  /** What the range is passed as, likewise. */
  readonly range?: Term;
}

const SOUGHT = /^(binary_search|equal_range|(lower|upper)_bound)$/;
const EQUIVALENCES = /^(unique|is_permutation)/;
const keys = (role: string, only?: RegExp): FunctionPassing[] => [
  { terms: [{ shown: "key", python: `{${role}.wrap}` }], only },
  { terms: [term("key", `{${role}.key}`)], only },
];

export const FUNCTIONS: Readonly<Record<string, readonly FunctionPassing[]>> = {
  less: [
    { terms: [term("compare", "{less.compare}")] },
    { terms: [term("less")] },
    ...keys("less"),
    {
      terms: [{ shown: "key", python: "{less.wrap}" }],
      value: { shown: "key(value)", python: "{less.wrap}({value})" },
      only: SOUGHT,
    },
    {
      terms: [term("key", "{less.key}")],
      value: term("key(value)", "{less.key}({value})"),
      only: SOUGHT,
    },
    {
      terms: [
        {
          shown: "compare, least on top",
          js: "(x, y) => {less.compare}(y, x)",
          python: "lambda x, y: {less.compare}(y, x)",
        },
      ],
      only: HEAPS,
    },
    { terms: [], options: { operators: "less" }, only: /^stable_sort$/ },
    { terms: [], options: { operators: "greater" }, only: HEAPS },
  ],
  equals: [{ terms: [term("equals")] }, ...keys("equals", EQUIVALENCES)],
  test: [
    { terms: [term("test")] },
    {
      terms: [],
      range: { shown: "truth values", python: "map({test}, {range})" },
      only: /^(all|any|none)_of$/,
    },
  ],
  operation: [
    { terms: [term("operation")] },
    {
      terms: [
        {
          shown: "operation(total, x)",
          js: "(total, x) => {operation}(x, total)",
          python: "lambda total, x: {operation}(x, total)",
        },
      ],
      only: /^fold_right$/,
    },
  ],
};

/** What a method's call is put into. `{instance}` makes its container, and `{method}` is the call. */
export const ON_CONTAINERS = {
  result: term("", "{instance}.{method}"),
  contents: {
    shown: "",
    js: "((own) => (own.{method}, own))({instance})",
    python: "(own := {instance}, own.{method})[0]",
  },
  iterator: {
    shown: "",
    js: "((own) => { let at = 0; for (let it = own.begin(), found = own.{method}; !it.equals(found); it = it.next()) at++; return at; })({instance})",
  },
} satisfies Record<string, Term>;

/**
 * Orders of the arguments: R for the ranges, P for the same with the pattern first, B for bounds,
 * S for the values and numbers, and F for the function. A bar begins a second call.
 */
export const ORDERS = ["RSF", "RFS", "FSR", "SRF", "FRS", "PSF", "FP", "FS|R", "F|RS"];
export const ORDERS_WITH_BOUNDS = ["RSBF", "RBSF", "RSFB", "RFSB"];

/** The algorithms that take a text and a pattern. */
export const WITH_PATTERN = /^(search|find_end|contains_subrange|(starts|ends)_with)$/;
