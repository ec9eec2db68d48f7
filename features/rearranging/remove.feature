@rearranging
Feature: remove
  Moves the elements that differ from a value to the front, in order, over those that equal it. It
  returns the end of the elements kept; what lies from there on is left open, and the length does
  not change.

  Requires: forward iterators.
  Cost: N comparisons.
  Source: C++ working draft, [alg.remove].

  @clause:remove.kept @boost @iso
  Rule: The elements that differ from the value are kept, in order

    Example: each occurrence goes, not just the first
      Given the range [1, 4, 1, 1, 5]
      And the value 1
      When remove is called
      Then the range starts with [4, 5]

    Example: elements before the first occurrence stay intact
      Given the range [2, 3, 1]
      And the value 1
      When remove is called
      Then the range starts with [2, 3]

  @clause:remove.position @boost @iso
  Rule: The result is the end of the elements kept

    Example: two of five differ
      Given the range [1, 4, 1, 1, 5]
      And the value 1
      When remove is called
      Then the position returned is 2

    Example: an absent value gives the end
      Given the range [2, 3]
      And the value 1
      When remove is called
      Then the position returned is 2

  @clause:remove.range_return @boost
  Rule: A range return is built around the position found
    Source: Boost.Range, remove.

    @sweep
    Example: around the new end
      Given every range of up to 4 elements over 2 keys
      And every range return
      When remove is called
      Then the rule holds

  @clause:remove.examinations @boost @iso
  Rule: At most N elements are compared with the value

    Example: the first occurrence is not compared again
      Given the range [2, 1, 4, 1]
      And the value 1
      When remove is called
      Then the rule holds

  @clause:remove.work @boost
  Rule: Removal takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, remove.

    Example: the tail is not shifted for each occurrence
      Given the range [1*300, 2..200]
      And the value 1
      When remove is called
      Then the rule holds
