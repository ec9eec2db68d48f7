@asking
Feature: lexicographical_compare
  Tells whether the first range comes before the second, as words do in a dictionary. The first pair
  that is not equivalent decides.

  Requires: input iterators. The order is < unless one is given.
  Cost: at most 2 min(N1, N2) comparisons.
  Source: C++ working draft, [alg.lex.comparison].

  @clause:lexicographical_compare.result @boost @iso
  Rule: The result is whether the first range comes first

    Example: the first difference beats later ones
      Given the ranges [1, 2, 9] and [1, 3, 0]
      When lexicographical_compare is called
      Then the result is true

    Example: a greater first difference
      Given the ranges [1, 3, 0] and [1, 2, 9]
      When lexicographical_compare is called
      Then the result is false

    Example: a difference beats the lengths
      Given the ranges [1, 1, 1] and [2]
      When lexicographical_compare is called
      Then the result is true

    Example: equivalent elements decide nothing
      Given the ranges [19, 20] and [11, 30]
      When lexicographical_compare is called with the order "by tens"
      Then the result is true

  @clause:lexicographical_compare.prefix @boost @iso
  Rule: Where no pair differs, the shorter range comes first

    Example: a prefix comes first
      Given the ranges [1, 2] and [1, 2, 0]
      When lexicographical_compare is called
      Then the result is true

    Example: its extension does not
      Given the ranges [1, 2, 0] and [1, 2]
      When lexicographical_compare is called
      Then the result is false

    Example: neither of two equal ranges does
      Given the ranges [1, 2] and [1, 2]
      When lexicographical_compare is called
      Then the result is false

    Example: the empty range precedes any other
      Given the ranges [] and [0]
      When lexicographical_compare is called in every form
      Then the result is true

  @clause:lexicographical_compare.comparisons @boost @iso
  Rule: At most 2 min(N1, N2) comparisons are made

    Example: each pair is asked both ways
      Given the ranges [1, 2] and [1, 2, 3]
      When lexicographical_compare is called with the order "ascending"
      Then at most 4 comparisons are made

  @clause:lexicographical_compare.work @boost
  Rule: The comparison takes linear work
    The bound is 24 (N + 2) reads, steps and comparisons together.
    Source: Boost.Range, lexicographical_compare.

    Example: two long ranges that tie
      Given the ranges [1..500] and [1..500]
      When lexicographical_compare is called
      Then the rule holds
