@copying
Feature: remove_copy
  Copies the elements that differ from a value, in order, and returns the end of the copy.

  Requires: input iterators for the source, and an output iterator for a target that has room for
  those elements and does not overlap the source.
  Cost: at most N comparisons.
  Source: C++ working draft, [alg.remove].

  @clause:remove_copy.copied @boost @iso
  Rule: The elements that differ from the value are copied, in order

    Example: each occurrence is left out
      Given the source [1, 4, 1, 1, 5]
      And the value 1
      When remove_copy is called
      Then the target starts with [4, 5]

    Example: a value that is absent
      Given the source [3, 2]
      And the value 1
      When remove_copy is called
      Then the target starts with [3, 2]

  @clause:remove_copy.position @boost @iso
  Rule: The result is the end of the copy

    Example: two of five remain
      Given the source [1, 4, 1, 1, 5]
      And the value 1
      When remove_copy is called
      Then the position returned is 2

  @clause:remove_copy.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: a last element that is left out
      Given the source [2, 1]
      And the target [7, 8]
      And the value 1
      When remove_copy is called
      Then the target is [2, 8]

  @clause:remove_copy.examinations @boost @iso
  Rule: At most N elements are compared with the value

    Example: no pass to count them first
      Given the source [1, 2, 1, 4]
      And the value 1
      When remove_copy is called
      Then the rule holds

  @clause:remove_copy.work @boost
  Rule: Removal takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, remove_copy.

    Example: a long stretch to leave out
      Given the source [1*300, 2..200]
      And the value 1
      When remove_copy is called
      Then the rule holds
