@asking
Feature: all_of
  Tells whether every element passes a test.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: C++ working draft, [alg.all.of].

  @clause:all_of.result @boost @iso
  Rule: The result is whether every element passes the test

    Example: some are even
      Given the range [0, 1, 2, 3, 14, 15]
      When all_of is called with the test "is odd"
      Then the result is false

    Example: the last two are too large
      Given the range [0, 1, 2, 3, 14, 15]
      When all_of is called with the test "is below 10"
      Then the result is false

    Example: a sub-range of small elements
      Given the range [0, 3) of [0, 1, 2, 3, 14, 15]
      When all_of is called with the test "is below 10"
      Then the result is true

  @clause:all_of.empty @boost @iso
  Rule: An empty range gives true

    Example: no element can fail
      Given the range []
      When all_of is called with the test "is nothing"
      Then the result is true

  @clause:all_of.early_exit @boost
  Rule: Nothing is examined after an element that fails the test
    Any order of examination will do.
    Source: Boost.Algorithm, all_of.

    Example: failures at both ends
      Given the range [2, 1, 1, 2]
      When all_of is called with the test "is odd"
      Then the rule holds

  @clause:all_of.single_pass @boost
  Rule: A single-pass input is not read past an element that fails the test
    Source: Boost.Algorithm, all_of.

    Example: a stream with an early failure
      Given the range [1, 2, 3, 5, 7]
      And input iterators
      When all_of is called with the test "is odd"
      Then the rule holds

  @clause:all_of.predicate_calls @boost @iso
  Rule: The test is called at most N times

    Example: three that pass
      Given the range [1, 3, 5]
      When all_of is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:all_of.work @boost
  Rule: The answer takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Algorithm, all_of.

    Example: five hundred that pass
      Given the range [1*500]
      When all_of is called with the test "is odd"
      Then the rule holds
