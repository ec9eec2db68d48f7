@ordering
Feature: sort
  Sorts a range. Equivalent elements may end up in any order; stable_sort keeps theirs.

  Requires: random-access iterators. The order is < unless one is given.
  Cost: O(N log N) comparisons, on every input.
  Source: Boost.Range, sort.

  @clause:sort.sorted @boost @iso
  Rule: The range ends up sorted

    Example: distinct elements
      Given the range [3, 1, 2]
      When sort is called
      Then the range is [1, 2, 3]

    Example: duplicates
      Given the range [2, 1, 2, 1]
      When sort is called
      Then the range is [1, 1, 2, 2]

    Example: numbers are not sorted as text
      Given the range [10, 9, -1, 100, -2]
      When sort is called
      Then the range is [-2, -1, 9, 10, 100]

    Example: strings
      Given the range ["b", "", "B", "ab"]
      When sort is called
      Then the range is ["", "B", "ab", "b"]

    Example: another order
      Given the range [1, 3, 2]
      When sort is called with the order "descending"
      Then the range is [3, 2, 1]

    Example: only the sub-range is sorted
      Given the range [1, 4) of [9, 3, 1, 2, 0]
      When sort is called
      Then the buffer is [9, 1, 2, 3, 0]

  @clause:sort.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements are still different elements
      Given the range [2, 1, 2, 1, 2]
      When sort is called
      Then the rule holds

  @clause:sort.comparisons @boost @iso
  Rule: O(N log N) comparisons are made, even in the worst case
    The source gives no constant. The bound is 20 N log2 N + 16, which leaves room even for a
    quicksort that finds each median exactly.

    Example: a thousand equal elements
      Given the range [4*1000]
      When sort is called
      Then the rule holds

    @sweep
    Example: inputs that defeat a simple choice of pivot
      Given organ-pipe and pivot-trap ranges of 4096 elements
      When sort is called
      Then the rule holds
