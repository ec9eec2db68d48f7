/** The ways in which a C++ function may give the result of an algorithm. Each way is a row. */
import { onlyReads, resultRange, type Algorithm, type ResultKind } from "../../../spec/algorithm";
import type { Passing } from "./arguments";

export interface Giving {
  readonly how?: string;
  /**
   * What the binding returns, if anything. `$` is what the function returned, and `@` what it was
   * given for the range of the result.
   */
  readonly text?: string;
  /** The same without the kit, if `text` needs it. */
  readonly plain?: string;
  /** `text` is where a search ended, though the algorithm says only whether it found the value. */
  readonly isPlace?: boolean;
  /** Where the elements are afterwards, if not simply in what the function was given. */
  readonly output?: "returned" | "returned array" | "shortened";
  /** The function returns something, which the binding takes to be of no account. */
  readonly isDropped?: boolean;
}

type Condition = (algorithm: Algorithm, passing: Passing) => boolean;

interface Row extends Giving {
  /** An expression that compiles if `r`, what the function returns, is of this kind. */
  readonly when: string;
  readonly only?: readonly Condition[];
}

/** It leaves fewer elements than it found. */
export const shortens = ({ name }: Algorithm): boolean =>
  /^(remove|remove_if|unique|erase|erase_if)$/.test(name);

const direct: Condition = (_, { copies }) => !copies;
const copied: Condition = (_, { copies }) => copies !== undefined;
const writes: Condition = (algorithm) => !onlyReads(algorithm);
const seeksValue: Condition = ({ name }) => /^(binary_search|contains)$/.test(name);
/** The length is also an index that it may rightly give: for an empty pattern, or an empty range. */
const mayFindEnd: Condition = ({ name }) => /^(search|search_n|find_end|m.._element)$/.test(name);
const inFirst: Condition = (algorithm) => resultRange(algorithm, 0) === 0;
const inWritten: Condition = (algorithm) =>
  algorithm.ranges[resultRange(algorithm, 0)].access !== "read";
const rearranges: Condition = ({ ranges }) => ranges.length === 1 && ranges[0].access !== "read";

/** A container of its own, and not a view of what the function was given. */
const RETURNED: Row = {
  how: "returns a copy",
  when: "element(r[0]), r.capacity()",
  output: "returned",
};
const IN_PLACE: readonly Row[] = [
  { ...RETURNED, only: [rearranges] },
  { how: "shortens it", when: "nothing(r)", output: "shortened", only: [copied, shortens] },
];
const CHAINED = "whole_range(r)";
const NO_RESULT = [CHAINED, "nothing(r)"].map((when): Row => ({
  how: "returns no result",
  when,
  only: [writes],
}));

const POSITION_IN = "seqspec::position_in(@, $)";
const PLACES: readonly Row[] = [
  {
    how: "returns an index or -1",
    when: "integer(r)",
    text: POSITION_IN,
    plain: "std::make_signed_t<decltype($)>($) < 0 ? @.size() : $",
    only: [onlyReads, (...given) => !mayFindEnd(...given)],
  },
  {
    how: "returns an index or -1",
    when: "integer(r)",
    text: "std::make_signed_t<std::decay_t<decltype($)>>($) < 0 ? @.size() : std::size_t($)",
    only: [mayFindEnd],
  },
  { how: "returns an index", when: "integer(r)", text: "static_cast<std::ptrdiff_t>($)" },
  {
    how: "returns an optional index",
    when: "integer(r.value())",
    text: POSITION_IN,
    plain: "$.value_or(@.size())",
  },
  {
    how: "returns a pointer",
    when: "pointer(r)",
    text: POSITION_IN,
    plain: "$ ? $ - @.data() : @.size()",
    only: [copied],
  },
  {
    when: "pointer(r.base())",
    text: POSITION_IN,
    plain: "$ - @.begin()",
    only: [copied],
  },
];

const member = (name: string, ...only: Condition[]): Row => ({
  when: `iterator(r.${name})`,
  text: `$.${name}`,
  only: [direct, ...only],
});

const pair = (kind: string, first: string, second: string, ...only: Condition[]): Row => ({
  when: `${kind}(r.${first}), ${kind}(r.${second})`,
  text: `std::pair($.${first}, $.${second})`,
  only,
});

/** Among rows that do equally well in the trials, the first is chosen. */
const ROWS: Readonly<Record<ResultKind, readonly Row[]>> = {
  ignored: [
    ...IN_PLACE,
    { when: "nothing(r)" },
    { when: "something(r)", isDropped: true },
    {
      how: "returns a new array",
      when: "pointer(r), element(*r)",
      output: "returned array",
      only: [copied, rearranges],
    },
  ],
  boolean: [
    { when: "truth(r)", text: "$" },
    { when: "truth(r.found)", text: "$.found" },
    {
      how: "returns an iterator",
      when: "iterator(r)",
      text: "$ != @.end()",
      only: [direct, seeksValue],
    },
    ...PLACES.map((row) => ({ ...row, isPlace: true, only: [seeksValue, ...(row.only ?? [])] })),
    { how: "returns 0 or 1", when: "integer(r)", text: "$ != 0" },
  ],
  position: [
    ...IN_PLACE,
    { when: "iterator(r)", text: "$", only: [direct] },
    member("out", inWritten),
    member("in", inFirst),
    member("in2"),
    member("first"),
    member("begin()"),
    member("end()", writes),
    ...PLACES,
    ...NO_RESULT,
  ],
  positions: [
    { when: "iterator(r.first), iterator(r.second)", text: "$", only: [direct] },
    {
      when: "iterator(r.begin()), iterator(r.end())",
      text: "$",
      plain: "std::pair($.begin(), $.end())",
      only: [direct],
    },
    { how: "returns two indexes", when: "integer(r.first), integer(r.second)", text: "$" },
    pair("iterator", "in1", "in2", direct),
    pair("iterator", "out1", "out2", direct),
    pair("iterator", "in", "out", direct),
    pair("iterator", "min", "max", direct),
  ],
  count: [...IN_PLACE, { when: "integer(r)", text: "$" }, ...NO_RESULT],
  sign: [{ when: "truth(r < 0)", text: "$", plain: "($ > 0) - ($ < 0)" }],
  value: [
    { when: "element(r)", text: "$" },
    { when: "element(r.value)", text: "$.value" },
    { when: "element(r.value())", text: "$.value()" },
  ],
  values: [pair("element", "first", "second"), pair("element", "min", "max")],
};

/** What a probe asks about a result. Its answer has a bit for each. */
export const FACTS: readonly string[] = [
  ...new Set(Object.values(ROWS).flatMap((rows) => rows.map(({ when }) => when))),
];

/** The rows that suit a function whose result has these facts. */
export function givingsOf(algorithm: Algorithm, passing: Passing, facts: bigint): Giving[] {
  const targets = algorithm.ranges.filter(({ access }) => access === "write").length;
  const rows = passing.lacksTarget ? (targets === 1 ? [RETURNED] : []) : ROWS[algorithm.result];
  const suited = rows.filter(
    ({ when, only = [] }) =>
      (facts >> BigInt(FACTS.indexOf(when))) % 2n === 1n &&
      only.every((holds) => holds(algorithm, passing)),
  );
  // A range that is returned for chaining says nothing of a position.
  const chained = suited.filter(({ when }) => when === CHAINED);
  return chained.length > 0 ? chained : suited;
}

/** For a call that does not compile, so that nothing is known of its result. */
export const AS_IT_IS: Giving = { text: "$" };
