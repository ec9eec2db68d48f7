@folding
Feature: exclusive_scan
  Writes a starting value, and then its running sums with the elements, so that each place leaves
  out its own element. It may group the terms in any way, but may not reorder them.

  Requires: input iterators for the source, a write-only output iterator for the target, and an
  operation that is associative. The target must have room, and may start where the source does.
  Cost: O(N) applications of the operation.
  Source: C++ working draft, [exclusive.scan].

  @clause:exclusive_scan.output @boost @iso
  Rule: Each place gets the sum of the starting value and the elements before its own

    Example: offsets from sizes
      Given the source [3, 1, 4]
      And the value 0
      When exclusive_scan is called with no predicate
      Then the target starts with [0, 3, 4]

    Example: the starting value is the leftmost term
      Given the source [3, 700, 41, 9]
      And the value 260
      When exclusive_scan is called with the operation "compose"
      Then the rule holds

    Example: in place, each element is read before it is overwritten
      Given the source [3, 1, 4]
      And the target [0, 3) of the same buffer
      And the value 10
      When exclusive_scan is called with no predicate
      Then the buffer is [10, 13, 14]

  @clause:exclusive_scan.position @iso
  Rule: The result lies one place on for each element of the source

    Example: after two exclusive sums
      Given the source [1, 2]
      And the target [0, 0, 0]
      And the value 0
      When exclusive_scan is called
      Then the position returned is 2

  @clause:exclusive_scan.rest_untouched @iso
  Rule: The target is left alone past the length of the source

    Example: the grand total is not written
      Given the source [1, 2]
      And the target [7, 8, 9]
      And the value 0
      When exclusive_scan is called
      Then the target ends with [9]

    Example: nor the starting value, for no elements
      Given the source []
      And the target [7]
      And the value 0
      When exclusive_scan is called
      Then the target is [7]

  @clause:exclusive_scan.applications @iso
  Rule: The operation is applied O(N) times
    The bound is 4 (N + 1).

    Example: a thousand exclusive sums
      Given the source [1..1000]
      And the value 0
      When exclusive_scan is called with the operation "plus"
      Then the rule holds

  @clause:exclusive_scan.work @iso
  Rule: A scan takes linear work
    No source promises this, so it can pass but never fail.

    Example: five hundred exclusive sums
      Given the source [1..500]
      And the value 0
      When exclusive_scan is called
      Then the rule holds

  @precondition
  Rule: An operation that minds the grouping leaves the exclusive sums open

    Example: a subtraction from the starting value
      Given the source [1, 2, 3]
      And the value 9
      When exclusive_scan is called with the operation "minus"
      Then the call is refused
