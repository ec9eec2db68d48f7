@finding
Feature: find_if_not
  Finds the first element that fails a test.

  Requires: input iterators.
  Cost: at most N calls of the test.
  Source: C++ working draft, [alg.find].

  @clause:find_if_not.result @boost @iso
  Rule: The result is the first element that fails the test, or else the end

    Example: the earlier of two that fail
      Given the range [1, 4, 3, 6]
      When find_if_not is called with the test "is odd"
      Then the position returned is 1

    Example: the very first fails
      Given the range [4, 1]
      When find_if_not is called with the test "is odd"
      Then the position returned is 0

    Example: none fails
      Given the range [1, 3, 5]
      When find_if_not is called with the test "is odd"
      Then the position returned is 3

    Example: nothing to fail
      Given the range []
      When find_if_not is called with the test "is nothing"
      Then the position returned is 0

  @clause:find_if_not.single_pass @iso
  Rule: A single-pass input is not read past the match
    Source: C++ working draft, [input.iterators].

    Example: a stream is left at the element that fails
      Given the range [1, 4, 3, 6, 8]
      And input iterators
      When find_if_not is called with the test "is odd"
      Then the rule holds

  @clause:find_if_not.early_exit @iso
  Rule: Nothing after the match is examined
    No source promises this, so it cannot fail.

    Example: two elements after the one that fails
      Given the range [1, 4, 3, 6]
      When find_if_not is called with the test "is odd"
      Then the rule holds

  @clause:find_if_not.predicate_calls @iso
  Rule: The test is called at most N times

    Example: the failure is not tested again
      Given the range [1, 3, 6]
      When find_if_not is called with the test "is odd"
      Then at most 3 predicate calls are made

  @clause:find_if_not.work @boost
  Rule: The search takes linear work
    The bound is 24 (N + 2) operations. No source promises it, so it cannot fail.

    Example: a long range in which all pass
      Given the range [1*500]
      When find_if_not is called with the test "is odd"
      Then the rule holds
