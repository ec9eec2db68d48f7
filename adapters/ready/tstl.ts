import {
  defineAdapter,
  type AlgorithmName,
  type Overload,
  type OverloadOptions,
  type Range,
  type Run,
  type Signatures,
} from "../api";
import { projectLibrary } from "./project_library";
import { Container, ForwardIterator } from "./tstl_iterators";

type Functions = Record<string, (...args: unknown[]) => unknown>;
type Arguments<Name extends AlgorithmName> = Signatures<unknown>[Name][0];

const { library: std, version } = projectLibrary<Functions & { ranges: Functions }>("tstl");

const of = (range: Range<unknown>): Container => new Container(range);
const ends = (range: Range<unknown>): unknown[] => [of(range).begin(), of(range).end()];

function translated(result: unknown): unknown {
  if (result instanceof ForwardIterator) return result.cursor;
  if (typeof result !== "object" || result === null || !("first" in result && "second" in result))
    return result;
  return [translated(result.first), translated(result.second)];
}

/** One way to call an algorithm: the function's arguments, and what that form requires. */
type Form<Name extends AlgorithmName> = [(args: Arguments<Name>) => unknown[], OverloadOptions?];

function bind<Name extends AlgorithmName>(
  functions: Functions,
  label: string,
  name: string,
  [listed, options]: Form<Name>,
): Overload<Name> {
  const run = (args: Arguments<Name>): unknown => translated(functions[name](...listed(args)));
  // tstl has no single-pass input iterators: its weakest type is IForwardIterator.
  return { label, weakest: "forward", ...options, run: run as Run<Name> };
}

function overloads<Name extends AlgorithmName>(
  name: Name,
  onIterators: Form<Name>,
  onRanges?: Form<Name>,
): Overload<Name>[] {
  const bound = [bind(std, "iterators", name, onIterators)];
  return onRanges ? [...bound, bind(std.ranges, "ranges", name, onRanges)] : bound;
}

/** For the usual case, in which a container takes the place of each pair of iterators. */
function both<Name extends AlgorithmName>(
  name: Name,
  listed: (args: Arguments<Name>, spell: (range: Range<unknown>) => unknown[]) => unknown[],
  options?: OverloadOptions,
): Overload<Name>[] {
  return overloads(
    name,
    [(args) => listed(args, ends), options],
    [(args) => listed(args, (range) => [of(range)]), options],
  );
}

const BIDIRECTIONAL = { weakest: "bidirectional" } as const;

const sought = <Name extends "equal_range" | "lower_bound" | "upper_bound" | "binary_search">(
  name: Name,
): Overload<Name>[] =>
  both(name, ({ range, value, less }, spell) => [...spell(range), value, less]);

const ordered = <
  Name extends
    | "sort"
    | "stable_sort"
    | `${"min" | "max" | "minmax"}_element`
    | `is_${"sorted" | "heap"}_until`,
>(
  name: Name,
): Overload<Name>[] => both(name, ({ range, less }, spell) => [...spell(range), less]);

const paired = <Name extends "mismatch" | "is_permutation">(
  name: Name,
  lengths: OverloadOptions["lengths"],
): Overload<Name>[] =>
  overloads(
    name,
    [({ a, b, equals }) => [...ends(a), of(b).begin(), equals], { lengths }],
    [({ a, b, equals }) => [of(a), of(b), equals]],
  );

function withMiddle<Name extends "nth_element" | "partial_sort" | "inplace_merge" | "rotate">(
  name: Name,
  options?: OverloadOptions,
): Overload<Name>[] {
  type Given = Arguments<"nth_element">;
  return overloads(
    name,
    [
      ({ range, middle, less }: Given) => [
        of(range).begin(),
        of(range).nth(middle),
        of(range).end(),
        less,
      ],
      options,
    ],
    [({ range, middle, less }: Given) => [of(range), of(range).nth(middle), less], options],
  );
}

export default defineAdapter({
  name: "tstl",
  version,
  cursors: true,
  algorithms: {
    equal_range: sought("equal_range"),
    lower_bound: sought("lower_bound"),
    upper_bound: sought("upper_bound"),
    binary_search: sought("binary_search"),
    search: both("search", ({ a, b, equals }, spell) => [...spell(a), ...spell(b), equals]),
    search_n: both("search_n", ({ range, count, value, equals }, spell) => [
      ...spell(range),
      count,
      value,
      equals,
    ]),
    mismatch: paired("mismatch", "second-not-shorter"),

    equal: bind<"equal">(std.ranges, "ranges", "equal", [
      ({ a, b, equals }) => [of(a), of(b), equals],
    ]),
    equal_prefix: bind<"equal_prefix">(std, "iterators", "equal", [
      ({ a, b, equals }) => [...ends(a), of(b).begin(), equals],
    ]),
    is_permutation: paired("is_permutation", "equal"),
    is_sorted_until: ordered("is_sorted_until"),
    is_heap_until: ordered("is_heap_until"),
    min_element: ordered("min_element"),
    max_element: ordered("max_element"),
    minmax_element: ordered("minmax_element"),

    partition: both(
      "partition",
      ({ range, test }, spell) => [...spell(range), test],
      BIDIRECTIONAL,
    ),
    stable_partition: both(
      "stable_partition",
      ({ range, test }, spell) => [...spell(range), test],
      BIDIRECTIONAL,
    ),
    nth_element: withMiddle("nth_element"),
    partial_sort: withMiddle("partial_sort"),
    sort: ordered("sort"),
    stable_sort: ordered("stable_sort"),
    merge: both("merge", ({ a, b, target, less }, spell) => [
      ...spell(a),
      ...spell(b),
      of(target).begin(),
      less,
    ]),
    inplace_merge: withMiddle("inplace_merge"),

    copy_backward: both("copy_backward", ({ source, target }, spell) => [
      ...spell(source),
      of(target).end(),
    ]),
    rotate: withMiddle("rotate"),
    unique: both("unique", ({ range, equals }, spell) => [...spell(range), equals]),
    unique_copy: both("unique_copy", ({ source, target, equals }, spell) => [
      ...spell(source),
      of(target).begin(),
      equals,
    ]),
    remove_if: both("remove_if", ({ range, test }, spell) => [...spell(range), test]),
    // The range forms of the shifts are declared to return nothing.
    shift_left: overloads("shift_left", [({ range, count }) => [...ends(range), count]]),
    shift_right: overloads("shift_right", [
      ({ range, count }) => [...ends(range), count],
      BIDIRECTIONAL,
    ]),
  },
});
