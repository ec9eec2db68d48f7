@finding
Feature: partition_point
  Finds where the elements that pass a test end, in a range in which they all come first.

  Requires: forward iterators, and a range that is partitioned by the test.
  Cost: O(log N) calls of the test. Without random access the steps are O(N).
  Source: C++ working draft, [alg.partitions].

  @clause:partition_point.result @boost @iso
  Rule: The result is the first element that fails, or else the end

    Example: between the small and the large
      Given the range [0, 1, 2, 3, 14, 15]
      When partition_point is called with the test "is below 10"
      Then the position returned is 4

    Example: all pass, so it is the end
      Given the range [0, 3) of [0, 1, 2, 3, 14, 15]
      When partition_point is called with the test "is below 10"
      Then the position returned is 3

    Example: none passes, so it is the start
      Given the range [2, 4]
      When partition_point is called with the test "is odd"
      Then the position returned is 0

    Example: the halves need not be sorted
      Given the range [5, 1, 3, 8, 2]
      When partition_point is called with the test "is odd"
      Then the position returned is 3

    Example: no elements to part
      Given the range []
      When partition_point is called with the test "is odd"
      Then the position returned is 0

    @huge
    Example: a point past two billion
      A midpoint taken in 32 bits wraps here.

      Given a virtual sorted range of 3_000_000_000 elements in runs of 2_900_000_000
      When partition_point is called with the test "is below 1"
      Then the position returned is 2900000000

  @clause:partition_point.logarithmic @boost @iso
  Rule: The test is called O(log N) times, whatever the iterators
    The bound is 4 log2 N + 32, which leaves room for galloping, or for a scan at the end.

    Example: a point near the end of a list
      Given the range [1*999, 2]
      And forward iterators
      When partition_point is called with the test "is odd"
      Then the rule holds

  @clause:partition_point.work @boost
  Rule: The work is logarithmic with random access, and linear without
    The bound is 24 (log2 N + 2) operations with random access, and 24 (N + 2) without.
    Source: Boost.Algorithm, partition_point.

    Example: neither half is walked
      Given the range [1*2500, 2*2500]
      And random-access iterators
      When partition_point is called with the test "is odd"
      Then the rule holds

  @precondition
  Rule: The range must be partitioned

    Example: one that passes after one that fails
      Given the range [2, 1]
      When partition_point is called with the test "is odd"
      Then the call is refused
