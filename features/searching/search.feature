@searching
Feature: search
  Finds the first place at which the second range, the pattern, occurs within the first. A predicate
  gets an element of the first range, then one of the pattern.

  Requires: forward iterators.
  Cost: at most N1 × N2 comparisons, for ranges of N1 and N2 elements.
  Source: Boost.Range, search.

  @clause:search.result @boost @iso
  Rule: The result is the start of the first occurrence, or else the end

    Example: the earlier of two occurrences
      Given the ranges [5, 1, 2, 1, 2] and [1, 2]
      When search is called
      Then the position returned is 1

    Example: an occurrence at the very end
      Given the ranges [1, 2, 3] and [2, 3]
      When search is called
      Then the position returned is 1

    Example: the whole range
      Given the ranges [1, 2] and [1, 2]
      When search is called
      Then the position returned is 0

    Example: an occurrence that starts inside a false start
      Given the ranges [1, 1, 1, 2] and [1, 1, 2]
      When search is called
      Then the position returned is 1

    Example: a periodic pattern
      A search that skips ahead can jump over this occurrence.

      Given the ranges ["x", "y", "x", "x", "x"] and ["x", "x", "x"]
      When search is called
      Then the position returned is 2

    Example: a pattern that runs off the end
      Given the ranges [1, 2, 3] and [3, 4]
      When search is called
      Then the position returned is 3

    Example: a pattern longer than the range
      Given the ranges [1] and [1, 1]
      When search is called
      Then the position returned is 1

    Example: the predicate decides what matches
      Given the ranges [2, 4, 5, 6] and [1, 0]
      When search is called with the predicate "same parity"
      Then the position returned is 2

    Example: the element comes first, and the pattern second
      Given the ranges [9, 1, 2] and [3, 3]
      When search is called with the predicate "at most"
      Then the position returned is 1

  @clause:search.empty_pattern @iso
  Rule: An empty pattern is found at the start
    Source: C++ working draft, [alg.search].

    Example: in a range with elements
      Given the ranges [1, 2] and []
      When search is called in every form
      Then the position returned is 0

    Example: in an empty range
      Given the ranges [] and []
      When search is called in every form
      Then the position returned is 0

  @clause:search.comparisons @iso
  Rule: At most N1 × N2 comparisons are made
    Source: C++ working draft, [alg.search].

    Example: a near miss at every place
      Given the ranges [0*40] and [0, 0, 0, 1]
      When search is called with the predicate "equal"
      Then the rule holds

  @clause:search.work @boost
  Rule: The work is at worst the product of the lengths
    The bound is 12 (N1 + 2) (N2 + 2) reads, steps and comparisons together.

    Example: a short pattern in a long range
      Given the ranges [0*500] and [0, 1]
      When search is called
      Then the rule holds

  @clause:search.average_comparisons @boost
  Rule: In a random text, the number of comparisons is linear on average
    The mean over inputs of one size may be up to 8 (N1 + N2). No single input is held to it.

    @sweep
    Example: patterns taken from random texts
      Given random ranges of 100, 150, 200, 256 and 400 elements
      When search is called with the predicate "equal"
      Then the rule holds

  @sweep
  Rule: Every rule holds where patterns overlap themselves

    Example: every longer input over two keys
      Given every pair of ranges of up to 7 and 4 elements over 2 keys
      And random-access iterators
      And ranges that fill their buffers
      When search is called with the predicate "equal"
      Then every rule holds
