@finding
Feature: find_end
  Finds the last place at which the second range, the pattern, occurs within the first. A predicate
  gets an element of the first range, then one of the pattern.

  Requires: forward iterators.
  Cost: at most N2 (N1 - N2 + 1) comparisons, for ranges of N1 and N2 elements.
  Source: C++ working draft, [alg.find.end].

  @clause:find_end.result @boost @iso
  Rule: The result is the start of the last occurrence, or else the end

    Example: the later of two occurrences
      Given the ranges [1, 2, 1, 2, 5] and [1, 2]
      When find_end is called
      Then the position returned is 2

    Example: occurrences that overlap
      Given the ranges [1, 1, 1] and [1, 1]
      When find_end is called
      Then the position returned is 1

    Example: an occurrence at the very front
      Given the ranges [1, 2, 3] and [1, 2]
      When find_end is called
      Then the position returned is 0

    Example: a last attempt that runs off the end
      Given the ranges [1, 2, 1] and [1, 2]
      When find_end is called
      Then the position returned is 0

    Example: a pattern that is absent
      Given the ranges [1, 2, 3] and [2, 1]
      When find_end is called
      Then the position returned is 3

    Example: a pattern with no room
      Given the ranges [1] and [1, 1]
      When find_end is called
      Then the position returned is 1

    Example: the element comes first, and the pattern second
      Given the ranges [1, 2, 9] and [3, 3]
      When find_end is called with the predicate "at most"
      Then the position returned is 0

  @clause:find_end.empty_pattern @iso
  Rule: An empty pattern gives the end
    search finds it at the start.

    Example: after the last element
      Given the ranges [1, 2] and []
      When find_end is called in every form
      Then the position returned is 2

  @clause:find_end.comparisons @boost @iso
  Rule: At most N1 × N2 comparisons are made
    Source: Boost.Range, find_end.

    Example: a near miss at both ends of every place
      Given the ranges [0*40] and [0, 1, 0]
      When find_end is called with the predicate "equal"
      Then the rule holds

  @clause:find_end.fitting_comparisons @iso
  Rule: The comparisons are no more than the places where the pattern fits can need
    The draft's bound leaves no room to try a place at which the pattern would run off the end.
    Boost.Range's does.

    Example: a pattern that only just fits
      Given the ranges [0*6] and [0*5]
      And random-access iterators
      When find_end is called with the predicate "equal"
      Then at most 10 comparisons are made

    Example: a pattern that only just fits, walked forwards
      Given the ranges [0*6] and [0*5]
      And forward iterators
      When find_end is called with the predicate "equal"
      Then at most 10 comparisons are made

  @clause:find_end.average_comparisons @boost
  Rule: In a random text that can be walked backwards, the comparisons are linear on average
    The mean over inputs of one size may be up to 8 (N1 + N2). No single input is held to it.
    Source: Boost.Range, find_end.

    @sweep
    Example: patterns sought backwards in random texts
      Given random ranges of 100, 150, 200, 256 and 400 elements
      And random-access iterators
      When find_end is called with the predicate "equal"
      Then the rule holds

  @clause:find_end.work @boost
  Rule: The work is at worst the product of the lengths
    The bound is 12 (N1 + 2) (N2 + 2) reads, steps and comparisons together.
    Source: Boost.Range, find_end.

    Example: a short pattern that a long range lacks
      Given the ranges [0*500] and [1, 0]
      When find_end is called
      Then the rule holds

  @sweep
  Rule: Every rule holds where the last occurrence overlaps another

    Example: every longer text over two keys
      Given every pair of ranges of up to 6 and 4 elements over 2 keys
      And random-access iterators
      And ranges that fill their buffers
      When find_end is called with the predicate "equal"
      Then every rule holds
