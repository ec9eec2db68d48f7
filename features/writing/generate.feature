@writing
Feature: generate
  Gives each place of a range the next result of a generator.

  Requires: forward iterators.
  Cost: exactly N calls of the generator, and N assignments.
  Source: C++ working draft, [alg.generate].

  @clause:generate.filled @boost @iso
  Rule: The places get the generator's results, front to back

    Example: counting from 1
      Given the range [0, 0, 0]
      When generate is called with the generator "counting"
      Then the range is [1, 2, 3]

    Example: the squares
      Given the range [9, 9, 9, 9]
      When generate is called with the generator "squares"
      Then the range is [1, 4, 9, 16]

  @clause:generate.predicate_calls @iso
  Rule: The generator is called once for each place

    Example: no result is made and thrown away
      Given the range [0, 0, 0]
      When generate is called
      Then exactly 3 predicate calls are made

  @clause:generate.assignments @boost @iso
  Rule: Each place is assigned exactly once

    Example: also where a result is there already
      Given the range [1, 2, 0]
      When generate is called with the generator "counting"
      Then exactly 3 writes are made

  @clause:generate.work @boost
  Rule: Filling takes linear work
    Source: Boost.Range, generate.

    Example: five hundred results
      Given the range [0*500]
      When generate is called
      Then the rule holds
