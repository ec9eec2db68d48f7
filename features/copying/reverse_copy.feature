@copying
Feature: reverse_copy
  Copies a range so that its last element comes first, and returns the end of the copy.

  Requires: bidirectional iterators for the source, and an output iterator for a target that has
  room and does not overlap the source.
  Cost: exactly N assignments.
  Source: C++ working draft, [alg.reverse].

  @clause:reverse_copy.copied @boost @iso
  Rule: The source is copied in reverse order

    Example: an odd length
      Given the source [1, 2, 3]
      When reverse_copy is called
      Then the target starts with [3, 2, 1]

    Example: the copy lies at the start of a longer target
      Given the source [1, 2]
      And the target [0*4]
      When reverse_copy is called
      Then the target starts with [2, 1]

  @clause:reverse_copy.position @boost @iso
  Rule: The result is the end of the copy

    Example: in a longer target
      Given the source [1, 2]
      And the target [0*4]
      When reverse_copy is called
      Then the position returned is 2

  @clause:reverse_copy.rest_untouched @boost @iso
  Rule: Nothing is written past the copy

    Example: a longer target keeps its end
      Given the source [1, 2]
      And the target [7, 7, 8, 9]
      When reverse_copy is called
      Then the target ends with [8, 9]

  @clause:reverse_copy.assignments @boost @iso
  Rule: Exactly N assignments are made

    Example: not a copy followed by a reversal
      Given the source [1, 2, 3, 4]
      When reverse_copy is called
      Then exactly 4 writes are made

  @clause:reverse_copy.work @boost
  Rule: Copying takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, reverse_copy.

    Example: five hundred elements
      Given the source [1..500]
      When reverse_copy is called
      Then the rule holds

  @precondition
  Rule: A reversal in place is refused, since that is for reverse

    Example: the source as its own target
      Given the source [0, 2) of [1, 2]
      And the target [0, 2) of the same buffer
      When reverse_copy is called
      Then the call is refused
