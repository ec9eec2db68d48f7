@asking
Feature: none_of
  Tells whether no element passes a test.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: C++ working draft, [alg.none.of].

  @clause:none_of.result @boost @iso
  Rule: The result is whether no element passes the test

    Example: three are odd
      Given the range [0, 1, 2, 3, 14, 15]
      When none_of is called with the test "is odd"
      Then the result is false

    Example: four are small
      Given the range [0, 1, 2, 3, 14, 15]
      When none_of is called with the test "is below 10"
      Then the result is false

    Example: the small ones lie before the sub-range
      Given the range [4, 6) of [0, 1, 2, 3, 14, 15]
      When none_of is called with the test "is below 10"
      Then the result is true

  @clause:none_of.empty @boost @iso
  Rule: An empty range gives true

    Example: there is none to pass
      Given the range []
      When none_of is called with the test "is anything"
      Then the result is true

  @clause:none_of.early_exit @boost
  Rule: Nothing is examined after an element that passes the test
    Any order of examination will do.
    Source: Boost.Algorithm, none_of.

    Example: a counterexample at each end
      Given the range [1, 2, 2, 1]
      When none_of is called with the test "is odd"
      Then the rule holds

  @clause:none_of.single_pass @boost
  Rule: A single-pass input is not read past an element that passes the test
    Source: Boost.Algorithm, none_of.

    Example: a stream with an early counterexample
      Given the range [2, 1, 4, 6, 8]
      And input iterators
      When none_of is called with the test "is odd"
      Then the rule holds

  @clause:none_of.predicate_calls @boost @iso
  Rule: The test is called at most N times

    Example: three even elements
      Given the range [2, 4, 6]
      When none_of is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:none_of.work @boost
  Rule: The answer takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Algorithm, none_of.

    Example: five hundred even elements
      Given the range [2*500]
      When none_of is called with the test "is odd"
      Then the rule holds
