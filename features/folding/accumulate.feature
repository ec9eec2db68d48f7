@folding
Feature: accumulate
  Folds the elements into a starting value, from the left: ((value + a) + b) + c. An operation may
  take the place of +, and gets the sum so far and then the element.

  Requires: input iterators.
  Cost: exactly N applications of the operation.
  Source: C++ working draft, [accumulate].

  @clause:accumulate.result @boost @iso
  Rule: The elements are folded into the starting value from the left

    Example: a sum
      Given the range [1, 2, 3]
      And the value 10
      When accumulate is called with no predicate
      Then the value returned is 16

    Example: ((10 - 1) - 2) - 3
      Given the range [1, 2, 3]
      And the value 10
      When accumulate is called with the operation "minus"
      Then the value returned is 4

    Example: a starting value of 0 is a value
      Given the range [1, 2]
      And the value 0
      When accumulate is called with the operation "minus"
      Then the value returned is -3

    Example: no elements give the starting value
      Given the range []
      And the value 7
      When accumulate is called in every form
      Then the value returned is 7

    Example: a sum beyond 32 bits
      Given the range [2147483647*3]
      And the value 0
      When accumulate is called with no predicate
      Then the value returned is 6442450941

  @clause:accumulate.predicate_calls @boost @iso
  Rule: The operation is applied exactly N times

    Example: three elements are added in three steps
      Given the range [1, 2, 3]
      And the value 0
      When accumulate is called with the operation "plus"
      Then exactly 3 predicate calls are made

  @clause:accumulate.work @boost
  Rule: Folding takes linear work
    Source: Boost.Range, accumulate.

    Example: a sum of five hundred
      Given the range [1..500]
      And the value 0
      When accumulate is called
      Then the rule holds
