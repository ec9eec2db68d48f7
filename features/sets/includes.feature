@sets
Feature: includes
  Tells whether one sorted range holds all the elements of another. An element that occurs n times
  in the second range needs n equivalent ones in the first.

  Requires: input iterators, and two ranges that are sorted by a strict weak order.
  Cost: at most 2 (N1 + N2) - 1 comparisons.
  Source: C++ working draft, [includes].

  @clause:includes.result @boost @iso
  Rule: The result is whether the first range has each element of the second, as often

    Example: the elements need not be neighbours
      Given the ranges [1, 2, 3, 4, 5] and [2, 4]
      When includes is called
      Then the result is true

    Example: one is missing
      Given the ranges [1, 2, 4] and [2, 3]
      When includes is called
      Then the result is false

    Example: one lies beyond the first range
      Given the ranges [1, 2] and [2, 3]
      When includes is called
      Then the result is false

    @erratum
    Example: a repeated element needs a partner each time
      The Boost.Range page asks only that an equivalent element is present for each.

      Given the ranges [1, 2, 3] and [2, 2]
      When includes is called
      Then the result is false

    Example: equivalent is enough
      Given the ranges [11, 25] and [20]
      When includes is called with the order "by tens"
      Then the result is true

    Example: every range includes the empty one
      Given the ranges [] and []
      When includes is called in every form
      Then the result is true

  @clause:includes.comparisons @iso
  Rule: At most 2 (N1 + N2) - 1 comparisons are made

    Example: equal ranges, where each pair takes two
      Given the ranges [1..6] and [1..6]
      When includes is called with the order "ascending"
      Then the rule holds

  @clause:includes.work @boost
  Rule: The work is linear in both lengths together
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, includes.

    Example: half of a long range
      Given the ranges [1..500] and [251..500]
      When includes is called
      Then the rule holds

  @precondition
  Rule: A range that is not sorted is refused

    Example: the second range descends
      Given the ranges [1, 2] and [2, 1]
      When includes is called
      Then the call is refused
