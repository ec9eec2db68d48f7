@rearranging
Feature: unique
  Collapses each run of consecutive equal elements to its first, moving those to the front. It
  returns the end of the elements kept; what lies from there on is left open.

  Requires: forward iterators. A predicate must be an equivalence relation.
  Cost: exactly N - 1 comparisons.
  Source: Boost.Range, unique.

  @clause:unique.kept @boost @iso
  Rule: The first element of each run is kept, in order

    Example: several runs
      Given the range [1, 1, 2, 3, 3, 3]
      When unique is called
      Then the range starts with [1, 2, 3]

    Example: only neighbours count
      Given the range [1, 2, 1, 1]
      When unique is called
      Then the range starts with [1, 2, 1]

    Example: the first of a run is the one kept
      Given the range [1, 3, 2]
      When unique is called with the predicate "same parity"
      Then the range starts with [1, 2]
      And the position returned is 2

  @clause:unique.position @boost @iso
  Rule: The result is the end of the elements kept

    Example: several runs
      Given the range [1, 1, 2, 3, 3, 3]
      When unique is called
      Then the position returned is 3

    Example: no duplicates
      Given the range [1, 2, 3]
      When unique is called
      Then the position returned is 3

    Example: all alike
      Given the range [4, 4, 4]
      When unique is called
      Then the position returned is 1

    Example: no elements
      Given the range []
      When unique is called in every form
      Then the position returned is 0

  @clause:unique.comparisons @iso
  Rule: Exactly N - 1 comparisons are made
    Source: C++ working draft, [alg.unique].

    @erratum
    Example: five elements take four
      The Boost.Range page says N comparisons. There are only N - 1 pairs of neighbours.

      Given the range [1, 1, 2, 2, 3]
      When unique is called
      Then exactly 4 comparisons are made

  @clause:unique.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long run
      Given the range [4*500, 5]
      When unique is called
      Then the rule holds
