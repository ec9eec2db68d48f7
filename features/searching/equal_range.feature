@searching
Feature: equal_range
  Finds the stretch of a sorted range whose elements are equivalent to a value: neither less than it
  nor greater. Equivalence is decided by the order alone, and never by ==.

  Requires: forward iterators, and a range sorted by the order used, which is < unless one is given.
  Cost: O(log N) comparisons. With random access all the work is O(log N); without, the steps are
  O(N).
  Source: Boost.Range, equal_range.

  @clause:equal_range.result @boost @iso
  Rule: The result spans the elements equivalent to the value

    Example: a run of duplicates
      Given the range [1, 2, 2, 2, 3]
      And the value 2
      When equal_range is called
      Then the positions returned are 1 and 4

    Example: a single match
      Given the range [1, 2, 3]
      And the value 2
      When equal_range is called
      Then the positions returned are 1 and 2

    Example: a run at the start
      Given the range [1, 1, 2]
      And the value 1
      When equal_range is called
      Then the positions returned are 0 and 2

    Example: a run at the end
      Given the range [1, 2, 2]
      And the value 2
      When equal_range is called
      Then the positions returned are 1 and 3

    Example: every element matches
      Given the range [7, 7, 7]
      And the value 7
      When equal_range is called
      Then the positions returned are 0 and 3

    Example: equivalent is not the same as equal
      Given the range [3, 14, 11, 19, 25]
      And the value 17
      When equal_range is called with the order "by tens"
      Then the positions returned are 1 and 4

    Example: a descending range, with an order to match
      Given the range [9, 5, 5, 1]
      And the value 5
      When equal_range is called with the order "descending"
      Then the positions returned are 1 and 3

    Example: positions count from the start of a sub-range
      Given the range [2, 5) of [2, 2, 1, 2, 3, 2]
      And the value 2
      When equal_range is called
      Then the positions returned are 1 and 2

    @huge
    Example: three billion zeros
      A midpoint taken in 32 bits wraps here.

      Given a virtual sorted range of 3_000_000_000 elements in runs of 3_000_000_000
      And the value 0
      When equal_range is called
      Then the positions returned are 0 and 3000000000

  @clause:equal_range.absent @boost @iso
  Rule: An absent value gives an empty range

    Example: a value in a gap
      Given the range [1, 3, 5]
      And the value 4
      When equal_range is called
      Then the rule holds

    Example: an empty range
      Given the range []
      And the value 1
      When equal_range is called
      Then the positions returned are 0 and 0

  @clause:equal_range.insertion_point @iso
  Rule: That empty range lies where the value would be inserted
    Source: C++ working draft, [equal.range].

    Example: between two elements
      Given the range [1, 3, 5]
      And the value 4
      When equal_range is called
      Then the positions returned are 2 and 2

    Example: before them all
      Given the range [1, 3, 5]
      And the value 0
      When equal_range is called
      Then the positions returned are 0 and 0

    Example: after them all
      Given the range [1, 3, 5]
      And the value 9
      When equal_range is called
      Then the positions returned are 3 and 3

  @clause:equal_range.partitioned @iso
  Rule: The range need only be partitioned around the value
    What is less than the value must come first and what is greater last. Within those groups any
    order will do.
    Source: C++ working draft, [equal.range].

    Example: smaller and larger elements in no order
      Given the range [2, 1, 5, 5, 9, 7]
      And the value 5
      When equal_range is called
      Then the positions returned are 2 and 4

    @sweep
    Example: every short input
      Given every range of up to 5 elements over 3 keys
      And random-access iterators
      And ranges that fill their buffers
      When equal_range is called
      Then the rule holds

  @clause:equal_range.comparisons @iso
  Rule: The number of comparisons is logarithmic, whatever the iterators
    The standard allows 2 log2 N + O(1). The bound here is 2 log2 N + 56, which lets each search
    end with a scan of 32 elements. In calls of a key function it is twice that.
    Source: C++ working draft, [equal.range].

    Example: a thousand equal elements
      Given the range [4*1000]
      And the value 4
      When equal_range is called with the order "ascending"
      Then the rule holds

  @clause:equal_range.halving @iso
  Rule: Twice the elements take two comparisons more
    The O(1) may be large, but it must not grow with N, as it does with a third comparison a step.
    Source: C++ working draft, [equal.range].

    @sweep
    Example: values beyond each end, in a range and in one 32 times as long
      Given ascending ranges of 62 and 1984 elements
      And the values -5000 and 5000
      And ranges that fill their buffers
      When equal_range is called
      Then the rule holds

  @clause:equal_range.work @boost
  Rule: The work is logarithmic with random access, and linear without
    The bound is 24 (log2 N + 2) operations with random access, and 24 (N + 2) without.

    Example: a long run is not walked
      Given the range [0, 4*5000, 9]
      And the value 4
      And random-access iterators
      When equal_range is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: an unsorted range
      Given the range [3, 1, 2]
      And the value 2
      When equal_range is called
      Then the call is refused
