@rearranging
Feature: remove_if
  Moves the elements that fail a test to the front, in order, over those that pass it. It returns
  the end of the elements kept; what lies from there on is left open, and the length does not
  change.

  Requires: forward iterators.
  Cost: exactly N tests.
  Source: C++ working draft, [alg.remove].

  @clause:remove_if.kept @boost @iso
  Rule: The elements that fail the test are kept, in order

    Example: odd numbers are removed
      Given the range [1, 4, 3, 2, 5]
      When remove_if is called with the test "is odd"
      Then the range starts with [4, 2]

    Example: neighbours are both removed
      Given the range [1, 3, 2]
      When remove_if is called with the test "is odd"
      Then the range starts with [2]

    Example: an element that need not move stays intact
      Moving an element onto itself can destroy it.

      Given the range [2, 1]
      When remove_if is called with the test "is odd"
      Then the range starts with [2]

  @clause:remove_if.position @boost @iso
  Rule: The result is the end of the elements kept

    Example: two of five are kept
      Given the range [1, 4, 3, 2, 5]
      When remove_if is called with the test "is odd"
      Then the position returned is 2

    Example: all are kept
      Given the range [2, 4]
      When remove_if is called with the test "is odd"
      Then the position returned is 2

    Example: none is kept
      Given the range [1, 3]
      When remove_if is called with the test "is odd"
      Then the position returned is 0

  @clause:remove_if.predicate_calls @boost @iso
  Rule: The test is called exactly N times
    Source: Boost.Range, remove_if.

    Example: the first to be removed is not tested again
      Given the range [2, 1, 4, 3]
      When remove_if is called with the test "is odd"
      Then exactly 4 predicate calls are made

  @clause:remove_if.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.
    Source: Boost.Range, remove_if.

    Example: every other element of a long range
      Given the range [1..500]
      When remove_if is called with the test "is odd"
      Then the rule holds
