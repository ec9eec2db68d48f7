@writing
Feature: for_each_n
  Hands the first few elements of a range to a visitor, in order, and returns the end of those.

  Requires: an input iterator, with at least as many elements as the count.
  Cost: exactly as many calls of the visitor as the count.
  Source: C++ working draft, [alg.foreach].

  @clause:for_each_n.visited @boost @iso
  Rule: The visitor gets each element, front to back

    Example: three elements of five
      Given the range [3, 1, 1, 0, 2]
      And the count 3
      When for_each_n is called
      Then the rule holds

  @clause:for_each_n.position @boost @iso
  Rule: The result is the position after the last element counted

    Example: after the last one visited, and not at it
      Given the range [3, 1, 4]
      And the count 2
      When for_each_n is called
      Then the position returned is 2

    Example: no visit gives the start
      Given the range [3, 1]
      And the count 0
      When for_each_n is called
      Then the position returned is 0

  @clause:for_each_n.rest_unread @boost @iso
  Rule: Nothing past the count is read

    Example: the next element may not exist
      Given the range [3, 1, 4]
      And the counts 0 and 2
      When for_each_n is called
      Then the rule holds

  @clause:for_each_n.predicate_calls @boost @iso
  Rule: The visitor is called exactly N times

    Example: a count of 2 takes two visits
      Given the range [0, 0, 1]
      And the count 2
      When for_each_n is called
      Then exactly 2 predicate calls are made

  @clause:for_each_n.work @iso
  Rule: Visiting takes linear work
    No source promises this, so it can pass but never fail.

    Example: few visits and many
      Given the range [1..500]
      And the counts 2 and 500
      When for_each_n is called
      Then the rule holds

  @precondition
  Rule: There must be as many elements as the count

    Example: three visits to two elements
      Given the range [1, 2]
      And the count 3
      When for_each_n is called
      Then the call is refused
