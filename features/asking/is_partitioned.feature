@asking
Feature: is_partitioned
  Tells whether all the elements that pass a test come before all that fail it.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: C++ working draft, [alg.partitions].

  @clause:is_partitioned.result @boost @iso
  Rule: The result is whether all that pass come before all that fail

    Example: odd and even elements in turn
      Given the range [0, 1, 2, 3, 14, 15]
      When is_partitioned is called with the test "is odd"
      Then the result is false

    Example: the small before the large
      Given the range [0, 1, 2, 3, 14, 15]
      When is_partitioned is called with the test "is below 10"
      Then the result is true

    Example: no element fails
      Given the range [0, 3) of [0, 1, 2, 3, 14, 15]
      When is_partitioned is called with the test "is below 10"
      Then the result is true

    Example: the halves the wrong way round
      Given the range [2, 4, 1]
      When is_partitioned is called with the test "is odd"
      Then the result is false

    Example: an empty range is partitioned
      Given the range []
      When is_partitioned is called with the test "is odd"
      Then the result is true

    Example: so is a single element
      Given the range [2]
      When is_partitioned is called with the test "is odd"
      Then the result is true

  @clause:is_partitioned.early_exit @boost
  Rule: Nothing is tested once an element is seen to be out of place
    Any order of examination will do.
    Source: Boost.Algorithm, is_partitioned.

    Example: a stray element near the front
      Given the range [2, 1, 2, 1, 2, 1]
      When is_partitioned is called with the test "is odd"
      Then the rule holds

  @clause:is_partitioned.single_pass @boost
  Rule: A single-pass input is not read past the element out of place
    Source: Boost.Algorithm, is_partitioned.

    Example: a stream that is not partitioned
      Given the range [2, 3, 4, 5, 6]
      And input iterators
      When is_partitioned is called with the test "is odd"
      Then the rule holds

  @clause:is_partitioned.predicate_calls @boost @iso
  Rule: The test is called at most N times

    Example: the point between the halves is tested once
      Given the range [1, 2, 4]
      When is_partitioned is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:is_partitioned.work @boost @iso
  Rule: The check takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: two long halves
      Given the range [1*250, 2*250]
      When is_partitioned is called with the test "is odd"
      Then the rule holds
