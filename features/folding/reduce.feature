@folding
Feature: reduce
  Combines a starting value and the elements, in any order and any grouping. It adds, unless it is
  given an operation.

  Requires: input iterators, and an operation that is associative and commutative.
  Cost: O(N) applications of the operation.
  Source: C++ working draft, [reduce].

  @clause:reduce.result @boost @iso
  Rule: The starting value and every element are combined, each once

    Example: the starting value counts once, however the range is split
      Given the range [1..9]
      And the value 100
      When reduce is called with no predicate
      Then the value returned is 145

    Example: a product
      Given the range [2, 3, 4]
      And the value 5
      When reduce is called with the operation "times"
      Then the value returned is 120

    Example: no 0 is mixed in
      Given the range [-5, -3]
      And the value -9
      When reduce is called with the operation "larger"
      Then the value returned is -3

    Example: nothing to reduce
      Given the range []
      And the value 7
      When reduce is called in every form
      Then the value returned is 7

  @clause:reduce.applications @iso
  Rule: The operation is applied O(N) times
    The bound is 4 (N + 1).

    Example: a thousand terms
      Given the range [1..1000]
      And the value 0
      When reduce is called with the operation "plus"
      Then the rule holds

  @clause:reduce.work @iso
  Rule: Reducing takes linear work
    No source promises this, so it can pass but never fail.

    Example: five hundred terms in any order
      Given the range [1..500]
      And the value 0
      When reduce is called
      Then the rule holds

  @precondition
  Rule: An operation that minds the order leaves the result open

    Example: associative, but not commutative
      Given the range [1, 2]
      And the value 0
      When reduce is called with the operation "compose"
      Then the call is refused
