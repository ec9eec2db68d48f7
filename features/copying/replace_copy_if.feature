@copying
Feature: replace_copy_if
  Copies a range, with a replacement in place of each element that passes a test, and returns the
  end of the copy. The value is the replacement.

  Requires: input iterators for the source, and an output iterator for a target that has room and
  does not overlap the source.
  Cost: exactly N tests.
  Source: C++ working draft, [alg.replace].

  @clause:replace_copy_if.copied @boost @iso
  Rule: The copy has the replacement for each element that passes

    Example: odd numbers become zeros
      Given the source [1, 4, 3, 2]
      And the value 0
      When replace_copy_if is called with the test "is odd"
      Then the target starts with [0, 4, 0, 2]

    Example: the replacement may pass the test itself
      Given the source [1, 2]
      And the value 7
      When replace_copy_if is called with the test "is odd"
      Then the target starts with [7, 2]

  @clause:replace_copy_if.position @boost @iso
  Rule: The result is the end of the copy

    Example: the copy is as long as the source
      Given the source [1, 4, 1]
      And the target [0*5]
      And the value 0
      When replace_copy_if is called with the test "is odd"
      Then the position returned is 3

  @clause:replace_copy_if.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: nothing is replaced in the rest of the target
      Given the source [1]
      And the target [3, 3]
      And the value 0
      When replace_copy_if is called with the test "is odd"
      Then the target is [0, 3]

  @clause:replace_copy_if.predicate_calls @boost @iso
  Rule: The test is called exactly N times

    Example: the replacement is never tested
      Given the source [1, 2, 3]
      And the value 0
      When replace_copy_if is called with the test "is odd"
      Then exactly 3 predicate calls are made

  @clause:replace_copy_if.work @boost
  Rule: Copying takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, replace_copy_if.

    Example: every other element of a long source
      Given the source [1..500]
      And the value 0
      When replace_copy_if is called with the test "is odd"
      Then the rule holds
