@finding
Feature: find
  Finds the first element that equals a value.

  Requires: input iterators.
  Cost: at most N comparisons.
  Source: C++ working draft, [alg.find].

  @clause:find.result @boost @iso
  Rule: The result is the first element that equals the value, or else the end

    Example: the earlier of two equal elements
      Given the range [5, 7, 9, 7]
      And the value 7
      When find is called
      Then the position returned is 1

    Example: a match in the last place
      Given the range [5, 7, 9]
      And the value 9
      When find is called
      Then the position returned is 2

    Example: a value that is absent
      Given the range [5, 7, 9]
      And the value 8
      When find is called
      Then the position returned is 3

    Example: nothing to look through
      Given the range []
      And the value 8
      When find is called
      Then the position returned is 0

    Example: a match beyond a sub-range does not count
      Given the range [0, 2) of [5, 7, 9]
      And the value 9
      When find is called
      Then the position returned is 2

  @clause:find.single_pass @iso
  Rule: A single-pass input is not read past the match
    Source: C++ working draft, [input.iterators].

    Example: a stream is left at the value
      Given the range [5, 7, 9, 7, 1]
      And the value 7
      And input iterators
      When find is called
      Then the rule holds

  @clause:find.early_exit @iso
  Rule: Nothing after the match is examined
    No source promises this, so it cannot fail.

    Example: a value at the front of a long range
      Given the range [7, 0*200]
      And the value 7
      When find is called
      Then the rule holds

  @clause:find.examinations @boost @iso
  Rule: At most N elements are compared with the value

    Example: a value that none equals
      Given the range [1..40]
      And the value 0
      When find is called
      Then the rule holds

  @clause:find.work @boost
  Rule: The search takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Range, find.

    Example: a long search for an absent value
      Given the range [1..500]
      And the value 0
      When find is called
      Then the rule holds
