@ordering
Feature: stable_sort
  Sorts a range, and keeps equivalent elements in their original order.

  Requires: random-access iterators. The order is < unless one is given.
  Cost: about N log N comparisons with a temporary buffer, and O(N log² N) without.
  Source: Boost.Range, stable_sort.

  @clause:stable_sort.sorted @boost @iso
  Rule: The range ends up sorted

    Example: distinct elements
      Given the range [3, 1, 2]
      When stable_sort is called
      Then the range is [1, 2, 3]

    Example: numbers are not sorted as text
      Given the range [10, 9, -1, 100, -2]
      When stable_sort is called
      Then the range is [-2, -1, 9, 10, 100]

    Example: another order
      Given the range [1, 3, 2]
      When stable_sort is called with the order "descending"
      Then the range is [3, 2, 1]

    Example: only the sub-range is sorted
      Given the range [1, 4) of [9, 3, 1, 2, 0]
      When stable_sort is called
      Then the buffer is [9, 1, 2, 3, 0]

  @clause:stable_sort.stable @boost @iso
  Rule: Equivalent elements keep their order

    Example: ties that are not equal
      Given the range [25, 13, 21, 11, 17]
      When stable_sort is called with the order "by tens"
      Then the range is [13, 11, 17, 25, 21]

    Example: when all are tied, nothing moves
      Given the range [3, 1, 2]
      When stable_sort is called with the order "all tied"
      Then the range is [3, 1, 2]

    Example: without a temporary buffer
      Given the range [5, 4, 3, 2, 1, 0]
      And no spare memory
      When stable_sort is called with the order "by parity"
      Then the range is [4, 2, 0, 5, 3, 1]

  @clause:stable_sort.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements are still different elements
      Given the range [2, 1, 2, 1, 2]
      When stable_sort is called
      Then the rule holds

  @clause:stable_sort.comparisons @boost @iso
  Rule: O(N log² N) comparisons are made, even in the worst case
    The bound is 2 N (log2 N)² + 16.

    Example: a long descent
      Given the range [2000..1]
      When stable_sort is called
      Then the rule holds

  @clause:stable_sort.buffered_comparisons @iso
  Rule: With spare memory, about N log N comparisons are made
    The bound is 3 N log2 N + 16, which leaves room for short runs sorted by insertion. It applies
    where the adapter controls the buffer.
    Source: C++ working draft, [stable.sort].

    @sweep
    Example: ordinary ranges
      Given descending, few-keys and random ranges of 64, 256 and 2048 elements
      And spare memory
      When stable_sort is called with the order "ascending"
      Then the rule holds

  @clause:stable_sort.best_case @boost
  Rule: At best, the number of comparisons is linear
    The page names no best input, so sorted input is tried, against a bound of 4 N. A library that
    takes more there may have another best case: it is unsupported, and not failed.

    Example: a range that is already sorted
      Given the range [1..16384]
      And random-access iterators
      And ranges that fill their buffers
      When stable_sort is called with the order "ascending"
      Then the rule holds
