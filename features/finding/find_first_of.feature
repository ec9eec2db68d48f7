@finding
Feature: find_first_of
  Finds the first element of the first range that matches any element of the second, the set. A
  predicate gets an element of the first range, then one of the set.

  Requires: input iterators for the first range, and forward iterators for the set.
  Cost: at most N1 × N2 comparisons, for ranges of N1 and N2 elements.
  Source: C++ working draft, [alg.find.first.of].

  @clause:find_first_of.result @boost @iso
  Rule: The result is the first element that matches any of the set, or else the end

    Example: the order of the set does not matter
      Given the ranges [1, 2, 3, 4] and [4, 2]
      When find_first_of is called
      Then the position returned is 1

    Example: no member of the set
      Given the ranges [1, 2, 3] and [7, 8]
      When find_first_of is called
      Then the position returned is 3

    Example: an empty set matches nothing
      Given the ranges [1, 2] and []
      When find_first_of is called in every form
      Then the position returned is 2

    Example: a set larger than the range
      Given the ranges [5] and [1, 3, 5]
      When find_first_of is called
      Then the position returned is 0

    Example: the element comes first, and the member second
      Given the ranges [9, 2, 1] and [0, 3]
      When find_first_of is called with the predicate "at most"
      Then the position returned is 1

  @clause:find_first_of.single_pass @iso
  Rule: A single-pass input is not read past the match
    Source: C++ working draft, [input.iterators].

    Example: a stream is left at the member
      Given the ranges [1, 2, 3, 4, 5] and [9, 2]
      And input iterators for the first range
      When find_first_of is called
      Then the rule holds

  @clause:find_first_of.comparisons @boost @iso
  Rule: At most N1 × N2 comparisons are made

    Example: every element against every member
      Given the ranges [1, 2, 3] and [7, 8]
      When find_first_of is called with the predicate "equal"
      Then at most 6 comparisons are made

  @clause:find_first_of.work @iso
  Rule: The work is at worst the product of the lengths
    The bound is 12 (N1 + 2) (N2 + 2) reads, steps and comparisons together. No source promises
    this, so it cannot fail.

    Example: a small set and a long range
      Given the ranges [0*500] and [1, 2]
      When find_first_of is called
      Then the rule holds

  @clause:find_first_of.iterators @boost @iso
  Rule: The weakest iterators allowed are enough

    Example: only the set is walked more than once
      Given the ranges [1, 2, 3] and [9, 3]
      And input iterators for the first range
      And forward iterators for the second range
      When find_first_of is called
      Then the position returned is 2
