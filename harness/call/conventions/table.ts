import type { Gives, OverloadOptions } from "../../../adapters/api";
import { onlyReads, type Algorithm } from "../../../spec/algorithm";
import { isTarget, lengthOf, type Call } from "../../../spec/call";
import type { Returned, ReturnedValue } from "../../../spec/observation";
import {
  arrangedAround,
  asElement,
  asFound,
  asIndex,
  asList,
  asResult,
  asTwoLists,
  insertionPoint,
  type Reading,
} from "./readings";

/** One way in which libraries hand back what an algorithm works out. */
export interface ResultConvention {
  /** What a function that follows it returns. */
  readonly words: string;
  readonly suits: (algorithm: Algorithm) => boolean;
  /** Gives nothing for what the convention does not allow. `origin` is the range's first index. */
  readonly read: (
    returned: Returned,
    call: Call,
    algorithm: Algorithm,
    origin: number,
  ) => Reading | undefined;
  /** What it returns in place of an index when there is none. */
  readonly none?: ReturnedValue;
  /** The exception that it throws in that case. */
  readonly raises?: RegExp;
  /** What the function leaves of its input says nothing. */
  readonly returnsOutput?: boolean;
  /** The options that follow from it. */
  readonly implies?: (
    algorithm: Algorithm,
  ) => Pick<OverloadOptions, "unobserved" | "needs" | "differs">;
}

const among =
  (...names: string[]) =>
  ({ name }: Algorithm): boolean =>
    names.includes(name);
const seeks = (algorithm: Algorithm): boolean =>
  onlyReads(algorithm) && algorithm.result === "position";
const asks = among("binary_search", "contains");
const erases = among("erase", "erase_if");
const partitions = among("partition", "stable_partition", "partition_copy");
const hasTarget = ({ ranges }: Algorithm): boolean => ranges.some(({ name }) => isTarget(name));

/** Its output is at the start of its range, and may be shorter. */
export const shortens = among("remove", "remove_if", "unique", "erase", "erase_if");

const hasOneOutput = (algorithm: Algorithm): boolean =>
  hasTarget(algorithm)
    ? !/_backward$|^copy_if_|^partition/.test(algorithm.name)
    : algorithm.result === "ignored"
      ? !onlyReads(algorithm)
      : shortens(algorithm) || among("rotate", "next_permutation", "prev_permutation")(algorithm);

function indexOr(none: ReturnedValue, shown: string): ResultConvention {
  return {
    words: `an index, or ${shown}`,
    suits: (algorithm) => seeks(algorithm) || asks(algorithm),
    none,
    read: ({ value }, call, algorithm, origin) => {
      if (value === none) return { result: asks(algorithm) ? false : lengthOf(call) };
      const index = asIndex(value, origin);
      if (index === undefined) return undefined;
      if (asks(algorithm)) return asFound(call, index);
      // An empty pattern is found at the end of an empty text.
      const isInside =
        index < lengthOf(call) || (call.ranges.length > 1 && lengthOf(call, 1) === 0);
      return isInside && index >= 0 ? { result: index } : undefined;
    },
  };
}

const COPY: ResultConvention = {
  words: "a new sequence",
  suits: hasOneOutput,
  returnsOutput: true,
  implies: (algorithm) => ({
    unobserved: hasTarget(algorithm) || shortens(algorithm) ? ["writes"] : ["writes", "result"],
  }),
  read: ({ value }, call, algorithm, origin) => {
    const list = asList(value, call, origin);
    const range = hasTarget(algorithm) ? call.ranges.length - 1 : 0;
    if (!list || list.length > lengthOf(call, range)) return undefined;
    const { length } = list;
    if (erases(algorithm))
      return { lists: [{ range, list }], length, result: lengthOf(call) - length };
    if (!hasTarget(algorithm) && !shortens(algorithm))
      return { lists: [{ range, list, isWhole: true }] };
    const result = algorithm.result === "positions" ? ([length, length] as const) : length;
    return { lists: [{ range, list }], result };
  },
};

