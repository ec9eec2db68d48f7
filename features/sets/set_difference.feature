@sets
Feature: set_difference
  Copies the elements of one sorted range that have no partner in another, in order, and returns the
  end of the output. Each element of the second range cancels one of the first. Below, m and n count
  the elements of the two ranges that tie with each other.

  Requires: input iterators, two ranges sorted by a strict weak order, and an output iterator for a
  target that has room and overlaps neither.
  Cost: at most 2 (N1 + N2) - 1 comparisons.
  Source: C++ working draft, [set.difference].

  @clause:set_difference.elements @boost @iso
  Rule: Of m and n equivalent elements, the sorted output has max(m - n, 0)

    Example: what only the first range has
      Given the ranges [1, 2, 4, 5] and [2, 3]
      When set_difference is called
      Then the target starts with [1, 4, 5]

    Example: one occurrence cancels just one
      Given the ranges [1, 1, 1, 2] and [1]
      When set_difference is called
      Then the target starts with [1, 1, 2]

  @clause:set_difference.stable @iso
  Rule: The last ties of the first range are taken

    Example: three ties against one
      Given the ranges [10, 11, 12] and [13]
      When set_difference is called with the order "by tens"
      Then the target starts with [11, 12]

  @clause:set_difference.position @boost @iso
  Rule: The result is the end of the output

    Example: three remain
      Given the ranges [1, 2, 4, 5] and [2, 3]
      When set_difference is called
      Then the position returned is 3

    Example: all are cancelled
      Given the ranges [1, 2] and [1, 2, 3]
      When set_difference is called
      Then the position returned is 0

  @clause:set_difference.rest_untouched @boost @iso
  Rule: Nothing is written past the output

    Example: what is left of the second range is dropped
      Given the ranges [1] and [2, 3]
      And the target [7, 8, 9]
      When set_difference is called
      Then the target is [1, 8, 9]

  @clause:set_difference.comparisons @iso
  Rule: At most 2 (N1 + N2) - 1 comparisons are made

    Example: ranges that interleave
      Given the ranges [1, 3, 5, 7] and [2, 4, 6, 8]
      When set_difference is called with the order "ascending"
      Then the rule holds

  @clause:set_difference.work @boost
  Rule: The work is linear in both lengths together
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, set_difference.

    Example: long ranges that half overlap
      Given the ranges [1..500] and [251..750]
      When set_difference is called
      Then the rule holds
