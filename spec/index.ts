import type { Algorithm } from "./algorithm";
import type { Clause } from "./clause";
import equal from "./inspecting/equal";
import equalPrefix from "./inspecting/equal_prefix";
import isHeapUntil from "./inspecting/is_heap_until";
import isPalindrome from "./inspecting/is_palindrome";
import isPermutation from "./inspecting/is_permutation";
import isSortedUntil from "./inspecting/is_sorted_until";
import maxElement from "./inspecting/max_element";
import minElement from "./inspecting/min_element";
import minmaxElement from "./inspecting/minmax_element";
import inplaceMerge from "./ordering/inplace_merge";
import merge from "./ordering/merge";
import nthElement from "./ordering/nth_element";
import partialSort from "./ordering/partial_sort";
import partition from "./ordering/partition";
import sort from "./ordering/sort";
import stablePartition from "./ordering/stable_partition";
import stableSort from "./ordering/stable_sort";
import copyBackward from "./rearranging/copy_backward";
import removeIf from "./rearranging/remove_if";
import rotate from "./rearranging/rotate";
import shiftLeft from "./rearranging/shift_left";
import shiftRight from "./rearranging/shift_right";
import unique from "./rearranging/unique";
import uniqueCopy from "./rearranging/unique_copy";
import binarySearch from "./searching/binary_search";
import equalRange from "./searching/equal_range";
import findBackward from "./searching/find_backward";
import findIfBackward from "./searching/find_if_backward";
import findIfNotBackward from "./searching/find_if_not_backward";
import findNotBackward from "./searching/find_not_backward";
import lowerBound from "./searching/lower_bound";
import mismatch from "./searching/mismatch";
import search from "./searching/search";
import searchN from "./searching/search_n";
import upperBound from "./searching/upper_bound";

/** Every algorithm of the specification, family by family. */
export const ALGORITHMS: readonly Algorithm[] = [
  equalRange,
  lowerBound,
  upperBound,
  binarySearch,
  findBackward,
  findNotBackward,
  findIfBackward,
  findIfNotBackward,
  search,
  searchN,
  mismatch,
  equal,
  equalPrefix,
  isPalindrome,
  isPermutation,
  isSortedUntil,
  isHeapUntil,
  minElement,
  maxElement,
  minmaxElement,
  partition,
  stablePartition,
  nthElement,
  partialSort,
  sort,
  stableSort,
  merge,
  inplaceMerge,
  copyBackward,
  rotate,
  unique,
  uniqueCopy,
  removeIf,
  shiftLeft,
  shiftRight,
];

export const ALGORITHM_NAMES: readonly string[] = ALGORITHMS.map(({ name }) => name);
export const CLAUSES: readonly Clause[] = ALGORITHMS.flatMap(({ clauses }) => clauses);

const algorithms = new Map(ALGORITHMS.map((algorithm) => [algorithm.name, algorithm]));
const clauses = new Map(CLAUSES.map((clause) => [clause.id, clause]));

export function findAlgorithm(name: string): Algorithm | undefined {
  return algorithms.get(name);
}

export function algorithmNamed(name: string): Algorithm {
  const algorithm = algorithms.get(name);
  if (!algorithm) throw new RangeError(`no algorithm is named "${name}"`);
  return algorithm;
}

export function findClause(id: string): Clause | undefined {
  return clauses.get(id);
}
