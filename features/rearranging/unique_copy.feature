@rearranging
Feature: unique_copy
  Copies the first element of each run of consecutive equal ones, and returns the end of the output.

  Requires: input iterators for the source, and a write-only output iterator for the target, which
  must have room and not overlap the source. A predicate must be an equivalence relation.
  Cost: at most N - 1 comparisons.
  Source: Boost.Range, unique_copy.

  @clause:unique_copy.kept @boost @iso
  Rule: The first element of each run is copied, in order

    Example: several runs
      Given the source [1, 1, 2, 3, 3, 3]
      When unique_copy is called
      Then the target starts with [1, 2, 3]

    Example: only neighbours count
      Given the source [1, 2, 1, 1]
      When unique_copy is called
      Then the target starts with [1, 2, 1]

    Example: the first of a run is the one copied
      Given the source [1, 3, 2]
      When unique_copy is called with the predicate "same parity"
      Then the target starts with [1, 2]

    Example: what the target held does not matter
      Given the source [1, 2]
      And the target [1, 2, 2]
      When unique_copy is called
      Then the target starts with [1, 2]
      And the position returned is 2

  @clause:unique_copy.position @boost @iso
  Rule: The result is the end of the elements kept

    Example: several runs
      Given the source [1, 1, 2, 3, 3, 3]
      When unique_copy is called
      Then the position returned is 3

    Example: a target with just enough room
      Given the source [4, 4, 4]
      And the target [0]
      When unique_copy is called
      Then the position returned is 1

    Example: no elements
      Given the source []
      And the target [0]
      When unique_copy is called in every form
      Then the position returned is 0

  @clause:unique_copy.rest_untouched @boost @iso
  Rule: The rest of the target is left alone

    Example: a target with room to spare
      Given the source [1, 1, 1]
      And the target [7, 8, 9]
      When unique_copy is called
      Then the target ends with [8, 9]

  @clause:unique_copy.comparisons @iso
  Rule: At most N - 1 comparisons are made
    Source: C++ working draft, [alg.unique].

    @erratum
    Example: five elements take four
      The Boost.Range page says N comparisons. There are only N - 1 pairs of neighbours.

      Given the source [1, 1, 2, 2, 3]
      When unique_copy is called
      Then at most 4 comparisons are made

  @clause:unique_copy.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: a long run
      Given the source [4*500, 5]
      When unique_copy is called
      Then the rule holds

  @clause:unique_copy.iterators @boost @iso
  Rule: The weakest iterators allowed are enough

    Example: a source read once, and a target never read
      Given the source [1, 1, 2]
      And input iterators
      And output iterators
      When unique_copy is called
      Then the target starts with [1, 2]

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: a target that is too short
      Given the source [1, 2]
      And the target [0]
      When unique_copy is called
      Then the call is refused

    Example: a predicate that is not symmetric
      Given the source [1, 2]
      When unique_copy is called with the predicate "at most"
      Then the call is refused
