@asking
Feature: one_of
  Tells whether exactly one element passes a test.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: Boost.Algorithm, one_of.

  @clause:one_of.result @boost
  Rule: The result is whether exactly one element passes the test

    Example: three pass, which is odd but not one
      Given the range [0, 1, 2, 3, 14, 15]
      When one_of is called with the test "is odd"
      Then the result is false

    Example: four pass
      Given the range [0, 1, 2, 3, 14, 15]
      When one_of is called with the test "is below 10"
      Then the result is false

    Example: one small element before the large
      Given the range [3, 6) of [0, 1, 2, 3, 14, 15]
      When one_of is called with the test "is below 10"
      Then the result is true

    Example: two neighbours pass
      Given the range [2, 1, 3]
      When one_of is called with the test "is odd"
      Then the result is false

    Example: none is not one
      Given the range [2, 4]
      When one_of is called with the test "is odd"
      Then the result is false

  @clause:one_of.empty @boost
  Rule: An empty range gives false

    Example: there is not one to pass
      Given the range []
      When one_of is called with the test "is anything"
      Then the result is false

  @clause:one_of.early_exit @boost
  Rule: Nothing is examined after a second element that passes the test
    Any order of examination will do.

    Example: all of four pass
      Given the range [1, 3, 5, 7]
      When one_of is called with the test "is odd"
      Then the rule holds

  @clause:one_of.single_pass @boost
  Rule: A single-pass input is not read past a second element that passes the test

    Example: a stream with two early passes
      Given the range [1, 3, 2, 4, 6]
      And input iterators
      When one_of is called with the test "is odd"
      Then the rule holds

  @clause:one_of.predicate_calls @boost
  Rule: The test is called at most N times

    Example: the one that passes is tested once
      Given the range [2, 1, 4]
      When one_of is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:one_of.work @boost
  Rule: The answer takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.

    Example: one among five hundred
      Given the range [1, 2*499]
      When one_of is called with the test "is odd"
      Then the rule holds
