@sets
Feature: set_symmetric_difference
  Copies the elements of two sorted ranges that have no partner in the other, in order, and returns
  the end of the output. Below, m and n count the elements of the two ranges that tie with each
  other.

  Requires: input iterators, two ranges sorted by a strict weak order, and an output iterator for a
  target that has room and overlaps neither.
  Cost: at most 2 (N1 + N2) - 1 comparisons.
  Source: C++ working draft, [set.symmetric.difference].

  @clause:set_symmetric_difference.elements @boost @iso
  Rule: Of m and n equivalent elements, the sorted output has |m - n|

    Example: what just one range has
      Given the ranges [1, 2, 4] and [2, 3, 5]
      When set_symmetric_difference is called
      Then the target starts with [1, 3, 4, 5]

    Example: repeats cancel in pairs
      Given the ranges [1, 1, 1, 2] and [1, 2, 2]
      When set_symmetric_difference is called
      Then the target starts with [1, 1, 2]

  @clause:set_symmetric_difference.stable @iso
  Rule: The last ties of the range that has more of them are taken

    Example: each range has more of one group
      Given the ranges [10, 11, 20] and [12, 21, 22]
      When set_symmetric_difference is called with the order "by tens"
      Then the target starts with [11, 22]

  @clause:set_symmetric_difference.position @boost @iso
  Rule: The result is the end of the output

    Example: six elements give four
      Given the ranges [1, 2, 4] and [2, 3, 5]
      When set_symmetric_difference is called
      Then the position returned is 4

    Example: equal ranges give nothing
      Given the ranges [1, 2] and [1, 2]
      When set_symmetric_difference is called
      Then the position returned is 0

  @clause:set_symmetric_difference.rest_untouched @boost @iso
  Rule: Nothing is written past the output

    Example: not a union that is thinned out afterwards
      Given the ranges [1, 2] and [2]
      And the target [7, 8, 9]
      When set_symmetric_difference is called
      Then the target is [1, 8, 9]

  @clause:set_symmetric_difference.comparisons @iso
  Rule: At most 2 (N1 + N2) - 1 comparisons are made

    Example: ranges that interleave
      Given the ranges [1, 3, 5, 7] and [2, 4, 6, 8]
      When set_symmetric_difference is called with the order "ascending"
      Then the rule holds

  @clause:set_symmetric_difference.work @boost
  Rule: The work is linear in both lengths together
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, set_symmetric_difference.

    Example: long ranges that half overlap
      Given the ranges [1..500] and [251..750]
      When set_symmetric_difference is called
      Then the rule holds
