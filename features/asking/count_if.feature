@asking
Feature: count_if
  Counts the elements that pass a test.

  Requires: input iterators.
  Cost: exactly N calls of the test.
  Source: C++ working draft, [alg.count].

  @clause:count_if.result @boost @iso
  Rule: The result is the number of elements that pass the test

    Example: the odd ones
      Given the range [1, 2, 3, 4, 5]
      When count_if is called with the test "is odd"
      Then the value returned is 3

    Example: not one passes
      Given the range [2, 4]
      When count_if is called with the test "is odd"
      Then the value returned is 0

    Example: nothing to test or count
      Given the range []
      When count_if is called with the test "is anything"
      Then the value returned is 0

  @clause:count_if.predicate_calls @boost @iso
  Rule: The test is called exactly N times

    Example: equal elements are each tested
      Given the range [1, 1, 2]
      When count_if is called with the test "is odd"
      Then exactly 3 predicate calls are made

  @clause:count_if.work @boost
  Rule: Counting takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Range, count_if.

    Example: five hundred to test
      Given the range [1..500]
      When count_if is called with the test "is odd"
      Then the rule holds
