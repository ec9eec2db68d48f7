@asking
Feature: is_sorted
  Tells whether a range is in order. Ties are allowed.

  Requires: forward iterators. The order is < unless one is given.
  Cost: linear, with at most N - 1 comparisons.
  Source: C++ working draft, [is.sorted].

  @clause:is_sorted.result @boost @iso
  Rule: The result is whether no element is less than the one before

    Example: a rise with a tie
      Given the range [1, 2, 2, 3]
      When is_sorted is called
      Then the result is true

    Example: a fall at the very end
      Given the range [1, 2, 3, 4, 5, 3]
      When is_sorted is called
      Then the result is false

    Example: a fall at the very front
      Given the range [2, 1, 3]
      When is_sorted is called
      Then the result is false

    Example: numbers are not compared as text
      Given the range [2, 10]
      When is_sorted is called
      Then the result is true

    Example: an empty range is sorted
      Given the range []
      When is_sorted is called in every form
      Then the result is true

    Example: so is one element
      Given the range [7]
      When is_sorted is called in every form
      Then the result is true

    Example: ties in any order
      Given the range [19, 11, 25]
      When is_sorted is called with the order "by tens"
      Then the result is true

  @clause:is_sorted.comparisons @boost
  Rule: At most N - 1 comparisons are made
    Source: Boost.Algorithm, is_sorted.

    Example: five elements are four pairs of neighbours
      Given the range [1, 2, 2, 3, 5]
      When is_sorted is called
      Then at most 4 comparisons are made

  @clause:is_sorted.work @boost @iso
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: a long sorted range
      Given the range [1..500]
      When is_sorted is called
      Then the rule holds
