@writing
Feature: replace
  Puts a replacement, the second value, in place of each element that equals a value.

  Requires: forward iterators.
  Cost: N comparisons, and at most N assignments.
  Source: C++ working draft, [alg.replace].

  @clause:replace.replaced @boost @iso
  Rule: The elements that equal the value are replaced, and no others

    Example: every match, and not just the first
      Given the range [1, 2, 1, 3, 1]
      And the value 1
      And the second value 9
      When replace is called
      Then the range is [9, 2, 9, 3, 9]

    Example: a value that is not there
      Given the range [1, 2]
      And the value 5
      And the second value 1
      When replace is called
      Then the range is [1, 2]

    Example: a replacement that equals the value
      Given the range [1, 2, 1]
      And the value 1
      And the second value 1
      When replace is called
      Then the range is [1, 2, 1]

  @clause:replace.assignments @boost
  Rule: Replacing takes at most N assignments
    Source: Boost.Range, replace.

    Example: all of three match
      Given the range [1, 1, 1]
      And the value 1
      And the second value 2
      When replace is called
      Then at most 3 writes are made

  @clause:replace.examinations @boost @iso
  Rule: At most N elements are compared with the value

    Example: two of four are the value
      Given the range [2, 1, 4, 1]
      And the value 1
      And the second value 9
      When replace is called
      Then the rule holds

  @clause:replace.work @boost
  Rule: Replacing takes linear work
    Source: Boost.Range, replace.

    Example: the search does not start again after a match
      Given the range [0*250, 1*250]
      And the value 1
      And the second value 2
      When replace is called
      Then the rule holds
