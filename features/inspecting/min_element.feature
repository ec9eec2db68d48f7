@inspecting
Feature: min_element
  Finds the first smallest element of a range.

  Requires: forward iterators. The order is < unless one is given.
  Cost: exactly N - 1 comparisons.
  Source: Boost.Range, min_element.

  @clause:min_element.result @boost @iso
  Rule: The result is a smallest element

    Example: in the middle
      Given the range [3, 1, 2]
      When min_element is called
      Then the position returned is 1

    Example: at the very end
      Given the range [3, 2, 1]
      When min_element is called
      Then the position returned is 2

    Example: negative numbers
      Given the range [0, -2, -1]
      When min_element is called
      Then the position returned is 1

    Example: another order
      Given the range [1, 3, 2]
      When min_element is called with the order "descending"
      Then the position returned is 1

  @clause:min_element.ties @iso
  Rule: Among ties, it is the first
    Source: C++ working draft, [alg.min.max].

    Example: equal elements
      Given the range [2, 1, 3, 1]
      When min_element is called
      Then the position returned is 1

    Example: equivalent elements
      Given the range [25, 17, 11]
      When min_element is called with the order "by tens"
      Then the position returned is 1

  @clause:min_element.empty @iso
  Rule: An empty range gives its end
    Source: C++ working draft, [alg.min.max].

    Example: there is nothing to read
      Given the range []
      When min_element is called in every form
      Then the position returned is 0

  @clause:min_element.comparisons @boost @iso
  Rule: Exactly N - 1 comparisons are made

    Example: four elements
      Given the range [3, 1, 2, 1]
      When min_element is called
      Then exactly 3 comparisons are made

  @clause:min_element.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long descent
      Given the range [500..1]
      When min_element is called
      Then the rule holds
