@writing
Feature: transform
  Writes what a function makes of each element of a source, and returns the end of the output. This
  is the form with one source. The calls may come in any order.

  Requires: input iterators for the source, and a write-only output iterator for the target, which
  must have room. The target may start where the source does.
  Cost: exactly N calls of the transform.
  Source: C++ working draft, [alg.transform].

  @clause:transform.output @boost @iso
  Rule: Each place of the target gets the transform of its element

    Example: each element squared
      Given the source [1, -2, 3]
      When transform is called with the transform "square"
      Then the target starts with [1, 4, 9]

    Example: changed in place
      Given the source [1, 2, 3]
      And the target [0, 3) of the same buffer
      When transform is called with the transform "negate"
      Then the buffer is [-1, -2, -3]

  @clause:transform.position @boost @iso
  Rule: The result lies one place on for each element of the source

    Example: short of the end of a longer target
      Given the source [1, 2]
      And the target [0, 0, 0]
      When transform is called
      Then the position returned is 2

  @clause:transform.rest_untouched @boost @iso
  Rule: The target is left alone past the length of the source

    Example: one element into three places
      Given the source [1]
      And the target [7, 8, 9]
      When transform is called
      Then the target ends with [8, 9]

  @clause:transform.predicate_calls @boost @iso
  Rule: The transform is called exactly N times

    Example: equal elements are each transformed
      Given the source [2, 2, 2]
      When transform is called
      Then exactly 3 predicate calls are made

  @clause:transform.work @boost
  Rule: Transforming takes linear work
    Source: Boost.Range, transform.

    Example: five hundred transforms
      Given the source [1..500]
      When transform is called
      Then the rule holds

  @precondition
  Rule: The target must have room, and start with the source or lie apart from it

    Example: a target one place on from the source
      Given the source [0, 2) of [1, 2, 3]
      And the target [1, 3) of the same buffer
      When transform is called
      Then the call is refused

    Example: two elements into one place
      Given the source [1, 2]
      And the target [0]
      When transform is called
      Then the call is refused
