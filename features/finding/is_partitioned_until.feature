@finding
Feature: is_partitioned_until
  Finds how far a range is partitioned: the result is the first element that passes the test after
  one that fails it.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: Boost.Algorithm, is_partitioned_until.

  @clause:is_partitioned_until.result @boost
  Rule: The result is the end of the longest prefix that is partitioned

    Example: an odd element after an even one
      Given the range [0, 1, 2, 3, 14, 15]
      When is_partitioned_until is called with the test "is odd"
      Then the position returned is 1

    Example: a range that is partitioned throughout
      Given the range [0, 1, 2, 3, 14, 15]
      When is_partitioned_until is called with the test "is below 10"
      Then the position returned is 6

    Example: a sub-range in which all pass
      Given the range [0, 3) of [0, 1, 2, 3, 14, 15]
      When is_partitioned_until is called with the test "is below 10"
      Then the position returned is 3

    Example: the first failure is not yet out of place
      Given the range [1, 2, 4, 3]
      When is_partitioned_until is called with the test "is odd"
      Then the position returned is 3

    Example: an empty range is partitioned to its end
      Given the range []
      When is_partitioned_until is called with the test "is odd"
      Then the position returned is 0

  @clause:is_partitioned_until.early_exit @boost
  Rule: Nothing is tested once an element is seen to be out of place

    Example: two elements after the stray one
      Given the range [1, 2, 3, 4, 5]
      When is_partitioned_until is called with the test "is odd"
      Then the rule holds

  @clause:is_partitioned_until.single_pass @boost
  Rule: A single-pass input is not read past the element out of place

    Example: a stream is left at the stray element
      Given the range [2, 3, 4, 5, 6]
      And input iterators
      When is_partitioned_until is called with the test "is odd"
      Then the rule holds

  @clause:is_partitioned_until.predicate_calls @boost
  Rule: The test is called at most N times

    Example: the first failure is tested once
      Given the range [1, 2, 4]
      When is_partitioned_until is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:is_partitioned_until.work @boost
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: a long partitioned prefix
      Given the range [1*250, 2*250]
      When is_partitioned_until is called with the test "is odd"
      Then the rule holds
