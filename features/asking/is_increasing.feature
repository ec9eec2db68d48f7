@asking
Feature: is_increasing
  Tells whether a range never falls. Equal neighbours are allowed.

  Requires: forward iterators, and elements with <.
  Cost: linear, with at most N - 1 comparisons.
  Source: Boost.Algorithm, is_sorted.

  @clause:is_increasing.result @boost
  Rule: The result is whether each element is at least the one before

    Example: a rise with a level stretch
      Given the range [1, 2, 2, 3]
      When is_increasing is called
      Then the result is true

    Example: one fall
      Given the range [1, 3, 2]
      When is_increasing is called
      Then the result is false

    Example: nothing to fall
      Given the range []
      When is_increasing is called
      Then the result is true

  @clause:is_increasing.comparisons @boost
  Rule: At most N - 1 comparisons are made

    Example: five elements are four pairs of neighbours
      Given the range [1, 2, 2, 3, 5]
      When is_increasing is called
      Then the rule holds

  @clause:is_increasing.work @boost
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: a long rise
      Given the range [1..500]
      When is_increasing is called
      Then the rule holds
