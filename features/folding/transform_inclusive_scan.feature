@folding
Feature: transform_inclusive_scan
  Writes the running sums of the transformed elements. It may group the terms in any way, but may
  not reorder them. This is the form with no starting value; the second function is the transform.

  Requires: input iterators for the source, a write-only output iterator for the target, and an
  operation that is associative. The target must have room, and may start where the source does.
  Cost: O(N) applications of the operation, and of the transform.
  Source: C++ working draft, [transform.inclusive.scan].

  @clause:transform_inclusive_scan.output @boost @iso
  Rule: Each place gets the sum of the transformed elements up to and with its own

    Example: the first element is transformed too
      Given the source [2, 3, 4]
      And the second function "square"
      When transform_inclusive_scan is called with the operation "plus"
      Then the target starts with [4, 13, 29]

    Example: sums of squares in place
      Given the source [2, 3]
      And the target [0, 2) of the same buffer
      And the second function "square"
      When transform_inclusive_scan is called with the operation "plus"
      Then the buffer is [4, 13]

  @clause:transform_inclusive_scan.position @boost @iso
  Rule: The result lies one place on for each element of the source

    Example: after two transformed sums
      Given the source [1, 2]
      And the target [0, 0, 0]
      When transform_inclusive_scan is called
      Then the position returned is 2

  @clause:transform_inclusive_scan.rest_untouched @boost @iso
  Rule: The target is left alone past the length of the source

    Example: one transformed sum in three places
      Given the source [1]
      And the target [7, 8, 9]
      When transform_inclusive_scan is called
      Then the target ends with [8, 9]

  @clause:transform_inclusive_scan.applications @iso
  Rule: The operation is applied O(N) times
    The bound is 4 (N + 1).

    Example: a thousand transformed sums
      Given the source [1..1000]
      When transform_inclusive_scan is called
      Then the rule holds

  @clause:transform_inclusive_scan.second_calls @iso
  Rule: The transform is applied O(N) times
    The bound is 4 (N + 1).

    Example: no sum transforms its terms afresh
      Given the source [1..1000]
      When transform_inclusive_scan is called
      Then the rule holds

  @clause:transform_inclusive_scan.work @iso
  Rule: A scan takes linear work
    No source promises this, so it can pass but never fail.

    Example: five hundred transformed sums
      Given the source [1..500]
      When transform_inclusive_scan is called
      Then the rule holds
