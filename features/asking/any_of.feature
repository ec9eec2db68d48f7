@asking
Feature: any_of
  Tells whether at least one element passes a test.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: C++ working draft, [alg.any.of].

  @clause:any_of.result @boost @iso
  Rule: The result is whether some element passes the test

    Example: some are odd
      Given the range [0, 1, 2, 3, 14, 15]
      When any_of is called with the test "is odd"
      Then the result is true

    Example: the first four are small
      Given the range [0, 1, 2, 3, 14, 15]
      When any_of is called with the test "is below 10"
      Then the result is true

    Example: a sub-range of large elements
      Given the range [4, 6) of [0, 1, 2, 3, 14, 15]
      When any_of is called with the test "is below 10"
      Then the result is false

  @clause:any_of.empty @boost @iso
  Rule: An empty range gives false

    Example: no element can pass
      Given the range []
      When any_of is called with the test "is anything"
      Then the result is false

  @clause:any_of.early_exit @boost
  Rule: Nothing is examined after an element that passes the test
    Any order of examination will do.
    Source: Boost.Algorithm, any_of.

    Example: passes at both ends
      Given the range [1, 2, 2, 1]
      When any_of is called with the test "is odd"
      Then the rule holds

  @clause:any_of.single_pass @boost
  Rule: A single-pass input is not read past an element that passes the test
    Source: Boost.Algorithm, any_of.

    Example: a stream with an early pass
      Given the range [2, 1, 4, 6, 8]
      And input iterators
      When any_of is called with the test "is odd"
      Then the rule holds

  @clause:any_of.predicate_calls @boost @iso
  Rule: The test is called at most N times

    Example: three that fail
      Given the range [2, 4, 6]
      When any_of is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:any_of.work @boost
  Rule: The answer takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Algorithm, any_of.

    Example: five hundred that fail
      Given the range [2*500]
      When any_of is called with the test "is odd"
      Then the rule holds
