@asking
Feature: is_strictly_increasing
  Tells whether a range rises at every step.

  Requires: forward iterators, and elements that can be compared.
  Cost: linear, with at most N - 1 comparisons.
  Source: Boost.Algorithm, is_sorted.

  @clause:is_strictly_increasing.result @boost
  Rule: The result is whether each element is greater than the one before

    Example: a rise at every step
      Given the range [1, 2, 5]
      When is_strictly_increasing is called
      Then the result is true

    Example: a level step is no rise
      Given the range [1, 2, 2, 3]
      When is_strictly_increasing is called
      Then the result is false

    Example: nor is a fall
      Given the range [1, 3, 2]
      When is_strictly_increasing is called
      Then the result is false

    Example: one element takes no step
      Given the range [7]
      When is_strictly_increasing is called
      Then the result is true

  @clause:is_strictly_increasing.comparisons @boost
  Rule: At most N - 1 comparisons are made

    Example: five elements are four pairs of neighbours
      Given the range [1, 2, 3, 4, 5]
      When is_strictly_increasing is called
      Then the rule holds

  @clause:is_strictly_increasing.work @boost
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: five hundred steps up
      Given the range [0..500]
      When is_strictly_increasing is called
      Then the rule holds