function twoLists(words: string, passingAt: 0 | 1): ResultConvention {
  return {
    words,
    suits: passingAt === 0 ? partitions : among("partition_copy"),
    returnsOutput: true,
    implies: () => ({ unobserved: ["writes"] }),
    read: ({ value }, call) => asTwoLists(value, call, passingAt),
  };
}

/** The algorithm's own result, as a function returns it that has no `gives`. */
export const OWN_RESULT: ResultConvention = {
  words: "its result",
  suits: () => true,
  read: ({ value }, call, algorithm, origin) => asResult(value, call, algorithm, origin),
};

/** What the option `gives` can say. Each only translates: none can make a wrong answer right. */
export const RESULT_CONVENTIONS: Readonly<Record<Gives, ResultConvention>> = {
  "index or -1": indexOr(-1, "-1"),
  "index or nothing": indexOr(null, "nothing"),
  "index or false": indexOr(false, "false"),
  "index or error": {
    ...indexOr({ other: "an error" }, "an error"),
    raises: /^it (raised ValueError|threw (Range)?Error)\b/,
  },
  "index or ~insertion point": {
    words: "an index, or -1 less the insertion point",
    suits: among("binary_search"),
    read: ({ value }, call, _, origin) => {
      if (typeof value !== "number" || !Number.isInteger(value)) return undefined;
      if (value >= 0) return asFound(call, value - origin);
      const point = -1 - value - origin;
      return point === insertionPoint(call) ? { result: false } : asFound(call, -1);
    },
  },
  "element or nothing": {
    words: "an element, or nothing",
    suits: (algorithm) => seeks(algorithm) && algorithm.ranges.length === 1,
    none: null,
    read: ({ value }, call) =>
      value === null ? { result: lengthOf(call) } : asElement(value, call),
  },
  "all indexes": {
    words: "the index of every match",
    suits: among("find", "find_if", "find_backward", "find_if_backward", "search"),
    // The first is the algorithm's. Finding the others is no part of its cost.
    implies: () => ({ unobserved: ["comparisons", "reads"] }),
    read: ({ value }, call, _, origin) => {
      if (!Array.isArray(value)) return undefined;
      const result = value.length === 0 ? lengthOf(call) : asIndex(value[0], origin);
      return result === undefined ? undefined : { result };
    },
  },
  pair: {
    ...OWN_RESULT,
    words: "a pair",
    suits: ({ result }) => result === "positions" || result === "values",
  },
  nothing: {
    words: "nothing that counts",
    suits: (algorithm) => !onlyReads(algorithm) || algorithm.result === "ignored",
    implies: ({ result }) => (result === "ignored" ? {} : { unobserved: ["result"] }),
    read: () => ({}),
  },
  copy: COPY,
  "fresh copy": {
    ...COPY,
    words: "a new sequence, with the input left as it was",
    suits: (algorithm) => hasOneOutput(algorithm) && !hasTarget(algorithm),
    read: (returned, call, ...rest) => {
      const reading = COPY.read(returned, call, ...rest);
      return reading && { ...reading, keepsInput: true };
    },
  },
  shortened: {
    words: "with its input shortened",
    suits: (algorithm) => shortens(algorithm) && !erases(algorithm),
    read: ({ length }, call) => ({ result: length ?? lengthOf(call) }),
  },
  "removed elements": {
    words: "the elements that it removed",
    suits: erases,
    read: ({ value }) => (Array.isArray(value) ? { result: value.length } : undefined),
  },
  "two lists": twoLists("the passing and the failing elements", 0),
  "two lists, failing first": twoLists("the failing and the passing elements", 1),
  "the element": {
    words: "the element of that rank",
    suits: among("nth_element"),
    returnsOutput: true,
    implies: () => ({
      unobserved: ["writes"],
      needs: ["middle-inside"],
      differs: { split: "it returns one element", permutation: "it returns one element" },
    }),
    read: ({ value }, call) => arrangedAround(value, call),
  },
};

export function conventionFor(gives: Gives | undefined): ResultConvention {
  return gives === undefined ? OWN_RESULT : RESULT_CONVENTIONS[gives];
}
