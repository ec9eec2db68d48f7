@copying
Feature: replace_copy
  Copies a range, with a replacement in place of each element that equals a value, and returns the
  end of the copy. The second value is the replacement.

  Requires: input iterators for the source, and an output iterator for a target that has room and
  does not overlap the source.
  Cost: N comparisons.
  Source: C++ working draft, [alg.replace].

  @clause:replace_copy.copied @boost @iso
  Rule: The copy has the replacement for each element that equals the value

    Example: each occurrence is replaced
      Given the source [1, 4, 1, 5]
      And the value 1
      And the second value 9
      When replace_copy is called
      Then the target starts with [9, 4, 9, 5]

    Example: the replacement may occur already
      Given the source [9, 1]
      And the value 1
      And the second value 9
      When replace_copy is called
      Then the target starts with [9, 9]

  @clause:replace_copy.position @boost @iso
  Rule: The result is the end of the copy

    Example: the copy is as long as the source
      Given the source [1, 4, 1]
      And the target [0*5]
      And the value 1
      And the second value 9
      When replace_copy is called
      Then the position returned is 3

  @clause:replace_copy.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: the value is not replaced in the rest of the target
      Given the source [1]
      And the target [1, 1]
      And the value 1
      And the second value 9
      When replace_copy is called
      Then the target is [9, 1]

  @clause:replace_copy.examinations @boost @iso
  Rule: At most N elements are compared with the value

    Example: matches and others alike
      Given the source [1, 2, 1, 4]
      And the value 1
      And the second value 9
      When replace_copy is called
      Then the rule holds

  @clause:replace_copy.work @boost
  Rule: Copying takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, replace_copy.

    Example: a long stretch to replace
      Given the source [1*300, 2..200]
      And the value 1
      And the second value 0
      When replace_copy is called
      Then the rule holds
