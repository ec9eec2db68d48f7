@rearranging
Feature: rotate
  Makes the element at middle the first, and carries the elements before it round to the back. It
  returns where those now start.

  Requires: forward iterators.
  Cost: at most N swaps. A swap counts as two writes.
  Source: Boost.Range, rotate.

  @clause:rotate.rotated @boost @iso
  Rule: The parts before and from middle change places

    Example: a shorter first part
      Given the range [1, 2, 3, 4, 5]
      And middle at position 2
      When rotate is called
      Then the range is [3, 4, 5, 1, 2]

    Example: a longer first part
      Given the range [1, 2, 3, 4, 5]
      And middle at position 4
      When rotate is called
      Then the range is [5, 1, 2, 3, 4]

    Example: lengths with a common factor
      Given the range [1, 2, 3, 4, 5, 6]
      And middle at position 4
      When rotate is called
      Then the range is [5, 6, 1, 2, 3, 4]

    Example: middle at either end moves nothing
      Given the range [7, 8, 9]
      And middle at positions 0 and 3
      When rotate is called
      Then the range is [7, 8, 9]

  @clause:rotate.position @iso
  Rule: The result is where the first part now starts
    Source: C++ working draft, [alg.rotate].

    Example: a middle within the range
      Given the range [1, 2, 3, 4, 5]
      And middle at position 2
      When rotate is called
      Then the position returned is 3

    Example: middle at the start gives the end
      Given the range [7, 8, 9]
      And middle at position 0
      When rotate is called
      Then the position returned is 3

    Example: middle at the end gives the start
      Given the range [7, 8, 9]
      And middle at position 3
      When rotate is called
      Then the position returned is 0

  @clause:rotate.swaps @boost @iso
  Rule: At most N swaps are made

    Example: at every middle
      Given the range [1, 2, 3, 4, 5, 6, 7]
      When rotate is called
      Then at most 14 writes are made

  @clause:rotate.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long range
      Given the range [1..500]
      And middle at position 200
      When rotate is called
      Then the rule holds

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: middle beyond the end
      Given the range [1, 2]
      And middle at position 3
      When rotate is called
      Then the call is refused
