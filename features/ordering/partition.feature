@ordering
Feature: partition
  Moves the elements that pass a test ahead of those that fail. The order within each group is left
  open; stable_partition keeps it.

  Requires: forward iterators.
  Cost: exactly N tests, and at most N / 2 swaps, or N with forward iterators. A swap counts as two
  writes.
  Source: Boost.Range, partition.

  @clause:partition.grouped @boost @iso
  Rule: Elements that pass come before elements that fail

    Example: an odd number moves ahead of even ones
      Given the range [2, 2, 1]
      When partition is called with the test "is odd"
      Then the range is [1, 2, 2]

    Example: alternating elements
      Given the range [0, 1, 0, 1]
      When partition is called with the test "is odd"
      Then the range is [1, 1, 0, 0]

  @clause:partition.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: distinct elements
      Given the range [4, 1, 2, 3, 5]
      When partition is called with the test "is odd"
      Then the rule holds

  @clause:partition.position @boost @iso
  Rule: The result is the first element that fails

    Example: two of five pass
      Given the range [4, 1, 2, 3, 6]
      When partition is called with the test "is odd"
      Then the position returned is 2

    Example: all pass
      Given the range [1, 3]
      When partition is called with the test "is odd"
      Then the position returned is 2

    Example: none passes
      Given the range [2, 4]
      When partition is called with the test "is odd"
      Then the position returned is 0

  @clause:partition.predicate_calls @boost @iso
  Rule: The test is called exactly N times

    Example: elements that trade places are not tested again
      Given the range [2, 1, 2, 1, 2]
      When partition is called with the test "is odd"
      Then exactly 5 predicate calls are made

  @clause:partition.swaps @boost @iso
  Rule: At most N / 2 swaps are made, or N with forward iterators
    Source: C++ working draft, [alg.partitions].

    Example: every element is out of place
      Given the range [2, 2, 1, 1]
      And random-access iterators
      When partition is called with the test "is odd"
      Then at most 4 writes are made

    @erratum
    Example: forward iterators
      The Boost.Range page promises N / 2 swaps for any forward range. Without a way back it takes
      up to N.

      Given the range [2, 1, 1, 1, 1]
      And forward iterators
      When partition is called with the test "is odd"
      Then at most 10 writes are made

  @clause:partition.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long range
      Given the range [1..500]
      When partition is called with the test "is odd"
      Then the rule holds
