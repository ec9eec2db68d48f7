@finding
Feature: adjacent_find
  Finds the first two neighbours that match, and returns the earlier. A predicate gets the earlier,
  then the later.

  Requires: forward iterators.
  Cost: exactly min(result + 1, N - 1) comparisons.
  Source: C++ working draft, [alg.adjacent.find].

  @clause:adjacent_find.result @boost @iso
  Rule: The result is the first element that matches the next, or else the end

    Example: the earlier of two pairs
      Given the range [1, 2, 2, 3, 3]
      When adjacent_find is called
      Then the position returned is 1

    Example: a pair at the very end
      Given the range [1, 2, 3, 3]
      When adjacent_find is called
      Then the position returned is 2

    Example: equal elements that are not neighbours
      Given the range [1, 2, 1]
      When adjacent_find is called
      Then the position returned is 3

    Example: one element is no pair
      Given the range [1]
      When adjacent_find is called with the predicate "always"
      Then the position returned is 1

    Example: no elements, no pair
      Given the range []
      When adjacent_find is called in every form
      Then the position returned is 0

    Example: the first rise, by an asymmetric predicate
      Given the range [5, 3, 4, 1]
      When adjacent_find is called with the predicate "at most"
      Then the position returned is 1

  @clause:adjacent_find.comparisons @iso
  Rule: Each pair is compared once, up to the one that matches

    Example: it stops at the pair
      Given the range [1, 2, 2, 3, 3]
      When adjacent_find is called with the predicate "equal"
      Then exactly 2 comparisons are made

    Example: four elements make three pairs
      Given the range [1, 2, 3, 4]
      When adjacent_find is called with the predicate "equal"
      Then exactly 3 comparisons are made

  @clause:adjacent_find.work @boost
  Rule: The search takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Range, adjacent_find.

    Example: a long range with no pair
      Given the range [1..500]
      When adjacent_find is called
      Then the rule holds
