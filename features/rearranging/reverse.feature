@rearranging
Feature: reverse
  Puts the elements of a range in the opposite order.

  Requires: bidirectional iterators.
  Cost: exactly N / 2 swaps, rounded down.
  Source: C++ working draft, [alg.reverse].

  @clause:reverse.reversed @boost @iso
  Rule: The elements end up in the opposite order

    Example: an even length
      Given the range [1, 2, 3, 4]
      When reverse is called
      Then the range is [4, 3, 2, 1]

    Example: an odd length
      Given the range [1, 2, 3]
      When reverse is called
      Then the range is [3, 2, 1]

  @clause:reverse.swaps @boost @iso
  Rule: Exactly N / 2 swaps are made, rounded down
    A swap is two writes.

    Example: the centre is not swapped with itself
      Given the range [1, 2, 3, 4, 5]
      When reverse is called
      Then exactly 4 writes are made

  @clause:reverse.work @boost
  Rule: Reversal takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, reverse.

    Example: five hundred elements
      Given the range [1..500]
      When reverse is called
      Then the rule holds
