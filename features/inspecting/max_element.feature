@inspecting
Feature: max_element
  Finds the first largest element of a range.

  Requires: forward iterators. The order is < unless one is given.
  Cost: exactly N - 1 comparisons.
  Source: Boost.Range, max_element.

  @clause:max_element.result @boost @iso
  Rule: The result is a largest element

    Example: in the middle
      Given the range [1, 3, 2]
      When max_element is called
      Then the position returned is 1

    Example: at the very end
      Given the range [1, 2, 3]
      When max_element is called
      Then the position returned is 2

    Example: negative numbers
      Given the range [-3, -1, -2]
      When max_element is called
      Then the position returned is 1

    Example: another order
      Given the range [3, 1, 2]
      When max_element is called with the order "descending"
      Then the position returned is 1

  @clause:max_element.ties @iso
  Rule: Among ties, it is the first
    This differs from minmax_element, which gives the last largest.
    Source: C++ working draft, [alg.min.max].

    Example: equal elements
      Given the range [2, 3, 1, 3]
      When max_element is called
      Then the position returned is 1

    Example: equivalent elements
      Given the range [5, 11, 17]
      When max_element is called with the order "by tens"
      Then the position returned is 1

  @clause:max_element.empty @iso
  Rule: An empty range gives its end
    Source: C++ working draft, [alg.min.max].

    Example: there is nothing to read
      Given the range []
      When max_element is called in every form
      Then the position returned is 0

  @clause:max_element.comparisons @boost @iso
  Rule: Exactly N - 1 comparisons are made

    Example: four elements
      Given the range [1, 3, 2, 3]
      When max_element is called
      Then exactly 3 comparisons are made

  @clause:max_element.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long ascent
      Given the range [1..500]
      When max_element is called
      Then the rule holds
