@ordering
Feature: stable_partition
  Moves the elements that pass a test to the front, and keeps the order within both groups.

  Requires: bidirectional iterators. Forward ones are an extra, which few libraries offer.
  Cost: exactly N tests. Linear with a temporary buffer, and at most N log2 N swaps without. A swap
  counts as two writes.
  Source: Boost.Range, stable_partition.

  @clause:stable_partition.grouped @boost @iso
  Rule: Elements that pass come before elements that fail

    Example: the smallest input that needs a move
      Given the range [0, 1]
      When stable_partition is called with the test "is odd"
      Then the range is [1, 0]
      And the position returned is 1

    Example: a sub-range is partitioned by its own length
      Given the range [0, 2) of [1, 2, 4, 6]
      When stable_partition is called with the test "is even"
      Then the buffer is [2, 1, 4, 6]

  @clause:stable_partition.stable @boost @iso
  Rule: Both groups keep their order

    Example: odd numbers move ahead of even ones
      Given the range [4, 1, 2, 3]
      When stable_partition is called with the test "is odd"
      Then the range is [1, 3, 4, 2]
      And the position returned is 2

    Example: a partitioned range stays as it is
      Given the range [3, 1, 4, 2]
      When stable_partition is called with the test "is odd"
      Then the range is [3, 1, 4, 2]

    Example: without a temporary buffer
      Given the range [6, 5, 4, 3, 2, 1]
      And no spare memory
      When stable_partition is called with the test "is odd"
      Then the range is [5, 3, 1, 6, 4, 2]

  @clause:stable_partition.permutation @boost @iso
  Rule: No element is lost or duplicated

    Example: equal elements are still different elements
      Given the range [2, 1, 2, 1, 1]
      When stable_partition is called with the test "is odd"
      Then the rule holds

  @clause:stable_partition.position @boost @iso
  Rule: The result is the first element that fails

    Example: three of five pass
      Given the range [4, 1, 2, 3, 5]
      When stable_partition is called with the test "is odd"
      Then the position returned is 3

    Example: all pass
      Given the range [1, 3]
      When stable_partition is called with the test "is odd"
      Then the position returned is 2

    Example: none passes
      Given the range [2, 4]
      When stable_partition is called with the test "is odd"
      Then the position returned is 0

  @clause:stable_partition.range_return @boost
  Rule: A range return is built around the position found
    Boost.Range can return that position, called found, in ten ways. next is the position after it,
    or the end if it is the end. prior is the one before it, or the start if it is the start.

    Scenario Outline: <name> is a position
      Given the range [2, 1, 4, 3, 6]
      And the range return "<name>"
      When stable_partition is called with the test "is odd"
      Then the position returned is <position>

      Examples:
        | name  | position |
        | found | 2        |
        | next  | 3        |
        | prior | 1        |

    Scenario Outline: <name> is a range
      Given the range [2, 1, 4, 3, 6]
      And the range return "<name>"
      When stable_partition is called with the test "is odd"
      Then the positions returned are <from> and <to>

      Examples:
        | name        | from | to |
        | begin_found | 0    | 2  |
        | begin_next  | 0    | 3  |
        | begin_prior | 0    | 1  |
        | found_end   | 2    | 5  |
        | next_end    | 3    | 5  |
        | prior_end   | 1    | 5  |
        | begin_end   | 0    | 5  |

    Example: next stays at the end
      Given the range [1, 3]
      And the range return "next"
      When stable_partition is called with the test "is odd"
      Then the position returned is 2

    Example: prior stays at the start
      Given the range [2, 4]
      And the range return "prior"
      When stable_partition is called with the test "is odd"
      Then the position returned is 0

  @clause:stable_partition.predicate_calls @iso
  Rule: The test is called exactly N times
    Source: C++ working draft, [alg.partitions].

    Example: each element once
      Given the range [4, 1, 2, 3, 5]
      When stable_partition is called with the test "is odd"
      Then exactly 5 predicate calls are made

    Example: also without a temporary buffer
      Given the range [0, 0, 0, 1]
      And no spare memory
      When stable_partition is called with the test "is odd"
      Then exactly 4 predicate calls are made

  @clause:stable_partition.swaps @boost @iso
  Rule: At most N log2 N swaps are made

    Example: alternating elements
      Given the range [0..255]
      When stable_partition is called with the test "is odd"
      Then the rule holds

  @clause:stable_partition.buffered_swaps @iso
  Rule: With spare memory, the number of swaps is linear
    The bound is 4 N writes. It applies where the adapter controls the buffer.
    Source: C++ working draft, [alg.partitions].

    @sweep
    Example: ordinary ranges
      Given ascending, few-keys and random ranges of 64, 256 and 2048 elements
      And spare memory
      When stable_partition is called with the test "is odd"
      Then the rule holds

  @clause:stable_partition.work @boost
  Rule: The work is O(N log N), even in the worst case
    The bound is 24 (N + 2) log2 (N + 2) reads, writes, steps and comparisons together.

    Example: a long range
      Given the range [0..1999]
      When stable_partition is called with the test "is odd"
      Then the rule holds

  @clause:stable_partition.iterators @boost @iso
  Rule: The weakest iterators allowed are enough
    Source: C++ working draft, [alg.partitions].

    @erratum
    Example: forward iterators, where a library claims them
      The Boost.Range page says that a forward range is enough, but Boost does not compile for one.

      Given the range [4, 1, 2, 3]
      And forward iterators
      When stable_partition is called with the test "is odd"
      Then the range is [1, 3, 4, 2]
