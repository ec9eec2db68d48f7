@asking
Feature: is_decreasing
  Tells whether a range never rises. Equal neighbours are allowed.

  Requires: forward iterators, and elements with >.
  Cost: linear, with at most N - 1 comparisons.
  Source: Boost.Algorithm, is_sorted.

  @clause:is_decreasing.result @boost
  Rule: The result is whether each element is at most the one before

    Example: a fall with a level stretch
      Given the range [3, 2, 2, 1]
      When is_decreasing is called
      Then the result is true

    Example: one rise
      Given the range [3, 1, 2]
      When is_decreasing is called
      Then the result is false

    Example: nothing to rise
      Given the range []
      When is_decreasing is called
      Then the result is true

  @clause:is_decreasing.comparisons @boost
  Rule: At most N - 1 comparisons are made

    Example: five elements are four pairs of neighbours
      Given the range [5, 3, 2, 2, 1]
      When is_decreasing is called
      Then the rule holds

  @clause:is_decreasing.work @boost
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: a long fall
      Given the range [500..1]
      When is_decreasing is called
      Then the rule holds
