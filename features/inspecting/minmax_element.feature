@inspecting
Feature: minmax_element
  Finds the first smallest and the last largest element of a range, in one pass.

  Requires: forward iterators. The order is < unless one is given.
  Cost: at most 3 (N - 1) / 2 comparisons, which is fewer than min_element and max_element make
  together.
  Source: C++ working draft, [alg.min.max].

  @clause:minmax_element.result @boost @iso
  Rule: The result is a smallest element and a largest one

    Example: an odd length
      Given the range [2, 3, 1]
      When minmax_element is called
      Then the positions returned are 2 and 1

    Example: an even length
      Given the range [2, 4, 3, 1]
      When minmax_element is called
      Then the positions returned are 3 and 1

    Example: one element is both
      Given the range [7]
      When minmax_element is called in every form
      Then the positions returned are 0 and 0

    Example: another order
      Given the range [2, 3, 1]
      When minmax_element is called with the order "descending"
      Then the positions returned are 1 and 2

  @clause:minmax_element.ties @iso
  Rule: Among ties, it is the first smallest and the last largest
    This differs from max_element, which gives the first largest.

    Example: equal elements
      Given the range [1, 3, 1, 3]
      When minmax_element is called
      Then the positions returned are 0 and 3

    Example: all alike
      Given the range [4, 4, 4]
      When minmax_element is called
      Then the positions returned are 0 and 2

    Example: equivalent elements
      Given the range [15, 29, 11, 20]
      When minmax_element is called with the order "by tens"
      Then the positions returned are 0 and 3

  @clause:minmax_element.empty @boost @iso
  Rule: An empty range gives its end

    Example: there is nothing to read
      Given the range []
      When minmax_element is called in every form
      Then the positions returned are 0 and 0

  @clause:minmax_element.comparisons @iso
  Rule: At most 3 (N - 1) / 2 comparisons are made

    Example: two elements take one
      Given the range [1, 2]
      When minmax_element is called
      Then at most 1 comparison is made

    Example: five elements take six
      Given the range [3, 1, 4, 1, 5]
      When minmax_element is called
      Then at most 6 comparisons are made

  @clause:minmax_element.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.
    Source: Boost.Minmax.

    Example: a long ascent
      Given the range [1..500]
      When minmax_element is called
      Then the rule holds
