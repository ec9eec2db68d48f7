@finding
Feature: find_if
  Finds the first element that passes a test.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: C++ working draft, [alg.find].

  @clause:find_if.result @boost @iso
  Rule: The result is the first element that passes the test, or else the end

    Example: the earlier of two that pass
      Given the range [2, 5, 4, 7]
      When find_if is called with the test "is odd"
      Then the position returned is 1

    Example: only the last passes
      Given the range [2, 4, 7]
      When find_if is called with the test "is odd"
      Then the position returned is 2

    Example: none passes
      Given the range [2, 4, 6]
      When find_if is called with the test "is odd"
      Then the position returned is 3

    Example: nothing to test
      Given the range []
      When find_if is called with the test "is anything"
      Then the position returned is 0

  @clause:find_if.single_pass @iso
  Rule: A single-pass input is not read past the match
    Source: C++ working draft, [input.iterators].

    Example: a stream is left at the element that passes
      Given the range [2, 5, 4, 7, 9]
      And input iterators
      When find_if is called with the test "is odd"
      Then the rule holds

  @clause:find_if.early_exit @iso
  Rule: Nothing after the match is examined
    No source promises this, so it cannot fail.

    Example: two elements after the one that passes
      Given the range [2, 5, 4, 7]
      When find_if is called with the test "is odd"
      Then the rule holds

  @clause:find_if.predicate_calls @boost @iso
  Rule: The test is called at most N times

    Example: the match is not tested again
      Given the range [2, 4, 7]
      When find_if is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:find_if.work @boost
  Rule: The search takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Range, find_if.

    Example: a long range in which none passes
      Given the range [2*500]
      When find_if is called with the test "is odd"
      Then the rule holds
