@searching
Feature: lower_bound
  Finds the first place in a sorted range at which a value could be inserted and leave it sorted.

  Requires: forward iterators, and a range sorted by the order used, which is < unless one is given.
  Cost: O(log N) comparisons. With random access all the work is O(log N); without, the steps are
  O(N).
  Source: Boost.Range, lower_bound.

  @clause:lower_bound.result @boost @iso
  Rule: The result is the first element that is not less than the value

    Example: the first of a run
      Given the range [1, 2, 2, 2, 3]
      And the value 2
      When lower_bound is called
      Then the position returned is 1

    Example: a value in a gap
      Given the range [1, 3, 5]
      And the value 4
      When lower_bound is called
      Then the position returned is 2

    Example: a value before them all
      Given the range [1, 3, 5]
      And the value 0
      When lower_bound is called
      Then the position returned is 0

    Example: a value after them all
      Given the range [1, 3, 5]
      And the value 9
      When lower_bound is called
      Then the position returned is 3

    Example: an empty range
      Given the range []
      And the value 1
      When lower_bound is called
      Then the position returned is 0

    Example: equivalent is not the same as equal
      Given the range [3, 14, 11, 25]
      And the value 17
      When lower_bound is called with the order "by tens"
      Then the position returned is 1

    Example: a descending range, with an order to match
      Given the range [9, 5, 5, 1]
      And the value 5
      When lower_bound is called with the order "descending"
      Then the position returned is 1

    @huge
    Example: a value after three billion zeros
      A midpoint taken in 32 bits wraps here.

      Given a virtual sorted range of 3_000_000_000 elements in runs of 3_000_000_000
      And the value 1
      When lower_bound is called
      Then the position returned is 3000000000

  @clause:lower_bound.partitioned @iso
  Rule: The range need only be partitioned around the value
    What is less than the value must come first. Beyond that any order will do.
    Source: C++ working draft, [lower.bound].

    Example: smaller and larger elements in no order
      Given the range [2, 1, 9, 5, 7]
      And the value 5
      When lower_bound is called
      Then the position returned is 2

    @sweep
    Example: every short input
      Given every range of up to 5 elements over 3 keys
      And random-access iterators
      And ranges that fill their buffers
      When lower_bound is called
      Then the rule holds

  @clause:lower_bound.comparisons @iso
  Rule: The number of comparisons is logarithmic, whatever the iterators
    The standard allows log2 N + O(1). The bound here is log2 N + 28, which lets a search end with
    a scan of 32 elements. In calls of a key function it is twice that.
    Source: C++ working draft, [lower.bound].

    Example: a thousand equal elements
      Given the range [4*1000]
      And the value 4
      When lower_bound is called with the order "ascending"
      Then the rule holds

  @clause:lower_bound.halving @iso
  Rule: Twice the elements take one comparison more
    The O(1) may be large, but it must not grow with N, as it does with a second comparison a step.
    Source: C++ working draft, [lower.bound].

    @sweep
    Example: values beyond each end, in a range and in one 32 times as long
      Given ascending ranges of 62 and 1984 elements
      And the values -5000 and 5000
      And ranges that fill their buffers
      When lower_bound is called
      Then the rule holds

  @clause:lower_bound.work @boost
  Rule: The work is logarithmic with random access, and linear without
    The bound is 24 (log2 N + 2) operations with random access, and 24 (N + 2) without.

    Example: a long run is not walked
      Given the range [0, 4*5000, 9]
      And the value 4
      And random-access iterators
      When lower_bound is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: an unsorted range
      Given the range [3, 1, 2]
      And the value 2
      When lower_bound is called
      Then the call is refused
