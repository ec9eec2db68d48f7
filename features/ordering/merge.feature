@ordering
Feature: merge
  Copies two sorted ranges into one sorted output, and returns the end of that output.

  Requires: input iterators for the ranges, which must be sorted by the order used, and a write-only
  output iterator for the target, which must have room and overlap neither.
  Cost: at most N1 + N2 - 1 comparisons.
  Source: Boost.Range, merge.

  @clause:merge.merged @boost @iso
  Rule: The target receives the elements of both ranges, sorted

    Example: interleaved ranges
      Given the ranges [1, 4, 5] and [2, 3, 6]
      When merge is called
      Then the target starts with [1, 2, 3, 4, 5, 6]

    Example: an empty first range
      Given the ranges [] and [1, 2]
      When merge is called
      Then the target starts with [1, 2]

    Example: an empty second range
      Given the ranges [1, 2] and []
      When merge is called
      Then the target starts with [1, 2]

    Example: duplicates are all kept
      Given the ranges [1, 1] and [1]
      When merge is called
      Then the target starts with [1, 1, 1]

    Example: another order
      Given the ranges [5, 1] and [4, 2]
      When merge is called with the order "descending"
      Then the target starts with [5, 4, 2, 1]

  @clause:merge.stable @boost @iso
  Rule: Ties keep their order, those of the first range first
    Source: C++ working draft, [alg.merge].

    Example: ties that are not equal
      Given the ranges [19, 15, 29] and [11, 21]
      When merge is called with the order "by tens"
      Then the target starts with [19, 15, 11, 29, 21]

  @clause:merge.position @boost @iso
  Rule: The result is the end of the output

    Example: in a target with room to spare
      Given the ranges [1] and [2, 3]
      And the target [0, 0, 0, 0, 0]
      When merge is called
      Then the position returned is 3

    Example: nothing to merge
      Given the ranges [] and []
      And the target [0]
      When merge is called
      Then the position returned is 0

  @clause:merge.rest_untouched @boost @iso
  Rule: The rest of the target is left alone

    Example: a target with room to spare
      Given the ranges [2] and [1]
      And the target [7, 8, 9, 9]
      When merge is called
      Then the target ends with [9, 9]

  @clause:merge.comparisons @boost @iso
  Rule: At most N1 + N2 - 1 comparisons are made

    Example: interleaved ranges
      Given the ranges [1, 3, 5] and [2, 4, 6]
      When merge is called
      Then at most 5 comparisons are made

  @clause:merge.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.

    Example: long ranges
      Given the ranges [1..300] and [100..400]
      When merge is called
      Then the rule holds

  @clause:merge.iterators @boost @iso
  Rule: The weakest iterators allowed are enough

    Example: a target that can only be written, once
      Given the ranges [1, 3] and [2]
      And input iterators
      And output iterators
      When merge is called
      Then the target starts with [1, 2, 3]

  @precondition
  Rule: A call whose behaviour is undefined is refused, and never reaches a library

    Example: an unsorted range
      Given the ranges [2, 1] and [3]
      When merge is called
      Then the call is refused

    Example: a target that is too short
      Given the ranges [1] and [2]
      And the target [0]
      When merge is called
      Then the call is refused
