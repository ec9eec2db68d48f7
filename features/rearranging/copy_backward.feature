@rearranging
Feature: copy_backward
  Copies a source range so that the copy ends where the target ends, starting with the last element.
  That makes it the way to move elements to the right within one buffer. It returns the start of the
  copy.

  Requires: bidirectional iterators, and a target at least as long as the source that does not end
  within it.
  Cost: exactly N assignments.
  Source: Boost.Range, copy_backward.

  @clause:copy_backward.copied @boost @iso
  Rule: The source is copied to the end of the target

    Example: a target of the same length
      Given the source [1, 2, 3]
      And the target [0, 0, 0]
      When copy_backward is called
      Then the target is [1, 2, 3]
      And the position returned is 0

    @erratum
    Example: a longer target is filled at its end
      The Boost.Range page asks for a valid range that starts at the output iterator. It is the
      range that ends there.

      Given the source [1, 2]
      And the target [0, 0, 0, 0]
      When copy_backward is called
      Then the target ends with [1, 2]

    Example: an overlap to the right
      Given the source [0, 3) of [1, 2, 3, 4, 5]
      And the target [0, 5) of the same buffer
      When copy_backward is called
      Then the buffer is [1, 2, 1, 2, 3]

    Example: a move by one place
      Given the source [0, 3) of [1, 2, 3, 0]
      And the target [1, 4) of the same buffer
      When copy_backward is called
      Then the buffer is [1, 1, 2, 3]

  @clause:copy_backward.position @boost @iso
  Rule: The result is the start of the copy

    Example: in a longer target
      Given the source [1, 2]
      And the target [0, 0, 0, 0, 0]
      When copy_backward is called
      Then the position returned is 3

    Example: an empty source gives the end of the target
      Given the source []
      And the target [7, 8]
      When copy_backward is called
      Then the position returned is 2

  @clause:copy_backward.reverse_order @boost @iso
  Rule: The last element is copied first

    Example: also where nothing overlaps
      Given the source [1, 2, 3]
      And the target [0, 0, 0]
      When copy_backward is called
      Then the rule holds

  @clause:copy_backward.rest_untouched @boost @iso
  Rule: The rest of the target is left alone

    Example: a longer target keeps its start
      Given the source [1, 2]
      And the target [7, 8, 9, 9]
      When copy_backward is called
      Then the target starts with [7, 8]

    Example: an empty source changes nothing
      Given the source []
      And the target [7, 8]
      When copy_backward is called
      Then the target is [7, 8]

  @clause:copy_backward.assignments @boost @iso
  Rule: Exactly N assignments are made

    Example: also where the target is right already
      Given the source [1, 2, 3]
      And the target [1, 2, 3]
      When copy_backward is called
      Then exactly 3 writes are made

  @clause:copy_backward.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long source
      Given the source [1..500]
      When copy_backward is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library
    Boost forbids a target that ends in [first, last) of the source, and the standard one that ends
    in (first, last]. Both are refused.

    Example: a target that ends inside the source
      Given the source [1, 4) of [0, 1, 2, 3]
      And the target [0, 3) of the same buffer
      When copy_backward is called
      Then the call is refused

    Example: a target that is too short
      Given the source [1, 2, 3]
      And the target [0, 0]
      When copy_backward is called
      Then the call is refused
