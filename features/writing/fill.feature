@writing
Feature: fill
  Gives every place of a range the same value.

  Requires: forward iterators.
  Cost: exactly N assignments.
  Source: C++ working draft, [alg.fill].

  @clause:fill.filled @boost @iso
  Rule: Every place gets the value

    Example: whatever the places held
      Given the range [1, 2, 3]
      And the value 7
      When fill is called
      Then the range is [7, 7, 7]

    Example: a stretch of a longer buffer
      Given the range [1, 3) of [1, 2, 3, 4]
      And the value 0
      When fill is called
      Then the buffer is [1, 0, 0, 4]

    Example: a text as the value
      Given the range ["a", "b"]
      And the value ""
      When fill is called
      Then the range is ["", ""]

  @clause:fill.assignments @boost @iso
  Rule: Each place is assigned exactly once

    Example: also where the value is there already
      Given the range [7, 7, 1]
      And the value 7
      When fill is called
      Then exactly 3 writes are made

  @clause:fill.work @boost
  Rule: Filling takes linear work
    Source: Boost.Range, fill.

    Example: five hundred places
      Given the range [1..500]
      And the value 0
      When fill is called
      Then the rule holds
