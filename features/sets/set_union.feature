@sets
Feature: set_union
  Copies the elements that occur in either of two sorted ranges, in order, and returns the end of
  the output. Unlike merge, it writes one element for a pair that the ranges have in common. Below,
  m and n count the elements of the two ranges that tie with each other.

  Requires: input iterators, two ranges sorted by a strict weak order, and an output iterator for a
  target that has room and overlaps neither.
  Cost: at most 2 (N1 + N2) - 1 comparisons.
  Source: C++ working draft, [set.union].

  @clause:set_union.elements @boost @iso
  Rule: Of m and n equivalent elements, the sorted output has max(m, n)

    Example: a common element is written once
      Given the ranges [1, 2, 4] and [2, 3]
      When set_union is called
      Then the target starts with [1, 2, 3, 4]

    Example: repeats within one range stay
      Given the ranges [1, 1, 2] and [1, 2, 2, 2]
      When set_union is called
      Then the target starts with [1, 1, 2, 2, 2]

  @clause:set_union.stable @iso
  Rule: All ties of the first range are taken, and then the last n - m of the second

    Example: one tie against three
      Given the ranges [10] and [11, 12, 13]
      When set_union is called with the order "by tens"
      Then the target starts with [10, 12, 13]

  @clause:set_union.position @boost @iso
  Rule: The result is the end of the output

    Example: five elements give four
      Given the ranges [1, 2, 4] and [2, 3]
      When set_union is called
      Then the position returned is 4

  @clause:set_union.rest_untouched @boost @iso
  Rule: Nothing is written past the output

    Example: not a merge that is thinned out afterwards
      Given the ranges [1, 2] and [1, 2]
      And the target [6, 7, 8, 9]
      When set_union is called
      Then the target is [1, 2, 8, 9]

  @clause:set_union.comparisons @iso
  Rule: At most 2 (N1 + N2) - 1 comparisons are made

    Example: ranges that interleave
      Given the ranges [1, 3, 5, 7] and [2, 4, 6, 8]
      When set_union is called with the order "ascending"
      Then the rule holds

  @clause:set_union.work @boost
  Rule: The work is linear in both lengths together
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, set_union.

    Example: long ranges that half overlap
      Given the ranges [1..500] and [251..750]
      When set_union is called
      Then the rule holds

  @precondition
  Rule: A range that is not sorted is refused

    Example: the first range descends
      Given the ranges [2, 1] and [3]
      When set_union is called
      Then the call is refused
