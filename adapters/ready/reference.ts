import * as reference from "../../reference/index";
import { defineAdapter } from "../api";
import { SEQSPEC_VERSION } from "../package_root";

export default defineAdapter({
  name: "reference",
  version: SEQSPEC_VERSION,
  cursors: true,
  algorithms: {
    equal_range: ({ range: { first, last }, value, less }) =>
      reference.equalRange(first, last, value, less),
    lower_bound: ({ range: { first, last }, value, less }) =>
      reference.lowerBound(first, last, value, less),
    upper_bound: ({ range: { first, last }, value, less }) =>
      reference.upperBound(first, last, value, less),
    binary_search: ({ range: { first, last }, value, less }) =>
      reference.binarySearch(first, last, value, less),
    find_backward: ({ range, value }) => reference.findBackward(range.first, range.last, value),
    find_not_backward: ({ range, value }) =>
      reference.findNotBackward(range.first, range.last, value),
    find_if_backward: ({ range, test }) => reference.findIfBackward(range.first, range.last, test),
    find_if_not_backward: ({ range, test }) =>
      reference.findIfNotBackward(range.first, range.last, test),
    search: ({ a, b, equals }) => reference.search(a.first, a.last, b.first, b.last, equals),
    search_n: ({ range, count, value, equals }) =>
      reference.searchN(range.first, range.last, count, value, equals),
    mismatch: ({ a, b, equals }) => reference.mismatch(a.first, a.last, b.first, b.last, equals),

    equal: ({ a, b, equals }) => reference.equal(a.first, a.last, b.first, b.last, equals),
    equal_prefix: ({ a, b, equals }) => reference.equalPrefix(a.first, a.last, b.first, equals),
    is_palindrome: {
      cString: true,
      run: ({ range, cString, equals }) =>
        cString === undefined
          ? reference.isPalindrome(range.first, range.last, equals)
          : reference.isPalindrome(...reference.cursorsOf([...(cString ?? "")]), equals),
    },
    is_permutation: ({ a, b, equals }) =>
      reference.isPermutation(a.first, a.last, b.first, b.last, equals),
    is_sorted_until: ({ range, less }) => reference.isSortedUntil(range.first, range.last, less),
    is_heap_until: ({ range, less }) => reference.isHeapUntil(range.first, range.last, less),
    min_element: ({ range, less }) => reference.minElement(range.first, range.last, less),
    max_element: ({ range, less }) => reference.maxElement(range.first, range.last, less),
    minmax_element: ({ range, less }) => reference.minmaxElement(range.first, range.last, less),

    partition: ({ range, test }) => reference.partition(range.first, range.last, test),
    stable_partition: {
      weakest: "forward",
      rangeReturns: true,
      lowMemory: true,
      run: ({ range: { first, last }, test, returns, lowMemory }) => {
        const found = reference.stablePartition(first, last, test, { lowMemory });
        return returns ? reference.rangeReturn(returns, first, found, last) : found;
      },
    },
    nth_element: ({ range: { first, last }, middle, less }) =>
      reference.nthElement(first, first.advance(middle), last, less),
    partial_sort: ({ range: { first, last }, middle, less }) =>
      reference.partialSort(first, first.advance(middle), last, less),
    sort: ({ range, less }) => reference.sort(range.first, range.last, less),
    stable_sort: {
      lowMemory: true,
      run: ({ range, less, lowMemory }) =>
        reference.stableSort(range.first, range.last, less, { lowMemory }),
    },
    merge: ({ a, b, target, less }) =>
      reference.merge(a.first, a.last, b.first, b.last, target.first, less),
    inplace_merge: {
      lowMemory: true,
      run: ({ range: { first, last }, middle, less, lowMemory }) =>
        reference.inplaceMerge(first, reference.advanced(first, middle), last, less, { lowMemory }),
    },

    copy_backward: ({ source, target }) =>
      reference.copyBackward(source.first, source.last, target.last),
    rotate: ({ range: { first, last }, middle }) =>
      reference.rotate(first, reference.advanced(first, middle), last),
    unique: ({ range, equals }) => reference.unique(range.first, range.last, equals),
    unique_copy: ({ source, target, equals }) =>
      reference.uniqueCopy(source.first, source.last, target.first, equals),
    remove_if: ({ range, test }) => reference.removeIf(range.first, range.last, test),
    shift_left: ({ range, count }) => reference.shiftLeft(range.first, range.last, count),
    shift_right: ({ range, count }) => reference.shiftRight(range.first, range.last, count),
  },
});
