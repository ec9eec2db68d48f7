@copying
Feature: copy_if
  Copies the elements that pass a test, in order, and returns the end of the copy. Other languages
  call it filter.

  Requires: input iterators for the source, and an output iterator for a target that has room for
  those elements and does not overlap the source.
  Cost: at most N tests.
  Source: C++ working draft, [alg.copy].

  @clause:copy_if.copied @boost @iso
  Rule: The elements that pass the test are copied, in order

    Example: the odd numbers
      Given the source [1, 4, 3, 2, 5]
      When copy_if is called with the test "is odd"
      Then the target starts with [1, 3, 5]

    Example: a failure does not end the copy
      Given the source [2, 1]
      When copy_if is called with the test "is odd"
      Then the target starts with [1]

  @clause:copy_if.position @boost @iso
  Rule: The result is the end of the copy

    Example: three of five pass
      Given the source [1, 4, 3, 2, 5]
      When copy_if is called with the test "is odd"
      Then the position returned is 3

    Example: none passes
      Given the source [2, 4]
      When copy_if is called with the test "is odd"
      Then the position returned is 0

    Example: room for the passing elements alone
      Given the source [1, 2, 4]
      And the target [7, 8]
      When copy_if is called with the test "is even"
      Then the target is [2, 4]
      And the position returned is 2

  @clause:copy_if.rest_untouched @boost @iso
  Rule: Nothing is written past the copy
    Code without branches writes each element and then decides whether to move on. It must not do so
    at the end.

    Example: a last element that fails
      Given the source [1, 2]
      And the target [7, 8]
      When copy_if is called with the test "is odd"
      Then the target is [1, 8]

  @clause:copy_if.predicate_calls @iso
  Rule: At most N tests are made

    Example: no pass to count them first
      Given the source [1, 2, 3, 4]
      When copy_if is called with the test "is odd"
      Then at most 4 predicate calls are made

  @clause:copy_if.work @iso
  Rule: One pass over the source is enough
    The bound is 24 (N + 2) operations. No source promises it, so it cannot fail.

    Example: every other element of a long source
      Given the source [1..500]
      When copy_if is called with the test "is odd"
      Then the rule holds
