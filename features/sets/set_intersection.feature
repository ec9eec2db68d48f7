@sets
Feature: set_intersection
  Copies the elements that occur in both of two sorted ranges, in order, and returns the end of the
  output. Below, m and n count the elements of the two ranges that tie with each other.

  Requires: input iterators, two ranges sorted by a strict weak order, and an output iterator for a
  target that has room and overlaps neither.
  Cost: at most 2 (N1 + N2) - 1 comparisons.
  Source: C++ working draft, [set.intersection].

  @clause:set_intersection.elements @boost @iso
  Rule: Of m and n equivalent elements, the sorted output has min(m, n)

    Example: the common elements
      Given the ranges [1, 2, 4, 5] and [2, 3, 5]
      When set_intersection is called
      Then the target starts with [2, 5]

    Example: a repeat counts if both ranges have it
      Given the ranges [1, 1, 1, 2] and [1, 1, 2, 2]
      When set_intersection is called
      Then the target starts with [1, 1, 2]

  @clause:set_intersection.stable @iso
  Rule: The first ties of the first range are taken

    Example: three ties against two
      Given the ranges [10, 11, 12] and [13, 14]
      When set_intersection is called with the order "by tens"
      Then the target starts with [10, 11]

    Example: also where the second range is the longer
      Given the ranges [10] and [1, 13, 14, 25]
      When set_intersection is called with the order "by tens"
      Then the target starts with [10]

  @clause:set_intersection.position @boost @iso
  Rule: The result is the end of the output

    Example: two in common
      Given the ranges [1, 2, 4, 5] and [2, 3, 5]
      When set_intersection is called
      Then the position returned is 2

    Example: nothing in common
      Given the ranges [1, 3] and [2, 4]
      When set_intersection is called
      Then the position returned is 0

  @clause:set_intersection.rest_untouched @boost @iso
  Rule: Nothing is written past the output

    Example: what is left of either range is dropped
      Given the ranges [1, 2, 3] and [1]
      And the target [7, 8, 9]
      When set_intersection is called
      Then the target is [1, 8, 9]

  @clause:set_intersection.comparisons @iso
  Rule: At most 2 (N1 + N2) - 1 comparisons are made

    Example: ranges that interleave
      Given the ranges [1, 3, 5, 7] and [2, 4, 6, 8]
      When set_intersection is called with the order "ascending"
      Then the rule holds

  @clause:set_intersection.work @boost
  Rule: The work is linear in both lengths together
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, set_intersection.

    Example: long ranges that half overlap
      Given the ranges [1..500] and [251..750]
      When set_intersection is called
      Then the rule holds
