@asking
Feature: is_strictly_decreasing
  Tells whether a range falls at every step.

  Requires: forward iterators, and elements that can be compared.
  Cost: linear, with at most N - 1 comparisons.
  Source: Boost.Algorithm, is_sorted.

  @clause:is_strictly_decreasing.result @boost
  Rule: The result is whether each element is less than the one before

    Example: a fall at every step
      Given the range [5, 2, 1]
      When is_strictly_decreasing is called
      Then the result is true

    Example: a level step is no fall
      Given the range [3, 2, 2, 1]
      When is_strictly_decreasing is called
      Then the result is false

    Example: nor is a rise
      Given the range [3, 1, 2]
      When is_strictly_decreasing is called
      Then the result is false

    Example: one element takes no step
      Given the range [7]
      When is_strictly_decreasing is called
      Then the result is true

  @clause:is_strictly_decreasing.comparisons @boost
  Rule: At most N - 1 comparisons are made

    Example: five elements are four pairs of neighbours
      Given the range [5, 4, 3, 2, 1]
      When is_strictly_decreasing is called
      Then the rule holds

  @clause:is_strictly_decreasing.work @boost
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: five hundred steps down
      Given the range [500..0]
      When is_strictly_decreasing is called
      Then the rule holds
