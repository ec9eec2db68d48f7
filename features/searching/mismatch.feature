@searching
Feature: mismatch
  Walks two ranges side by side, and finds the first pair of elements that do not match. It returns
  a position in each range.

  Requires: input iterators. The ranges may differ in length.
  Cost: at most min(N1, N2) comparisons.
  Source: C++ working draft, [alg.mismatch].

  @clause:mismatch.result @boost @iso
  Rule: The result is the first pair that does not match

    Example: the first of two differences
      Given the ranges [1, 2, 3, 4] and [1, 9, 3, 9]
      When mismatch is called
      Then the positions returned are 1 and 1

    Example: a difference at the very front
      Given the ranges [1, 2] and [3, 2]
      When mismatch is called
      Then the positions returned are 0 and 0

    Example: the predicate decides what matches
      Given the ranges [1, 2, 3] and [3, 4, 6]
      When mismatch is called with the predicate "same parity"
      Then the positions returned are 2 and 2

    Example: each position counts from the start of its own range
      Given the first range [1, 3) of [0, 1, 2]
      And the second range [3, 5) of [0, 0, 0, 1, 9]
      When mismatch is called
      Then the positions returned are 1 and 1

  @clause:mismatch.no_mismatch @boost @iso
  Rule: With no such pair, both stop where the shorter range ends

    Example: equal ranges
      Given the ranges [1, 2] and [1, 2]
      When mismatch is called
      Then the positions returned are 2 and 2

    Example: a shorter first range
      Given the ranges [1] and [1, 2, 3]
      When mismatch is called
      Then the positions returned are 1 and 1

    Example: a shorter second range
      Given the ranges [1, 2, 3] and [1]
      When mismatch is called
      Then the positions returned are 1 and 1

    Example: two empty ranges
      Given the ranges [] and []
      When mismatch is called in every form
      Then the positions returned are 0 and 0

  @clause:mismatch.argument_order @iso
  Rule: The predicate gets an element of the first range, then its partner in the second

    Example: an asymmetric predicate
      Given the ranges [1, 2, 5] and [2, 3, 4]
      When mismatch is called with the predicate "at most"
      Then the positions returned are 2 and 2

  @clause:mismatch.early_exit @boost
  Rule: Nothing is compared after the first mismatch
    Source: Boost.Algorithm, mismatch.

    Example: a mismatch in the second of five places
      Given the ranges [1, 2, 3, 4, 5] and [1, 9, 3, 4, 5]
      When mismatch is called
      Then the positions returned are 1 and 1

  @clause:mismatch.comparisons @boost @iso
  Rule: At most min(N1, N2) comparisons are made

    Example: the longer range is not compared to its end
      Given the ranges [1, 2] and [1, 2, 3, 4]
      When mismatch is called with the predicate "equal"
      Then at most 2 comparisons are made

  @clause:mismatch.work @boost
  Rule: The work is linear
    The bound is 24 (N + 2) reads, writes, steps and comparisons together.
    Source: Boost.Range, mismatch.

    Example: long equal ranges
      Given the ranges [1..500] and [1..500]
      When mismatch is called
      Then the rule holds
