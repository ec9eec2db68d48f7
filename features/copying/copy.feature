@copying
Feature: copy
  Copies a source range to the start of a target, first element first, and returns the end of the
  copy. That order makes it the way to move elements to the left within one buffer.

  Requires: input iterators for the source, and an output iterator for a target that has room and
  does not start within the source.
  Cost: exactly N assignments.
  Source: C++ working draft, [alg.copy].

  @clause:copy.copied @boost @iso
  Rule: The source is copied to the start of the target

    Example: a target of its own
      Given the source [3, 1, 2]
      And the target [0, 0, 0]
      When copy is called
      Then the target is [3, 1, 2]

    Example: an overlap to the left
      Given the source [1, 4) of [0, 1, 2, 3]
      And the target [0, 3) of the same buffer
      When copy is called
      Then the buffer is [1, 2, 3, 3]

  @clause:copy.position @boost @iso
  Rule: The result is the end of the elements copied

    Example: in a longer target
      Given the source [1, 2]
      And the target [0, 0, 0, 0]
      When copy is called
      Then the position returned is 2

    Example: an empty source gives the start of the target
      Given the source []
      And the target [7]
      When copy is called
      Then the position returned is 0

  @clause:copy.order @iso
  Rule: The first element is copied first

    Example: also where nothing overlaps
      Given the source [1, 2, 3]
      When copy is called
      Then the rule holds

  @clause:copy.rest_untouched @boost @iso
  Rule: The rest of the target is left alone

    Example: a longer target keeps its end
      Given the source [1, 2]
      And the target [7, 7, 8, 9]
      When copy is called
      Then the target ends with [8, 9]

  @clause:copy.assignments @boost @iso
  Rule: Exactly N assignments are made

    Example: also where the target is right already
      Given the source [1, 2, 3]
      And the target [1, 2, 3]
      When copy is called
      Then exactly 3 writes are made

  @clause:copy.work @boost
  Rule: Copying takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, copy.

    Example: five hundred elements
      Given the source [1..500]
      When copy is called
      Then the rule holds

  @precondition
  Rule: A copy that would overwrite its own source, or overrun its target, is refused

    Example: an overlap to the right, which is for copy_backward
      Given the source [0, 3) of [1, 2, 3, 0]
      And the target [1, 4) of the same buffer
      When copy is called
      Then the call is refused

    Example: a target that is too short
      Given the source [1, 2]
      And the target [0]
      When copy is called
      Then the call is refused
