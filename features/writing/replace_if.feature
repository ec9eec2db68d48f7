@writing
Feature: replace_if
  Puts a replacement, the value, in place of each element that passes a test.

  Requires: forward iterators.
  Cost: exactly N calls of the test, and at most N assignments.
  Source: C++ working draft, [alg.replace].

  @clause:replace_if.replaced @boost @iso
  Rule: The elements that pass the test are replaced, and no others

    Example: the odd ones become 0
      Given the range [1, 2, 3, 4]
      And the value 0
      When replace_if is called with the test "is odd"
      Then the range is [0, 2, 0, 4]

    Example: nothing passes
      Given the range [2, 4]
      And the value 0
      When replace_if is called with the test "is odd"
      Then the range is [2, 4]

  @clause:replace_if.predicate_calls @boost @iso
  Rule: The test is called exactly N times

    Example: a replacement that would pass is not tested
      Given the range [1, 2, 3]
      And the value 5
      When replace_if is called with the test "is odd"
      Then exactly 3 predicate calls are made

  @clause:replace_if.assignments @boost
  Rule: Replacing takes at most N assignments
    Source: Boost.Range, replace_if.

    Example: all of three pass
      Given the range [1, 3, 5]
      And the value 2
      When replace_if is called with the test "is odd"
      Then at most 3 writes are made

  @clause:replace_if.work @boost
  Rule: Replacing takes linear work
    Source: Boost.Range, replace_if.

    Example: every other of five hundred passes
      Given the range [1..500]
      And the value 0
      When replace_if is called with the test "is odd"
      Then the rule holds
