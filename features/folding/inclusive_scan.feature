@folding
Feature: inclusive_scan
  Writes the running sums, as partial_sum does, but may group the terms in any way. It may not
  reorder them. This is the form with no starting value.

  Requires: input iterators for the source, a write-only output iterator for the target, and an
  operation that is associative. The target must have room, and may start where the source does.
  Cost: O(N) applications of the operation.
  Source: C++ working draft, [inclusive.scan].

  @clause:inclusive_scan.output @boost @iso
  Rule: Each place gets the sum of the elements up to and with its own

    Example: each sum takes in its own element
      Given the source [3, 1, 4]
      When inclusive_scan is called with no predicate
      Then the target starts with [3, 4, 8]

    Example: the greatest so far
      Given the source [-3, -5, 4, 1]
      When inclusive_scan is called with the operation "larger"
      Then the target starts with [-3, -3, 4, 4]

    Example: an operation that is not commutative
      Given the source [3, 700, 41, 9, 260]
      When inclusive_scan is called with the operation "compose"
      Then the rule holds

    Example: an inclusive scan in place
      Given the source [3, 1, 4]
      And the target [0, 3) of the same buffer
      When inclusive_scan is called with no predicate
      Then the buffer is [3, 4, 8]

  @clause:inclusive_scan.position @iso
  Rule: The result lies one place on for each element of the source

    Example: after two inclusive sums
      Given the source [1, 2]
      And the target [0, 0, 0]
      When inclusive_scan is called
      Then the position returned is 2

  @clause:inclusive_scan.rest_untouched @iso
  Rule: The target is left alone past the length of the source

    Example: one inclusive sum in three places
      Given the source [1]
      And the target [7, 8, 9]
      When inclusive_scan is called
      Then the target ends with [8, 9]

  @clause:inclusive_scan.applications @iso
  Rule: The operation is applied O(N) times
    The bound is 4 (N + 1). A scan by doubling, which takes N log N, is over it.

    Example: a thousand inclusive sums
      Given the source [1..1000]
      When inclusive_scan is called with the operation "plus"
      Then the rule holds

  @clause:inclusive_scan.work @iso
  Rule: A scan takes linear work
    No source promises this, so it can pass but never fail.

    Example: five hundred inclusive sums
      Given the source [1..500]
      When inclusive_scan is called
      Then the rule holds

  @precondition
  Rule: An operation that minds the grouping leaves the inclusive sums open

    Example: a running subtraction
      Given the source [1, 2, 3]
      When inclusive_scan is called with the operation "minus"
      Then the call is refused
