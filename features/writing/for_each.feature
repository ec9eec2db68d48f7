@writing
Feature: for_each
  Hands each element of a range to a visitor, from the first to the last. What the visitor returns
  is ignored.

  Requires: input iterators.
  Cost: exactly N calls of the visitor.
  Source: C++ working draft, [alg.foreach].

  @clause:for_each.visited @boost @iso
  Rule: The visitor gets each element, front to back

    Example: equal elements are each visited
      Given the range [3, 1, 1, 0, 2]
      When for_each is called
      Then the rule holds

  @clause:for_each.predicate_calls @boost @iso
  Rule: The visitor is called exactly N times

    Example: four elements take four visits
      Given the range [0, 0, 1, 0]
      When for_each is called
      Then exactly 4 predicate calls are made

  @clause:for_each.work @boost
  Rule: Visiting takes linear work
    Source: Boost.Range, for_each.

    Example: five hundred visits
      Given the range [1..500]
      When for_each is called
      Then the rule holds
