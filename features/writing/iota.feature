@writing
Feature: iota
  Fills a range with a value, the value plus 1, the value plus 2, and so on.

  Requires: forward iterators.
  Cost: exactly N assignments.
  Source: C++ working draft, [numeric.iota].

  @clause:iota.filled @boost @iso
  Rule: The places count up from the value

    Example: the first place gets the value itself
      Given the range [0, 0, 0]
      And the value 5
      When iota is called
      Then the range is [5, 6, 7]

    Example: up through zero
      Given the range [9, 9, 9, 9]
      And the value -2
      When iota is called
      Then the range is [-2, -1, 0, 1]

    Example: up through 2^31
      Given the range [0, 0, 0]
      And the value 2147483647
      When iota is called
      Then the range is [2147483647, 2147483648, 2147483649]

  @clause:iota.assignments @boost @iso
  Rule: Each place is assigned exactly once

    Example: also where the range counts up already
      Given the range [1, 2, 3]
      And the value 1
      When iota is called
      Then exactly 3 writes are made

  @clause:iota.work @boost
  Rule: Filling takes linear work
    Source: Boost.Range, iota.

    Example: counting to five hundred
      Given the range [0*500]
      And the value 1
      When iota is called
      Then the rule holds
