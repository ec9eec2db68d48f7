@folding
Feature: inner_product
  Multiplies each element of one range by its partner in another, and folds the products into a
  starting value from the left. An operation may take the place of +, and a second function that of
  ×.

  Requires: input iterators, and a second range at least as long as the first.
  Cost: exactly N applications of each function.
  Source: C++ working draft, [inner.product].

  @clause:inner_product.result @boost @iso
  Rule: The products of partners are folded into the starting value from the left

    Example: a dot product
      Given the ranges [1, 2, 3] and [4, 5, 6]
      And the value 10
      When inner_product is called with no predicate
      Then the value returned is 42

    Example: (20 - (5 - 1)) - (7 - 2)
      Given the ranges [5, 7] and [1, 2]
      And the value 20
      And the second function "minus"
      When inner_product is called with the operation "minus"
      Then the value returned is 11

    Example: the two functions are not confused
      Given the ranges [2, 3] and [4, 5]
      And the value 1
      And the second function "plus"
      When inner_product is called with the operation "times"
      Then the value returned is 48

    Example: the rest of the second range is ignored
      Given the ranges [2] and [3, 100]
      And the value 0
      When inner_product is called with no predicate
      Then the value returned is 6

  @clause:inner_product.predicate_calls @boost @iso
  Rule: The operation is applied exactly N times

    Example: three products are added in three steps
      Given the ranges [1, 2, 3] and [4, 5, 6]
      And the value 0
      When inner_product is called with the operation "plus"
      Then exactly 3 predicate calls are made

  @clause:inner_product.second_calls @boost @iso
  Rule: Each pair of partners is multiplied once

    Example: also where a factor is 0
      Given the ranges [0, 2, 3] and [4, 0, 6]
      And the value 0
      And the second function "times"
      When inner_product is called with the operation "plus"
      Then the rule holds

  @clause:inner_product.work @boost
  Rule: An inner product takes linear work
    Source: Boost.Range, inner_product.

    Example: five hundred products
      Given the ranges [1..500] and [1..500]
      And the value 0
      When inner_product is called
      Then the rule holds

  @precondition
  Rule: Every element of the first range must have a partner

    Example: two elements with one partner
      Given the ranges [1, 2] and [3]
      And the value 0
      When inner_product is called
      Then the call is refused
