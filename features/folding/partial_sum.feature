@folding
Feature: partial_sum
  Writes the running sums a, a + b, (a + b) + c, and returns the end of the output. An operation may
  take the place of +, and gets the sum so far and then the element.

  Requires: input iterators for the source, and a write-only output iterator for the target, which
  must have room. The target may start where the source does.
  Cost: exactly N - 1 applications of the operation.
  Source: C++ working draft, [partial.sum].

  @clause:partial_sum.output @boost @iso
  Rule: Each place gets the fold, from the left, up to its element

    Example: running totals
      Given the source [1, 2, 3, 4]
      When partial_sum is called with no predicate
      Then the target starts with [1, 3, 6, 10]

    Example: running differences, from the left
      Given the source [10, 1, 2]
      When partial_sum is called with the operation "minus"
      Then the target starts with [10, 9, 7]

    Example: totals in place
      Given the source [1, 2, 3]
      And the target [0, 3) of the same buffer
      When partial_sum is called with no predicate
      Then the buffer is [1, 3, 6]

  @clause:partial_sum.position @boost @iso
  Rule: The result lies one place on for each element of the source

    Example: after two totals
      Given the source [1, 2]
      And the target [0, 0, 0]
      When partial_sum is called
      Then the position returned is 2

  @clause:partial_sum.rest_untouched @boost @iso
  Rule: The target is left alone past the length of the source

    Example: no total is written for no elements
      Given the source []
      And the target [7, 8]
      When partial_sum is called
      Then the target is [7, 8]

  @clause:partial_sum.predicate_calls @boost @iso
  Rule: The operation is applied exactly N - 1 times

    Example: the first total takes none
      Given the source [1, 2, 3]
      When partial_sum is called with the operation "plus"
      Then exactly 2 predicate calls are made

  @clause:partial_sum.work @boost
  Rule: A scan takes linear work
    Source: Boost.Range, partial_sum.

    Example: five hundred totals
      Given the source [1..500]
      When partial_sum is called
      Then the rule holds

  @precondition
  Rule: The totals go to the source's own places, or apart from them

    Example: totals one place to the right
      Given the source [0, 2) of [1, 2, 3]
      And the target [1, 3) of the same buffer
      When partial_sum is called
      Then the call is refused
