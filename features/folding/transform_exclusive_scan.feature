@folding
Feature: transform_exclusive_scan
  Writes a starting value, and then its running sums with the transformed elements, so that each
  place leaves out its own. It may group the terms in any way, but may not reorder them. The second
  function is the transform.

  Requires: input iterators for the source, a write-only output iterator for the target, and an
  operation that is associative. The target must have room, and may start where the source does.
  Cost: O(N) applications of the operation, and of the transform.
  Source: C++ working draft, [transform.exclusive.scan].

  @clause:transform_exclusive_scan.output @boost @iso
  Rule: Each place gets the sum of the starting value and the transformed elements before its own

    Example: the starting value is written as it is
      Given the source [2, 3, 4]
      And the value 5
      And the second function "square"
      When transform_exclusive_scan is called with the operation "plus"
      Then the target starts with [5, 9, 18]

    Example: offsets of squares in place
      Given the source [2, 3]
      And the target [0, 2) of the same buffer
      And the value 0
      And the second function "square"
      When transform_exclusive_scan is called with the operation "plus"
      Then the buffer is [0, 4]

  @clause:transform_exclusive_scan.position @boost @iso
  Rule: The result lies one place on for each element of the source

    Example: after two transformed offsets
      Given the source [1, 2]
      And the target [0, 0, 0]
      And the value 0
      When transform_exclusive_scan is called
      Then the position returned is 2

  @clause:transform_exclusive_scan.rest_untouched @boost @iso
  Rule: The target is left alone past the length of the source

    Example: the transformed total is not written
      Given the source [1, 2]
      And the target [7, 8, 9]
      And the value 0
      When transform_exclusive_scan is called
      Then the target ends with [9]

  @clause:transform_exclusive_scan.applications @iso
  Rule: The operation is applied O(N) times
    The bound is 4 (N + 1).

    Example: a thousand transformed offsets
      Given the source [1..1000]
      And the value 0
      When transform_exclusive_scan is called
      Then the rule holds

  @clause:transform_exclusive_scan.second_calls @iso
  Rule: The transform is applied O(N) times
    The bound is 4 (N + 1).

    Example: no offset transforms its terms afresh
      Given the source [1..1000]
      And the value 0
      When transform_exclusive_scan is called
      Then the rule holds

  @clause:transform_exclusive_scan.work @iso
  Rule: A scan takes linear work
    No source promises this, so it can pass but never fail.

    Example: five hundred transformed offsets
      Given the source [1..500]
      And the value 0
      When transform_exclusive_scan is called
      Then the rule holds
