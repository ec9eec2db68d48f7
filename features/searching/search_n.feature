@searching
Feature: search_n
  Finds the first run of count consecutive elements that all match a value. A predicate gets an
  element, then the value.

  Requires: forward iterators.
  Cost: at most N comparisons, whatever the count.
  Source: Boost.Range, search_n.

  @clause:search_n.result @boost @iso
  Rule: The result is the start of the first run, or else the end
    Source: C++ working draft, [alg.search].

    Example: a shorter run comes first
      Given the range [1, 2, 1, 1, 3]
      And the count 2
      And the value 1
      When search_n is called
      Then the position returned is 2

    Example: a run at the very end
      Given the range [2, 1, 1]
      And the count 2
      And the value 1
      When search_n is called
      Then the position returned is 1

    Example: the start of a longer run
      Given the range [2, 1, 1, 1]
      And the count 2
      And the value 1
      When search_n is called
      Then the position returned is 1

    Example: the whole range
      Given the range [1, 1]
      And the count 2
      And the value 1
      When search_n is called
      Then the position returned is 0

    Example: the matches are not consecutive
      Given the range [1, 2, 1]
      And the count 2
      And the value 1
      When search_n is called
      Then the position returned is 3

    Example: a count beyond the length
      Given the range [1, 1]
      And the counts 3 and 4_294_967_297
      And the value 1
      When search_n is called
      Then the position returned is 2

    Example: the predicate decides what matches
      Given the range [2, 3, 5, 4]
      And the count 2
      And the value 1
      When search_n is called with the predicate "same parity"
      Then the position returned is 1

    Example: the element comes first, and the value second
      Given the range [9, 1, 2]
      And the count 2
      And the value 3
      When search_n is called with the predicate "at most"
      Then the position returned is 1

  @clause:search_n.zero_count @iso
  Rule: A run of no elements is found at the start
    Source: C++ working draft, [alg.search].

    Example: though the value is absent
      Given the range [1, 2]
      And the count 0
      And the value 7
      When search_n is called in every form
      Then the position returned is 0

    Example: in an empty range
      Given the range []
      And the count 0
      And the value 7
      When search_n is called in every form
      Then the position returned is 0

  @clause:search_n.comparisons @iso
  Rule: At most N comparisons are made
    Source: C++ working draft, [alg.search].

    Example: runs that fall just short are not compared again
      Given the range [1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 2]
      And the count 4
      And the value 1
      When search_n is called with the predicate "equal"
      Then at most 12 comparisons are made

  @clause:search_n.average_work @boost
  Rule: In a random range, the work is linear on average
    The mean over inputs of one size may be up to 24 (N + 2) reads, steps and comparisons together.

    @sweep
    Example: runs sought in random ranges
      Given few-keys and random ranges of 64, 256 and 1024 elements
      When search_n is called with the predicate "equal"
      Then the rule holds
