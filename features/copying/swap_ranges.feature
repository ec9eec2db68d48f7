@copying
Feature: swap_ranges
  Exchanges the elements of one range with as many from the start of another, and returns the end of
  those.

  Requires: forward iterators, and a second range that is at least as long as the first and does not
  overlap it.
  Cost: exactly N swaps, where N is the length of the first range.
  Source: C++ working draft, [alg.swap].

  @clause:swap_ranges.swapped @boost @iso
  Rule: Each element of the first range changes places with its partner in the second

    Example: ranges of one length
      Given the ranges [1, 2, 3] and [4, 5, 6]
      When swap_ranges is called
      Then the first range is [4, 5, 6]
      And the second range is [1, 2, 3]

    Example: the two halves of one buffer
      Given the first range [0, 2) of [1, 2, 3, 4]
      And the second range [2, 4) of the same buffer
      When swap_ranges is called
      Then the buffer is [3, 4, 1, 2]

  @clause:swap_ranges.position @iso
  Rule: The result is the end of the part swapped in the second range

    Example: in a longer second range
      Given the ranges [1, 2] and [4, 5, 6]
      When swap_ranges is called
      Then the position returned is 2

  @clause:swap_ranges.rest_untouched @boost @iso
  Rule: The rest of the second range is left alone

    Example: elements without a partner
      Given the ranges [1] and [4, 5, 6]
      When swap_ranges is called
      Then the second range is [1, 5, 6]

  @clause:swap_ranges.swaps @boost @iso
  Rule: Exactly N swaps are made
    A swap is two writes.

    Example: also of equal partners
      Given the ranges [1, 2, 3] and [1, 2, 4]
      When swap_ranges is called
      Then exactly 6 writes are made

  @clause:swap_ranges.work @boost
  Rule: Swapping takes linear work
    The bound is 24 (N + 2) operations.
    Source: Boost.Range, swap_ranges.

    Example: two long ranges
      Given the ranges [1..500] and [500..1]
      When swap_ranges is called
      Then the rule holds

  @precondition
  Rule: Ranges that cannot be paired off are refused

    Example: a second range that is shorter
      Given the ranges [1, 2] and [3]
      When swap_ranges is called
      Then the call is refused

    Example: ranges that share an element
      Given the first range [0, 2) of [1, 2, 3]
      And the second range [1, 3) of the same buffer
      When swap_ranges is called
      Then the call is refused
