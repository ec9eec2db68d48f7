@searching
Feature: find_if_not_backward
  Finds the last element that fails a test, looking from the back of the range.

  Requires: bidirectional iterators.
  Cost: linear.
  Source: Boost.Algorithm, find_backward.

  @clause:find_if_not_backward.last_match @boost
  Rule: The result is the last element that fails the test

    Example: the element before those that pass
      Given the range [2, 1, 2]
      When find_if_not_backward is called with the test "is 2"
      Then the position returned is 1

    @erratum
    Example: the last element fails
      The Boost page gives the end here, though the last element is not 1.

      Given the range [2, 1, 2]
      When find_if_not_backward is called with the test "is 1"
      Then the position returned is 2

    Example: only the first fails
      Given the range [2, 3, 5]
      When find_if_not_backward is called with the test "is odd"
      Then the position returned is 0

    Example: an element beyond a sub-range does not count
      Given the range [1, 4) of [0, 1, 2, 3, 4]
      When find_if_not_backward is called with the test "is odd"
      Then the position returned is 1

  @clause:find_if_not_backward.not_found @boost
  Rule: With no such element, the result is the end
    That is the end, and not a place before the start.

    Example: all pass
      Given the range [1, 3, 5]
      When find_if_not_backward is called with the test "is odd"
      Then the position returned is 3

    Example: an empty range
      Given the range []
      When find_if_not_backward is called with the test "is odd"
      Then the position returned is 0

  @clause:find_if_not_backward.from_back @boost
  Rule: Elements are examined from the back, and none before the match
    The page gives no count, so an element may be tested more than once.

    Example: the search stops at the match
      Given the range [2, 4, 6, 1, 3]
      When find_if_not_backward is called with the test "is odd"
      Then the rule holds

    Example: a lone element is tested once, and nothing before it
      Given the range [1, 3, 2]
      When find_if_not_backward is called with the test "is odd"
      Then the rule holds

  @clause:find_if_not_backward.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long search in vain
      Given the range [1*500]
      When find_if_not_backward is called with the test "is odd"
      Then the rule holds
