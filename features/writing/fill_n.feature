@writing
Feature: fill_n
  Gives the first few places of a range the same value, and returns the end of those.

  Requires: a write-only output iterator, with at least as many places as the count.
  Cost: exactly as many assignments as the count.
  Source: C++ working draft, [alg.fill].

  @clause:fill_n.filled @boost @iso
  Rule: Every place gets the value

    Example: two places of four
      Given the range [1, 2, 3, 4]
      And the value 7
      And the count 2
      When fill_n is called
      Then the range starts with [7, 7]

  @clause:fill_n.position @iso
  Rule: The result is the position after the last element counted

    Example: after two places
      Given the range [1, 2, 3, 4]
      And the value 7
      And the count 2
      When fill_n is called
      Then the position returned is 2

    Example: a count of 0 gives the start
      Given the range [1, 2]
      And the value 7
      And the count 0
      When fill_n is called
      Then the position returned is 0

  @clause:fill_n.rest_untouched @boost @iso
  Rule: The places past the count are left alone

    Example: one place of three
      Given the range [1, 2, 3]
      And the value 7
      And the count 1
      When fill_n is called
      Then the range ends with [2, 3]

  @clause:fill_n.assignments @boost @iso
  Rule: Each place is assigned exactly once

    Example: three places take three
      Given the range [7, 7, 1, 1]
      And the value 7
      And the count 3
      When fill_n is called
      Then exactly 3 writes are made

  @clause:fill_n.work @boost
  Rule: Filling takes linear work
    Source: Boost.Range, fill_n.

    Example: the work goes by the count alone
      Given the range [1..500]
      And the value 0
      And the counts 2 and 500
      When fill_n is called
      Then the rule holds

  @clause:fill_n.iterators @boost @iso
  Rule: The weakest iterators allowed are enough

    Example: places that are never read
      Given the range [1, 2, 3]
      And the value 7
      And the count 2
      And output iterators
      When fill_n is called
      Then the range is [7, 7, 3]

  @precondition
  Rule: The count must have places to go to

    Example: three places of two
      Given the range [1, 2]
      And the value 7
      And the count 3
      When fill_n is called
      Then the call is refused
