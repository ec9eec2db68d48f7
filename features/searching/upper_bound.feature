@searching
Feature: upper_bound
  Finds the last place in a sorted range at which a value could be inserted and leave it sorted.

  Requires: forward iterators, and a range sorted by the order used, which is < unless one is given.
  Cost: O(log N) comparisons. With random access all the work is O(log N); without, the steps are
  O(N).
  Source: Boost.Range, upper_bound.

  @clause:upper_bound.result @boost @iso
  Rule: The result is the first element that is greater than the value

    Example: just past a run
      Given the range [1, 2, 2, 2, 3]
      And the value 2
      When upper_bound is called
      Then the position returned is 4

    Example: a value in a gap
      Given the range [1, 3, 5]
      And the value 4
      When upper_bound is called
      Then the position returned is 2

    Example: a value before them all
      Given the range [1, 3, 5]
      And the value 0
      When upper_bound is called
      Then the position returned is 0

    Example: the largest value
      Given the range [1, 3, 5]
      And the value 5
      When upper_bound is called
      Then the position returned is 3

    Example: an empty range
      Given the range []
      And the value 1
      When upper_bound is called
      Then the position returned is 0

    Example: equivalent is not the same as equal
      Given the range [3, 14, 19, 25]
      And the value 11
      When upper_bound is called with the order "by tens"
      Then the position returned is 3

    Example: a descending range, with an order to match
      Given the range [9, 5, 5, 1]
      And the value 5
      When upper_bound is called with the order "descending"
      Then the position returned is 3

    @huge
    Example: three billion zeros
      A midpoint taken in 32 bits wraps here.

      Given a virtual sorted range of 3_000_000_000 elements in runs of 3_000_000_000
      And the value 0
      When upper_bound is called
      Then the position returned is 3000000000

  @clause:upper_bound.partitioned @iso
  Rule: The range need only be partitioned around the value
    What is greater than the value must come last. Beyond that any order will do.
    Source: C++ working draft, [upper.bound].

    Example: smaller and larger elements in no order
      Given the range [5, 1, 2, 9, 7]
      And the value 5
      When upper_bound is called
      Then the position returned is 3

    @sweep
    Example: every short input
      Given every range of up to 5 elements over 3 keys
      And random-access iterators
      And ranges that fill their buffers
      When upper_bound is called
      Then the rule holds

  @clause:upper_bound.comparisons @iso
  Rule: The number of comparisons is logarithmic, whatever the iterators
    The standard allows log2 N + O(1). The bound here is log2 N + 28, which lets a search end with
    a scan of 32 elements. In calls of a key function it is twice that.
    Source: C++ working draft, [upper.bound].

    Example: a thousand equal elements
      Given the range [4*1000]
      And the value 4
      When upper_bound is called with the order "ascending"
      Then the rule holds

  @clause:upper_bound.halving @iso
  Rule: Twice the elements take one comparison more
    The O(1) may be large, but it must not grow with N, as it does with a second comparison a step.
    Source: C++ working draft, [upper.bound].

    @sweep
    Example: values beyond each end, in a range and in one 32 times as long
      Given ascending ranges of 62 and 1984 elements
      And the values -5000 and 5000
      And ranges that fill their buffers
      When upper_bound is called
      Then the rule holds

  @clause:upper_bound.work @boost
  Rule: The work is logarithmic with random access, and linear without
    The bound is 24 (log2 N + 2) operations with random access, and 24 (N + 2) without.

    Example: a long run is not walked
      Given the range [0, 4*5000, 9]
      And the value 4
      And random-access iterators
      When upper_bound is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: an unsorted range
      Given the range [3, 1, 2]
      And the value 2
      When upper_bound is called
      Then the call is refused
