@copying
Feature: remove_copy_if
  Copies the elements that fail a test, in order, and returns the end of the copy. It is copy_if
  with the test negated.

  Requires: input iterators for the source, and an output iterator for a target that has room for
  those elements and does not overlap the source.
  Cost: at most N tests.
  Source: C++ working draft, [alg.remove].

  @clause:remove_copy_if.copied @boost @iso
  Rule: The elements that fail the test are copied, in order

    Example: odd numbers are left out
      Given the source [1, 4, 3, 2, 5]
      When remove_copy_if is called with the test "is odd"
      Then the target starts with [4, 2]

  @clause:remove_copy_if.position @boost @iso
  Rule: The result is the end of the copy

    Example: two of five remain
      Given the source [1, 4, 3, 2, 5]
      When remove_copy_if is called with the test "is odd"
      Then the position returned is 2

    Example: all are left out
      Given the source [1, 3]
      When remove_copy_if is called with the test "is odd"
      Then the position returned is 0

  @clause:remove_copy_if.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: a last element that is left out
      Given the source [2, 1]
      And the target [7, 8]
      When remove_copy_if is called with the test "is odd"
      Then the target is [2, 8]

  @clause:remove_copy_if.predicate_calls @boost @iso
  Rule: At most N tests are made

    Example: no pass to count them first
      Given the source [1, 2, 3, 4]
      When remove_copy_if is called with the test "is odd"
      Then at most 4 predicate calls are made

  @clause:remove_copy_if.work @boost
  Rule: Copying takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, remove_copy_if.

    Example: every other element of a long source
      Given the source [1..500]
      When remove_copy_if is called with the test "is odd"
      Then the rule holds
