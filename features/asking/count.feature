@asking
Feature: count
  Counts the elements that equal a value.

  Requires: input iterators.
  Cost: N comparisons.
  Source: C++ working draft, [alg.count].

  @clause:count.result @boost @iso
  Rule: The result is the number of elements that equal the value

    Example: matches at both ends and between
      Given the range [7, 1, 7, 2, 7]
      And the value 7
      When count is called
      Then the value returned is 3

    Example: no match
      Given the range [1, 2]
      And the value 7
      When count is called
      Then the value returned is 0

    Example: nothing to count
      Given the range []
      And the value 7
      When count is called
      Then the value returned is 0

    Example: more matches than a byte can count
      Given the range [7*300]
      And the value 7
      When count is called
      Then the value returned is 300

  @clause:count.examinations @boost @iso
  Rule: At most N elements are compared with the value

    Example: forty to compare
      Given the range [1..40]
      And the value 7
      When count is called
      Then the rule holds

  @clause:count.work @boost
  Rule: Counting takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Range, count.

    Example: five hundred to compare
      Given the range [1..500]
      And the value 7
      When count is called
      Then the rule holds
