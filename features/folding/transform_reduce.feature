@folding
Feature: transform_reduce
  Combines a starting value and the transform of each element, in any order and any grouping. This
  is the form with one range; the second function is the transform.

  Requires: input iterators, and an operation that is associative and commutative.
  Cost: O(N) applications of the operation, and of the transform.
  Source: C++ working draft, [transform.reduce].

  @clause:transform_reduce.result @boost @iso
  Rule: The starting value is combined with the transform of every element

    Example: a sum of squares
      Given the range [1, 2, 3]
      And the value 0
      And the second function "square"
      When transform_reduce is called with the operation "plus"
      Then the value returned is 14

    Example: the starting value is not transformed
      Given the range [2]
      And the value 3
      And the second function "square"
      When transform_reduce is called with the operation "plus"
      Then the value returned is 7

    Example: nothing to transform
      Given the range []
      And the value 3
      When transform_reduce is called
      Then the value returned is 3

  @clause:transform_reduce.applications @iso
  Rule: The operation is applied O(N) times
    The bound is 4 (N + 1).

    Example: a thousand transformed terms
      Given the range [1..1000]
      And the value 0
      When transform_reduce is called
      Then the rule holds

  @clause:transform_reduce.second_calls @iso
  Rule: The transform is applied O(N) times
    The bound is 4 (N + 1).

    Example: a thousand elements to transform
      Given the range [1..1000]
      And the value 0
      When transform_reduce is called
      Then the rule holds

  @clause:transform_reduce.work @iso
  Rule: Reducing takes linear work
    No source promises this, so it can pass but never fail.

    Example: five hundred transformed terms
      Given the range [1..500]
      And the value 0
      When transform_reduce is called
      Then the rule holds

  @precondition
  Rule: An operation that minds the grouping leaves the result open

    Example: a subtraction of squares
      Given the range [1, 2]
      And the value 0
      When transform_reduce is called with the operation "minus"
      Then the call is refused
