@inspecting
Feature: is_sorted_until
  Finds how far a range is sorted: the first element that is less than the one before it, or else
  the end.

  Requires: forward iterators. The order is < unless one is given.
  Cost: linear, with at most N - 1 comparisons.
  Source: C++ working draft, [is.sorted].

  @clause:is_sorted_until.result @boost @iso
  Rule: The result is the end of the longest sorted prefix

    Example: the first descent
      Given the range [1, 3, 2, 1]
      When is_sorted_until is called
      Then the position returned is 2

    Example: a sorted range
      Given the range [1, 2, 3]
      When is_sorted_until is called
      Then the position returned is 3

    Example: ties are sorted
      Given the range [1, 1, 2, 2]
      When is_sorted_until is called
      Then the position returned is 4

    Example: a descent at once
      Given the range [2, 1]
      When is_sorted_until is called
      Then the position returned is 1

    Example: no elements
      Given the range []
      When is_sorted_until is called in every form
      Then the position returned is 0

    Example: one element
      Given the range [7]
      When is_sorted_until is called in every form
      Then the position returned is 1

    Example: another order
      Given the range [3, 2, 2, 5]
      When is_sorted_until is called with the order "descending"
      Then the position returned is 3

  @clause:is_sorted_until.comparisons @boost
  Rule: At most N - 1 comparisons are made
    Source: Boost.Algorithm, is_sorted.

    Example: five elements are four pairs of neighbours
      Given the range [1, 2, 2, 3, 5]
      When is_sorted_until is called
      Then at most 4 comparisons are made

  @clause:is_sorted_until.work @iso
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long sorted range
      Given the range [1..500]
      When is_sorted_until is called
      Then the rule holds
