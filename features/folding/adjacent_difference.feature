@folding
Feature: adjacent_difference
  Writes the first element, and then each element less the one before it: a, b - a, c - b. It undoes
  partial_sum. An operation may take the place of -, and gets the later element first.

  Requires: input iterators for the source, and a write-only output iterator for the target, which
  must have room. The target may start where the source does.
  Cost: exactly N - 1 applications of the operation.
  Source: C++ working draft, [adjacent.difference].

  @clause:adjacent_difference.output @boost @iso
  Rule: The first element is copied, and each other has the one before taken from it

    Example: the steps between squares
      Given the source [1, 4, 9, 16]
      When adjacent_difference is called with no predicate
      Then the target starts with [1, 3, 5, 7]

    Example: the later element is the left operand
      Given the source [10, 3]
      When adjacent_difference is called with the operation "minus"
      Then the target starts with [10, -7]

    Example: in place, the one before is as it was
      Given the source [1, 4, 9]
      And the target [0, 3) of the same buffer
      When adjacent_difference is called with no predicate
      Then the buffer is [1, 3, 5]

  @clause:adjacent_difference.position @boost @iso
  Rule: The result lies one place on for each element of the source

    Example: as many places as elements, and not one fewer
      Given the source [1, 4]
      And the target [0, 0, 0]
      When adjacent_difference is called
      Then the position returned is 2

  @clause:adjacent_difference.rest_untouched @boost @iso
  Rule: The target is left alone past the length of the source

    Example: no first element, so nothing is written
      Given the source []
      And the target [7, 8]
      When adjacent_difference is called
      Then the target is [7, 8]

  @clause:adjacent_difference.predicate_calls @boost @iso
  Rule: The operation is applied exactly N - 1 times

    Example: three elements have two gaps
      Given the source [1, 4, 9]
      When adjacent_difference is called with the operation "minus"
      Then exactly 2 predicate calls are made

  @clause:adjacent_difference.work @boost
  Rule: A scan takes linear work
    Source: Boost.Range, adjacent_difference.

    Example: five hundred differences
      Given the source [1..500]
      When adjacent_difference is called
      Then the rule holds

  @precondition
  Rule: The differences go to the source's own places, or apart from them

    Example: differences one place to the right
      Given the source [0, 2) of [1, 1, 0]
      And the target [1, 3) of the same buffer
      When adjacent_difference is called
      Then the call is refused
