@copying
Feature: rotate_copy
  Copies a range so that the element at middle comes first, and returns the end of the copy.

  Requires: forward iterators for the source, a middle within it or at its end, and an output
  iterator for a target that has room and does not overlap the source.
  Cost: exactly N assignments.
  Source: C++ working draft, [alg.rotate].

  @clause:rotate_copy.copied @boost @iso
  Rule: The part from middle is copied, and then the part before it

    Example: a rotation to the left by two
      Given the source [1, 2, 3, 4, 5]
      And middle at position 2
      When rotate_copy is called
      Then the target starts with [3, 4, 5, 1, 2]

    Example: middle at either end gives a plain copy
      Given the source [1, 2, 3]
      And middle at positions 0 and 3
      When rotate_copy is called
      Then the target starts with [1, 2, 3]

  @clause:rotate_copy.position @boost @iso
  Rule: The result is the end of the copy

    Example: not the seam, which rotate returns
      Given the source [1, 2, 3, 4, 5]
      And middle at position 2
      When rotate_copy is called
      Then the position returned is 5

  @clause:rotate_copy.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: a longer target keeps its end
      Given the source [1, 2]
      And the target [7, 7, 8, 9]
      And middle at position 1
      When rotate_copy is called
      Then the target ends with [8, 9]

  @clause:rotate_copy.assignments @boost @iso
  Rule: Exactly N assignments are made

    Example: not a copy followed by a rotation
      Given the source [1, 2, 3, 4]
      And middle at position 1
      When rotate_copy is called
      Then exactly 4 writes are made

  @clause:rotate_copy.work @boost
  Rule: Copying takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, rotate_copy.

    Example: a long rotation
      Given the source [1..500]
      And middle at position 200
      When rotate_copy is called
      Then the rule holds
